import { annotationsOf, type Present } from '../source/annotations';
import { scopeClass, type JavaClass, type JavaMethod } from '../source/model';
import { resolveType, typeOfClass, type Type } from '../source/types';
import { enumAttribute, knownStrings } from './attributes';
import { keysOf } from './hooks';

export interface PropertyCondition {
  /** Each must match. */
  keys: string[];
  /** If empty, any value but `false` matches. */
  havingValue: string;
  matchIfMissing: boolean;
}

/** What `@Profile` or a `@Conditional` asks. `wanted` is false for those that ask for absence. */
export type Condition = { annotation: Present } & (
  | { kind: 'profile'; expressions: string[] }
  | ({ kind: 'property' } & PropertyCondition)
  | { kind: 'expression'; text: string }
  | { kind: 'class'; wanted: boolean; literals: Type[]; names: string[] }
  | { kind: 'web'; wanted: boolean; type?: string }
  | { kind: 'bean'; wanted: boolean; types: Type[]; names: string[] }
  | { kind: 'nested'; needs: 'all' | 'any' | 'none'; members: Condition[][] }
  | { kind: 'code' }
);

/** OnPropertyCondition */
export function propertyMatches(
  { havingValue, matchIfMissing }: PropertyCondition,
  value: string | undefined,
): boolean {
  if (value === undefined) return matchIfMissing;
  const given = value.toLowerCase();
  return havingValue ? given === havingValue.toLowerCase() : given !== 'false';
}

function propertyCondition(annotation: Present): Condition | undefined {
  const [prefixes, names, values, ifMissing] = [
    ['prefix'],
    ['name', 'value'],
    ['havingValue'],
    ['matchIfMissing'],
  ].map((attribute) => knownStrings(annotation, ...attribute));
  if (!prefixes || !names || !values || !ifMissing) return undefined;
  const prefix = (prefixes[0] ?? '').trim().replace(/(?<=[^.])$/, '.');
  return {
    annotation,
    kind: 'property',
    keys: names.map((name) => prefix + name),
    havingValue: values[0] ?? (annotation.type.key.includes('Boolean') ? 'true' : ''),
    matchIfMissing: ifMissing[0] === 'true',
  };
}

function beanCondition(annotation: Present, on: JavaClass | JavaMethod): Condition | undefined {
  const scope = scopeClass(on);
  const [names, typeNames] = ['name', 'type'].map((each) => knownStrings(annotation, each));
  const others = ['annotation', 'ignored', 'ignoredType', 'parameterizedContainer'];
  if (!names || !typeNames || annotation.attribute(...others)) return undefined;
  const types = [
    ...annotation.classes('value'),
    ...typeNames.map((name) => resolveType(name, scope)),
  ];
  if (!types.length && !names.length)
    types.push('owner' in on ? resolveType(on.returns, scope) : typeOfClass(on));
  return {
    annotation,
    kind: 'bean',
    wanted: !annotation.type.key.includes('Missing'),
    types,
    names,
  };
}

const NESTED = [
  ['AllNestedConditions', 'all'],
  ['AnyNestedCondition', 'any'],
  ['NoneNestedConditions', 'none'],
] as const;

function customCondition(annotation: Present, type: Type, open: JavaClass[]): Condition {
  const { source } = type;
  const [, needs] = NESTED.find(([key]) => keysOf(type).has(key)) ?? [];
  if (!source || !needs || open.includes(source)) return { annotation, kind: 'code' };
  const members = source.members.map((member) => conditionsOf(member, [...open, source]));
  return { annotation, kind: 'nested', needs, members: members.filter(({ length }) => length) };
}

function conditionsIn(
  annotation: Present,
  on: JavaClass | JavaMethod,
  open: JavaClass[],
): (Condition | undefined)[] {
  const { key } = annotation.type;
  const wanted = !/Missing|Not/.test(key);
  switch (key) {
    case 'Profile': {
      const expressions = knownStrings(annotation, 'value');
      return [expressions && { annotation, kind: 'profile', expressions }];
    }
    case 'ConditionalOnProperty':
    case 'ConditionalOnBooleanProperty':
      return [propertyCondition(annotation)];
    case 'ConditionalOnProperties':
    case 'ConditionalOnBooleanProperties':
      return annotation.nested('value').map(propertyCondition);
    case 'ConditionalOnExpression': {
      const [text] = annotation.strings('value');
      return [text ? { annotation, kind: 'expression', text } : undefined];
    }
    case 'ConditionalOnClass':
    case 'ConditionalOnMissingClass': {
      const names = knownStrings(annotation, wanted ? 'name' : 'value');
      return [
        names && {
          annotation,
          kind: 'class',
          wanted,
          literals: annotation.classes('value'),
          names,
        },
      ];
    }
    case 'ConditionalOnWebApplication':
    case 'ConditionalOnNotWebApplication': {
      const type = enumAttribute(annotation, 'type')?.toLowerCase();
      return [{ annotation, kind: 'web', wanted, type: type === 'any' ? undefined : type }];
    }
    case 'ConditionalOnBean':
    case 'ConditionalOnMissingBean':
      return [beanCondition(annotation, on)];
    case 'Conditional':
      return annotation.classes('value').map((type) => customCondition(annotation, type, open));
    default:
      return !annotation.type.source && /(^|\.)ConditionalOn\w+$/.test(key) ? [undefined] : [];
  }
}

/** All must hold. `open` are the nested conditions that are being read, one of which may name itself. */
export function conditionsOf(
  declaration: JavaClass | JavaMethod,
  open: JavaClass[] = [],
): Condition[] {
  return annotationsOf(declaration, scopeClass(declaration)).flatMap((annotation) =>
    conditionsIn(annotation, declaration, open).map(
      (each) => each ?? { annotation, kind: 'code' as const },
    ),
  );
}
