import { targetOf, typeOf, type Target } from '../../java/source/expression-types';
import {
  initialisersOf,
  type JavaClass,
  type JavaMethod,
  type Variable,
} from '../../java/source/model';
import { findClass, simpleName } from '../../java/source/names';
import type { CallSyntax, Syntax } from '../../java/source/syntax';
import { methodsNamed, resolveType, typeOfClass } from '../../java/source/types';
import { keysOf, superclassesOf } from '../../java/spring/hooks';
import { constructorsOf } from '../../java/spring/injection';

const LITERAL_TYPES = new Map([
  ['class_literal', /^Class$/],
  ['string_literal', /^(String|CharSequence)$/],
  ['decimal_integer_literal', /^(int|long|Integer|Long)$/],
]);

function accepts({ type }: Variable, callee: JavaMethod, arg: Syntax, from: JavaMethod): boolean {
  const literal = LITERAL_TYPES.get(arg.type);
  if (literal) return literal.test(simpleName(type));
  const given = typeOf(arg, from);
  return !given || keysOf(given).has(resolveType(type, callee.owner).key);
}

/** The one overload that takes the arguments, if their types settle it. */
function chooseOverload(
  overloads: JavaMethod[],
  args: Syntax[],
  from: JavaMethod,
): JavaMethod | undefined {
  const byCount = overloads.filter(({ parameters }) => parameters.length === args.length);
  if (byCount.length < 2) return byCount[0];
  const byType = byCount.filter((callee) =>
    callee.parameters.every((parameter, at) => accepts(parameter, callee, args[at], from)),
  );
  return byType.length === 1 ? byType[0] : undefined;
}

function staticallyImporting(name: string, { file }: JavaClass): JavaClass | undefined {
  const imported = file.imports.get(name);
  return imported ? findClass(imported.slice(0, -name.length - 1), file) : undefined;
}

/** The method of the source that a call or a method reference reaches. */
export function resolveCall(
  call: CallSyntax,
  node: Syntax,
  { method, self }: { method: JavaMethod; self: JavaClass },
): Target | undefined {
  const plain = targetOf(call, method, self);
  if (plain) return plain;
  const { name, receiver, args } = call;
  const imported = receiver ? undefined : staticallyImporting(name, method.owner);
  const direct = !imported && (!receiver || receiver.type === 'this');
  const holder = direct ? self : (imported ?? typeOf(receiver!, method)?.source);
  if (!holder) return undefined;
  const chains = methodsNamed(holder, name);
  const firsts = chains.map(([first]) => first);
  // A method reference does not show how many arguments it is given.
  const isSole = node.type === 'method_reference' && chains.length === 1;
  const chosen = isSole ? firsts[0] : chooseOverload(firsts, args, method);
  return chosen && { chain: chains[firsts.indexOf(chosen)], self: holder, direct };
}

export function constructorFor(
  type: JavaClass,
  args: Syntax[],
  from: JavaMethod,
): JavaMethod | undefined {
  return chooseOverload(constructorsOf(type), args, from);
}

/** The constructors that run when this one is called, those that it calls first. */
function constructorChain(constructor?: JavaMethod, later: JavaMethod[] = []): JavaMethod[] {
  if (!constructor || later.includes(constructor)) return later;
  const { owner, body } = constructor;
  const explicit = /\b(this|super)\s*\(/.test(body?.text ?? '')
    ? body!.syntax.children.find(({ type }) => type === 'explicit_constructor_invocation')?.children
    : undefined;
  const superclass = owner.superclass && resolveType(owner.superclass, owner).source;
  const next = explicit?.[0].type === 'this' ? owner : superclass;
  const args = explicit?.at(-1)!.children ?? [];
  const called = next ? constructorFor(next, args, constructor) : undefined;
  return constructorChain(called, [constructor, ...later]);
}

/** Field initialisers, initialiser blocks and constructors: what runs before any injection. */
export function constructionCode(type?: JavaClass, constructor?: JavaMethod): JavaMethod[] {
  const code: JavaMethod[] = [];
  for (const { source } of type ? superclassesOf(typeOfClass(type)) : [])
    for (const initialiser of initialisersOf(source!)) code.push(initialiser);
  return code.concat(constructorChain(constructor));
}
