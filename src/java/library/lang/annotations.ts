import { ABSTRACT, declare } from '../../vm/library-classes';
import { declareEnum } from './enum';

/**
 * `targets` are where it may stand, and `elements` those of its elements that a run honours, with
 * a `?` after each that has a default.
 */
export function declareAnnotation(
  packageName: string,
  name: string,
  targets: string,
  ...elements: string[]
): void {
  const members = elements.map((each) => [
    each.endsWith('?') ? `default ${each.slice(0, -1)}()` : `${each}()`,
    ABSTRACT,
  ]);
  const declared = declare(packageName, `@interface ${name}`, Object.fromEntries(members));
  declared.targets = targets.split(' ');
}

const ANYWHERE = 'TYPE FIELD METHOD PARAMETER CONSTRUCTOR LOCAL_VARIABLE';

declare('java.lang.annotation', 'interface Annotation');
declareEnum('java.lang.annotation', 'enum RetentionPolicy', 'SOURCE CLASS RUNTIME');
declareEnum(
  'java.lang.annotation',
  'enum ElementType',
  `${ANYWHERE} ANNOTATION_TYPE PACKAGE TYPE_PARAMETER TYPE_USE MODULE RECORD_COMPONENT`,
);

declareAnnotation('java.lang', 'Override', 'METHOD');
declareAnnotation('java.lang', 'FunctionalInterface', 'TYPE');
declareAnnotation('java.lang', 'SafeVarargs', 'CONSTRUCTOR METHOD');
declareAnnotation('java.lang', 'SuppressWarnings', ANYWHERE, 'String[] value');
declareAnnotation('java.lang', 'Deprecated', ANYWHERE, 'String since?', 'boolean forRemoval?');
declareAnnotation('java.lang.annotation', 'Retention', 'ANNOTATION_TYPE', 'RetentionPolicy value');
declareAnnotation('java.lang.annotation', 'Target', 'ANNOTATION_TYPE', 'ElementType[] value');
declareAnnotation('java.lang.annotation', 'Documented', 'ANNOTATION_TYPE');
