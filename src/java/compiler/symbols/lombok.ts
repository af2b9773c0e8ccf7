import { lombokConstructorPlans } from '../../spring/lombok';
import { fail } from '../problem';
import { annotationsOn, namesIn, type Node } from '../tree';
import { BOOLEAN } from '../types/types';
import { writtenType } from './implied-members';
import { lombokEquality, lombokToString, type Property } from './lombok-object-methods';
import { instanceFields } from './source-members';
import { isStatic, type ClassSymbol, type FieldSymbol, type Members } from './symbols';
import { typeNamed } from './type-names';

// The members that Lombok writes, as Java source.

/** The first of these annotations of Lombok's that the declaration has. */
export function lombokAnnotation(
  declaration: Node,
  owner: ClassSymbol,
  ...names: string[]
): Node | undefined {
  return annotationsOn(declaration).find(({ parts: { name } }) => {
    const type =
      names.some((each) => name.text.endsWith(each)) && typeNamed(name, owner.source!.scope);
    return (
      type &&
      type.kind === 'class' &&
      type.symbol.packageName.startsWith('lombok') &&
      names.includes(type.symbol.name)
    );
  });
}

/** Finds the first of these annotations on the class. */
type Find = (...names: string[]) => Node | undefined;

const ACCESS_LEVELS = new Map([
  ['PROTECTED', 'protected'],
  ['PRIVATE', 'private'],
  ['PACKAGE', ''],
  ['MODULE', ''],
]);

/** The modifier of the member that the annotation asks for. Undefined if it asks for none. */
function accessOf(annotation?: Node): string | undefined {
  const level = annotation && namesIn(annotation).at(-1)!;
  return !level || level === 'NONE' ? undefined : (ACCESS_LEVELS.get(level) ?? 'public');
}

const isFinal = ({ modifiers }: FieldSymbol): boolean => modifiers.has('final');
const isNonNull = ({ declaration, owner }: FieldSymbol): boolean =>
  !!lombokAnnotation(declaration!, owner, 'NonNull');

function assignment(field: FieldSymbol): string {
  const { name, owner, type } = field;
  const check = `if (${name} == null) throw new java.lang.NullPointerException("${name} is marked non-null but is null");`;
  const holder = isStatic(field) ? owner.name : 'this';
  return `${isNonNull(field) && type.kind !== 'primitive' ? check : ''} ${holder}.${name} = ${name};`;
}

function constructors(owner: ClassSymbol, members: Members, find: Find): string[] {
  const plans = lombokConstructorPlans(
    find,
    members.constructors.length > 0,
    instanceFields(members),
    (field) => ({
      isFinal: isFinal(field),
      isNonNull: isNonNull(field),
      hasValue: !!field.node!.parts.value,
    }),
  );
  return plans.flatMap(({ mark: annotation, fields: taken }) => {
    const access = accessOf(annotation);
    if (access === undefined) return [];
    const types = taken.map(writtenType);
    const isTaken = members.constructors.some(
      ({ source }) =>
        source!.parameters.map(({ parts }) => parts.type?.text).join() === types.join(),
    );
    if (isTaken)
      fail(
        annotation,
        `constructor ${owner.name}(${types.join()}) is already defined in class ${owner.name}`,
      );
    return `${access} ${owner.name}(${taken.map(({ name }, at) => `${types[at]} ${name}`).join()}) { ${taken.map(assignment).join('')} }`;
  });
}

/** As in `getName`, `isReady` and `setReady`. */
function accessorName(verb: 'get' | 'set', { name, type }: FieldSymbol): string {
  const bare = type === BOOLEAN ? name.replace(/^is(?=\p{Lu})/u, '') : name;
  return (verb === 'get' && type === BOOLEAN ? 'is' : verb) + bare[0].toUpperCase() + bare.slice(1);
}

function accessorAccess(
  kind: 'Getter' | 'Setter',
  field: FieldSymbol,
  find: Find,
): string | undefined {
  const ofClass = isStatic(field) ? undefined : (find(kind) ?? find('Data'));
  return accessOf(lombokAnnotation(field.declaration!, field.owner, kind) ?? ofClass);
}

const declares = ({ methods }: Members, name: string, arity: number): boolean =>
  methods.some((each) => each.name === name && each.parameters.length === arity);

function accessors(field: FieldSymbol, members: Members, find: Find): string[] {
  const [getter, setter] = [
    accessorAccess('Getter', field, find),
    accessorAccess('Setter', field, find),
  ];
  const [get, set] = [accessorName('get', field), accessorName('set', field)];
  const modifier = isStatic(field) ? 'static' : '';
  const type = writtenType(field);
  return [
    getter === undefined ? '' : `${getter} ${modifier} ${type} ${get}() { return ${field.name}; }`,
    setter === undefined || isFinal(field) || declares(members, set, 1)
      ? ''
      : `${setter} ${modifier} void ${set}(${type} ${field.name}) { ${assignment(field)} }`,
  ];
}

/** Lombok's `toString`, `equals` and `hashCode` read a field through its getter, if it has one. */
function propertyOf(field: FieldSymbol, members: Members, find: Find): Property {
  const getter = accessorName('get', field);
  const hasGetter =
    declares(members, getter, 0) || accessorAccess('Getter', field, find) !== undefined;
  return { field, read: hasGetter ? `${getter}()` : field.name };
}

export function lombokMembers(owner: ClassSymbol, members: Members): string {
  const find: Find = (...names) => lombokAnnotation(owner.source!.node, owner, ...names);
  const fields = [...members.fields.values()].filter(
    ({ node }) => node!.type === 'variable_declarator',
  );
  const properties = (): Property[] =>
    instanceFields(members).map((field) => propertyOf(field, members, find));
  const declaresEquality = declares(members, 'equals', 1) || declares(members, 'hashCode', 0);
  return [
    find('Slf4j')
      ? `private static final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(${owner.name}.class);`
      : '',
    ...constructors(owner, members, find),
    ...fields.flatMap((field) => accessors(field, members, find)),
    find('ToString', 'Data') ? lombokToString(owner, properties()) : '',
    find('EqualsAndHashCode', 'Data') && !declaresEquality
      ? lombokEquality(owner, properties())
      : '',
  ].join('');
}
