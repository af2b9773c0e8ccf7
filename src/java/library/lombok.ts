import { declareAnnotation } from './lang/annotations';
import { declareEnum } from './lang/enum';

declareEnum('lombok', 'enum AccessLevel', 'PUBLIC MODULE PROTECTED PACKAGE PRIVATE NONE');
for (const kind of ['NoArgs', 'RequiredArgs', 'AllArgs'])
  declareAnnotation('lombok', `${kind}Constructor`, 'TYPE', 'AccessLevel access?');
for (const name of ['Getter', 'Setter'])
  declareAnnotation('lombok', name, 'TYPE FIELD', 'AccessLevel value?');
for (const name of ['Data', 'ToString', 'EqualsAndHashCode'])
  declareAnnotation('lombok', name, 'TYPE');
declareAnnotation('lombok', 'NonNull', 'FIELD');
declareAnnotation('lombok', 'SneakyThrows', 'METHOD CONSTRUCTOR');
declareAnnotation('lombok.extern.slf4j', 'Slf4j', 'TYPE');
