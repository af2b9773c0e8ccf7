import { classLiteral } from '../../java/source/annotations';
import { evaluate } from '../../java/source/constants';
import type { JavaClass, JavaMethod } from '../../java/source/model';
import { asCall, descendants, type Syntax } from '../../java/source/syntax';
import { relaxed, type Properties } from './settings/properties';

// The settings that `main` writes out. Each `read` function gives whether it read them all.

/** Nothing fills this in, so whatever depends on the value stays open. */
const COMPUTED = '${computed.in.main}';

export function assign(properties: Properties, assignment: string): void {
  const [, key, value] = /^(?:--)?([\w.-]+)[=:](.*)$/.exec(assignment) ?? [];
  if (key) properties.set(relaxed(key), value);
}

export function constantText(syntax: Syntax | undefined, scope: JavaClass): string | undefined {
  return syntax && evaluate({ syntax, scope })?.toString();
}

/** Keys and values in turn. A computed value counts as read unless it may steer Spring itself. */
export function readPairs(into: Properties, args: Syntax[], scope: JavaClass): boolean {
  let isAllRead = true;
  for (let at = 0; at < args.length; at += 2) {
    const key = constantText(args[at], scope);
    const value = constantText(args[at + 1], scope);
    if (key === undefined || (value === undefined && key.startsWith('spring.'))) isAllRead = false;
    else into.set(relaxed(key), value ?? COMPUTED);
  }
  return isAllRead;
}

/** A `key=value` string, or a map that is written out. */
export function readProperties(into: Properties, arg: Syntax, scope: JavaClass): boolean {
  const text = constantText(arg, scope);
  if (text !== undefined) assign(into, text);
  const call = asCall(arg);
  if (!call || (call.receiver && !/(Map|Collections)$/.test(call.receiver.text)))
    return text !== undefined;
  if (call.name === 'ofEntries')
    return !call.args.map((each) => readProperties(into, each, scope)).includes(false);
  return /^(of|entry|singletonMap|emptyMap)$/.test(call.name) && readPairs(into, call.args, scope);
}

/** `new String[0]` or `new String[] {}`. */
function isEmptyArray({ type, children }: Syntax): boolean {
  if (type !== 'array_creation_expression') return false;
  const last = children.at(-1)!;
  return last.type === 'array_initializer' ? !last.children.length : last.children[0]?.text === '0';
}

/** An argument of `run`. The command line that `main` hands on is the reader's to give. */
export function readArgument(into: Properties, arg: Syntax, method: JavaMethod): boolean {
  const scope = method.owner;
  const text = constantText(arg, scope);
  if (text !== undefined) assign(into, text);
  return (
    text !== undefined ||
    method.parameters.some(({ name }) => name === arg.text) ||
    isEmptyArray(arg) ||
    descendants(arg).some((syntax) => classLiteral({ syntax, scope }))
  );
}
