import { memo } from '../memo';
import type { JavaMethod } from './model';
import type { Syntax } from './syntax';

interface Local {
  type?: string;
  value?: Syntax;
}

const NAMES_A_LOCAL = new Set([
  'formal_parameter',
  'catch_formal_parameter',
  'enhanced_for_statement',
  'resource',
  'type_pattern',
]);

const withoutModifiers = (parts: Syntax[]): Syntax[] =>
  parts.filter(({ type }) => type !== 'modifiers');

function addLocals({ type, children }: Syntax, locals: Map<string, Local>): void {
  if (!children.length) return;
  for (const child of children) addLocals(child, locals);
  if (type === 'local_variable_declaration') {
    const [written, ...declarators] = withoutModifiers(children);
    for (const [name, value] of declarators.map((each) => each.children))
      if (name) locals.set(name.text, { type: written.text, value });
  } else if (NAMES_A_LOCAL.has(type)) {
    const [written, name] = withoutModifiers(children);
    if (name) locals.set(name.text, { type: written.text });
  } else if (type === 'instanceof_expression' && children[2]) {
    locals.set(children[2].text, { type: children[1].text });
  } else if (type === 'lambda_expression') {
    for (const each of [children[0], ...children[0].children])
      if (each.type === 'identifier' && !locals.has(each.text)) locals.set(each.text, {});
  }
}

/** Whatever a method declares, wherever in it. Block scopes are not told apart. */
const localsOf = memo(({ parameters, body }: JavaMethod): Map<string, Local> | undefined => {
  const locals = new Map<string, Local>();
  for (const { name, type } of parameters) locals.set(name, { type });
  if (body) addLocals(body.syntax, locals);
  return locals.size ? locals : undefined;
});

export function findLocal(method: JavaMethod, name: string): Local | undefined {
  return localsOf(method)?.get(name) ?? (method.enclosing && findLocal(method.enclosing, name));
}

/** The name of the field of `this` that the expression is, if it is one. */
export function ownField(node: Syntax, method: JavaMethod): string | undefined {
  const { type, text, children } = node;
  if (type === 'identifier') return findLocal(method, text) ? undefined : text;
  return type === 'field_access' && children[0].type === 'this' ? children[1].text : undefined;
}
