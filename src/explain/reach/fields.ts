import { append, memo } from '../../java/memo';
import { findAnnotation } from '../../java/source/annotations';
import { namedField } from '../../java/source/field-access';
import type { Field, JavaClass, JavaMethod, Variable } from '../../java/source/model';
import { descendants, type Syntax } from '../../java/source/syntax';
import { visitsOf, type Visit } from '../../java/source/visits';
import { siteAt, type Frame, type Site } from './frames';

export interface Assignment {
  value: Syntax;
  method: JavaMethod;
}

/** The methods of a class and of its nested classes, by each name that stands before an `=` in them. */
const methodsAssigning = memo((type: JavaClass): Map<string, JavaMethod[]> => {
  const byName = new Map<string, JavaMethod[]>();
  for (const { methods, constructors, blocks } of [type, ...type.members]) {
    for (const method of [...methods, ...constructors, ...blocks]) {
      const names = method.body?.text.match(/(?<![\w$])[\w$]+(?=\s*=[^=])/g);
      for (const name of new Set(names)) append(byName, name, method);
    }
  }
  return byName;
});

/** Where the field's own class assigns it, in lambdas too. Its initialiser is not among them. */
export const assignmentsTo = memo((field: Field): Assignment[] =>
  (methodsAssigning(field.owner).get(field.name) ?? []).flatMap((method) =>
    descendants(method.body!.syntax).flatMap(({ type, children: [left, value] }) =>
      type === 'assignment_expression' && namedField(left, method) === field
        ? { value, method }
        : [],
    ),
  ),
);

export function hasLombokSetter(field: Field): boolean {
  const { owner } = field;
  return [field, owner].some((each) => findAnnotation(each, owner, 'Setter', 'Data'));
}

export function hasInitialValue({ value }: Variable): boolean {
  return !!value && value.text !== 'null';
}

export interface FieldUse {
  field: Field;
  /** `check` is a comparison with null, and `dereference` a read that throws if the field is null. */
  kind: 'read' | 'dereference' | 'write' | 'check';
}

function kindOfUse({ node, parent }: Visit): FieldUse['kind'] | undefined {
  const { type = '', children = [], operator } = parent?.node ?? {};
  const isFirst = children[0] === node;
  if (type === 'assignment_expression' && isFirst && operator === '=') return 'write';
  if (type === 'binary_expression' && children.some((each) => each.type === 'null_literal'))
    return 'check';
  if (type === 'method_invocation')
    return isFirst && children.length > 2 ? 'dereference' : undefined;
  if (type === 'field_access' || type === 'method_reference')
    return isFirst ? 'dereference' : undefined;
  return /^(labeled|break|continue)_statement$|^switch_label$/.test(type) ? undefined : 'read';
}

/** The uses of some fields in a frame. Only code that has one of their names is parsed. */
export function fieldUses(fields: Iterable<Field>): (frame: Frame) => [Site, FieldUse][] {
  const wanted = new Set(fields);
  const names = new Set([...wanted].map(({ name }) => name));
  return (frame) => {
    const { method } = frame;
    if (!method.body?.text.match(/[\w$]+/g)?.some((word) => names.has(word))) return [];
    return visitsOf(method).flatMap((visit): [Site, FieldUse][] => {
      const { node } = visit;
      const name = node.type === 'field_access' ? node.children.at(-1)! : node;
      const field = name.type === 'identifier' && names.has(name.text) && namedField(node, method);
      const kind = field && wanted.has(field) && kindOfUse(visit);
      return kind ? [[siteAt(frame, visit), { field, kind }]] : [];
    });
  };
}
