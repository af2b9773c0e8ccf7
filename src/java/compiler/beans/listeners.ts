import { annotatedHooks, eventClassesOf, type Hook } from '../../spring/hooks';
import type { TypeDescription } from '../../vm/program';
import { refuse, type Where } from '../problem';
import { findLibrarySymbol } from '../symbols/library-symbols';
import { isStatic, type MethodSymbol } from '../symbols/symbols';
import { qualifiedClass } from '../symbols/type-names';
import { isUncheckedSubtype } from '../types/subtyping';
import { classType, VOID, type Type } from '../types/types';
import { knownOrder } from './attributes';
import { whereIs, type Declarations } from './declarations';
import { callName, type ReflectedClass } from './reflected-class';
import { eventName } from './types';

function namedEvents(
  { annotation }: Hook,
  method: MethodSymbol,
  declarations: Declarations,
): Type[] {
  const { unit } = method.source!.scope;
  return eventClassesOf(annotation!).map(({ source, qualified, key }) =>
    classType(
      source
        ? declarations.classSymbol(source)
        : (qualifiedClass(qualified ?? key, unit) ?? findLibrarySymbol(key)!),
    ),
  );
}

function checkListener(
  method: MethodSymbol,
  parameters: Type[],
  named: Type[],
  where: Where,
): void {
  const [parameter, second] = parameters;
  if (isStatic(method) || second || !(parameter || named.length))
    refuse(where, 'An @EventListener method that is static, or does not name one kind of event,');
  if (
    parameter &&
    (parameter.kind !== 'class' || named.some((each) => !isUncheckedSubtype(each, parameter)))
  )
    refuse(where, 'An @EventListener whose parameter does not take all its events');
  const { returns } = method;
  if (
    returns !== VOID &&
    (returns.kind !== 'class' || /^java\.(util\.|lang\.Object$)/.test(returns.symbol.binaryName))
  )
    refuse(
      where,
      'An @EventListener that returns a primitive, an Object, a collection or a future',
    );
}

/** The `@EventListener` methods of a class. */
export function listenersOf(
  reflected: ReflectedClass,
): Pick<TypeDescription, 'eventListeners' | 'openListeners'> {
  const { leaf, declarations } = reflected;
  const hooks = leaf ? annotatedHooks(leaf).filter(({ kind }) => kind === 'event-listener') : [];
  const openListeners: TypeDescription['openListeners'] = {};
  const eventListeners = hooks.map((hook) => {
    const [declared] = hook.chain;
    const method = declarations.methodSymbol(declared);
    const where = whereIs(declared);
    const parameters = reflected.parameterTypes(method);
    const named = namedEvents(hook, method, declarations);
    checkListener(method, parameters, named, where);
    const events = (named.length ? named : parameters).map((each) => eventName(each, where));
    if (parameters.length && events.includes('ApplicationEvent'))
      openListeners[method.key] = 'event';
    else if (parameters.length && events.includes('Object')) openListeners[method.key] = 'payload';
    return { method: callName(method), events, order: knownOrder(hook.chain) };
  });
  return { eventListeners, openListeners };
}
