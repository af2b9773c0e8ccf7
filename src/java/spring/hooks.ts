import type { CallbackId } from '../../runtime/trace';
import { memo } from '../memo';
import { findAnnotation, findOnAny, isJavax, type Present } from '../source/annotations';
import { has, impliedMethod, type JavaClass, type JavaMethod } from '../source/model';
import { simpleName } from '../source/names';
import {
  ancestors,
  declarationsOf,
  methodsNamed,
  resolveType,
  sourceAncestors,
  typeOfClass,
  type Type,
} from '../source/types';
import { HOOK_INTERFACES, librarySupertypes } from './spring-types';

/** A method that Spring would call, if its object were a bean. */
export interface Hook {
  /** `event-listener` for every listener, whichever event it hears. */
  kind: CallbackId;
  /** The method for the runtime: its name, or its signature where others may share the name. */
  key: string;
  /** Its declarations, the one that runs first. */
  chain: JavaMethod[];
  /** The source does not have the method, which is inherited from a library. */
  library?: boolean;
  /** What marks it as a hook, unless an interface does. */
  annotation?: Present;
  /** The class that marks it. */
  markedIn?: JavaClass;
  javax?: boolean;
  /** Its bean may be of another class, which does not have it. */
  conditional?: boolean;
  /** For a listener, the keys of the types that it hears. */
  events?: string[];
}

export function isInitHook({ kind }: Hook): boolean {
  return kind === 'post-construct' || kind === 'initializing-bean' || kind === 'init-method';
}

export function isRunner({ kind }: Hook): boolean {
  return kind.endsWith('-runner');
}

/** `chain` has the declarations of one method. `@Async` on a class covers what it inherits, and its subclasses. */
export function asyncAnnotation(chain: JavaMethod[], beanClass?: JavaClass): Present | undefined {
  return findOnAny([...chain, ...(beanClass ? sourceAncestors(beanClass) : [])], 'Async');
}

export function isAsync({ chain }: Pick<Hook, 'chain'>): boolean {
  return !!asyncAnnotation(chain, chain[0].owner);
}

/** Tells a method from its overloads, and from a private one of a superclass. */
export function signatureOf({ name, parameters, owner }: JavaMethod): string {
  return `${name}(${parameters.map(({ type }) => type).join()}) in ${owner.binaryName}`;
}

/** A method of these names implies its interface, where a library's class hides that. */
const TELLING_METHODS = new Map([
  ['afterPropertiesSet', 'InitializingBean'],
  ['afterSingletonsInstantiated', 'SmartInitializingSingleton'],
]);

/** The keys of the type and of everything that it is known to extend. */
export const keysOf = memo((type: Type): Set<string> => {
  const all = ancestors(type);
  const keys = new Set(all.map(({ key }) => key));
  if (all.some(({ source }) => !source)) {
    for (const method of all.flatMap(({ source }) => source?.methods ?? [])) {
      const implied = TELLING_METHODS.get(method.name);
      const [first, ...above] = implied ? declarationsOf(type.source!, method).reverse() : [];
      if (first && !above.includes(method) && findOnAny([first], 'Override')) keys.add(implied!);
    }
  }
  for (const key of keys) librarySupertypes(key).forEach((parent) => keys.add(parent));
  return keys;
});

/** The class and its superclasses, the most general first. */
export function superclassesOf(type: Type): Type[] {
  return ancestors(type)
    .filter(({ source }) => source && source.kind !== 'interface')
    .reverse();
}

/** ReflectionUtils#getDeclaredMethods counts the default methods of a class's interfaces in. */
export function localMethods(type: JavaClass): JavaMethod[] {
  if (!type.interfaces.length) return type.methods;
  const defaults = type.interfaces
    .flatMap((written) => ancestors(resolveType(written, type)))
    .flatMap(({ source }) => source?.methods.filter((method) => has(method, 'default')) ?? []);
  return [...new Set([...type.methods, ...defaults])];
}

function eventKey({ key, args: [state] }: Type): string {
  const byState =
    key === 'AvailabilityChangeEvent' && /^(Liveness|Readiness)State$/.test(state?.key);
  return byState ? `${key}<${state.key}>` : key;
}

/** The `E` of `ApplicationListener<E>`. */
export function listenedTo(type: Type): string | undefined {
  const [event] = ancestors(type).find(({ key }) => key === 'ApplicationListener')?.args ?? [];
  return event && event.key !== 'Object' ? eventKey(event) : undefined;
}

/** How the overloads of an interface's method are told apart. */
function fits(kind: CallbackId, { parameters }: JavaMethod): boolean {
  const [first, second] = parameters.map(({ type }) => simpleName(type));
  if (kind === 'command-line-runner') return !second && /^String/.test(first);
  if (kind === 'application-runner') return !second && first === 'ApplicationArguments';
  return parameters.length === Number(/event-listener|servlet/.test(kind));
}

/** The hooks that come from interfaces. `standIn` gives the method where the source has none. */
export function interfaceHooks(
  type: Type,
  standIn: (name: string) => JavaMethod | undefined,
): Hook[] {
  const keys = keysOf(type);
  return HOOK_INTERFACES.flatMap(([name, kind, key]) => {
    if (!keys.has(name) || (name === 'Lifecycle' && keys.has('SmartLifecycle'))) return [];
    const events = kind === 'event-listener' ? [listenedTo(type) ?? 'ApplicationEvent'] : undefined;
    const chains = type.source ? methodsNamed(type.source, key) : [];
    const fitting = chains.filter(([first]) => first.body && fits(kind, first));
    // An overload of onApplicationEvent may be an @EventListener of its own.
    const chain = fitting.find((each) => !findOnAny(each, 'EventListener')) ?? fitting[0];
    if (chain) return { kind, key, chain, events };
    const method = standIn(key);
    return method ? { kind, key, chain: [method], events, library: !method.body } : [];
  });
}

function postConstructHooks(type: JavaClass): Hook[] {
  return superclassesOf(typeOfClass(type)).flatMap(({ source }) =>
    localMethods(source!).flatMap((method): Hook | [] => {
      const annotation = findAnnotation(method, method.owner, 'PostConstruct');
      if (!annotation) return [];
      const chain = declarationsOf(type, method);
      const hidden = has(method, 'private') && methodsNamed(type, method.name)[0][0] !== method;
      const key = hidden ? signatureOf(method) : method.name;
      const javax = isJavax(annotation, method.owner);
      return { kind: 'post-construct', key, chain, annotation, markedIn: source, javax };
    }),
  );
}

/** The events that an `@EventListener` names. Without any, its parameter says what it hears. */
export function eventClassesOf(annotation: Present): Type[] {
  return annotation.classes('classes', 'value');
}

function listenerHooks(type: JavaClass): Hook[] {
  const hooks: Hook[] = [];
  for (const { source, args } of ancestors(typeOfClass(type))) {
    for (const method of source?.methods ?? []) {
      const annotation = findAnnotation(
        method,
        source!,
        'EventListener',
        'TransactionalEventListener',
      );
      const chain = annotation && declarationsOf(type, method);
      if (!chain || hooks.some((hook) => hook.chain[0] === chain[0])) continue;
      const named = eventClassesOf(annotation);
      const heard = named.length
        ? named
        : method.parameters.map((p) => resolveType(p.type, source!, args));
      const key = signatureOf(method);
      hooks.push({ kind: 'event-listener', key, chain, annotation, events: heard.map(eventKey) });
    }
  }
  return hooks;
}

/** The hooks that annotations mark, on the class or above it. */
export const annotatedHooks = memo((type: JavaClass): Hook[] =>
  sourceAncestors(type).some(({ methods }) => methods.some((each) => each.annotations.length))
    ? [...postConstructHooks(type), ...listenerHooks(type)]
    : [],
);

export const hooksOfClass = memo((type: JavaClass): Hook[] => [
  ...annotatedHooks(type),
  ...interfaceHooks(typeOfClass(type), (name) => impliedMethod(type, name, type.line)),
]);
