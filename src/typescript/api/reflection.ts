import type {
  BeanClass,
  BeanDefinition,
  DeclaredMembers,
  Dependency,
} from '../../runtime/beans/definitions';
import type { Class } from '../../runtime/context/application-context';
import { run } from '../../runtime/process/run';
import {
  declarationsOf,
  rawType,
  typeNames,
  withSuperinterfaces,
  type Annotations,
  type Declaration,
} from './metadata';

const NOT_MODELLED =
  /^(FactoryBean|Bean(Factory|DefinitionRegistry)PostProcessor|ApplicationContextInitializer|(Smart|Generic)ApplicationListener|Filter|BeanFactoryAware|ExitCodeGenerator)$/;

const INTERFACE_METHODS = [
  'afterPropertiesSet',
  'afterSingletonsInstantiated',
  'destroy',
  'getOrder',
  'isRunning',
  'onApplicationEvent',
  'onStartup',
  'postProcessAfterInitialization',
  'postProcessBeforeInitialization',
  'run',
];

function refuse(message: string): never {
  return run.refuse(message);
}

/** Reads `T`, `T[]`, `T | null`, `ObjectProvider<T>` and `Lazy<T>`. */
function dependency(name: string, written: string, annotations: Annotations = {}): Dependency {
  const { lazy, qualifier, autowired, value } = annotations;
  const type = written.replace(/ \| (null|undefined)$/, '');
  const optional = type !== written || autowired?.required === false;
  const [, wrapper, inner] = /^(ObjectProvider|Lazy|Array)<(.*)>$/.exec(type) ?? [];
  const kinds = { ObjectProvider: 'provider', Lazy: 'lazy', Array: 'list' } as const;
  const as = kinds[wrapper as keyof typeof kinds] ?? (lazy ? 'lazy' : undefined);
  const list = type.endsWith('[]');
  const wanted = rawType(list ? type.slice(0, -2) : (inner ?? type));
  if (/^(Map|Set|Record)$/.test(wanted)) refuse(`Injecting a ${wanted} is not modelled: use T[].`);
  if (value !== undefined && (list || /#\{|\$\{[^}]*\$\{/.test(value))) {
    refuse(`@Value of ${name}: lists, #{...} and nested placeholders are not modelled.`);
  }
  return { type: wanted, name, qualifier, as: list ? 'list' : as, optional, value };
}

function parametersOf({ parameters = {}, autowired, qualifier, bean }: Annotations): Dependency[] {
  const shared = autowired && !bean ? { autowired, qualifier } : {};
  return Object.entries(parameters).map(([name, type]) => dependency(name, type, shared));
}

/** Only availability events are told apart by their type argument. */
function eventType(type: string): string {
  return type.startsWith('AvailabilityChangeEvent<') ? type : rawType(type);
}

function listensTo(types: string[]): string | undefined {
  const event = types.map((type) => /^ApplicationListener<(.*)>$/.exec(type)?.[1]).find(Boolean);
  return event && eventType(event);
}

function checkSignature(method: string, member: Annotations): void {
  const { postConstruct, preDestroy, scheduled, async, parameters = {}, type = 'void' } = member;
  if ((postConstruct || preDestroy || scheduled) && Object.keys(parameters).length) {
    refuse(`${method} has parameters, which Spring rejects for this annotation.`);
  }
  if (async && !/^(void|Promise<void>)$/.test(type)) {
    refuse(`${method} is @Async and returns a value, which is not modelled.`);
  }
}

function declaredMembers({ name: owner, members }: Declaration): DeclaredMembers {
  const declared: Required<DeclaredMembers> = {
    fields: [],
    setters: [],
    postConstruct: [],
    preDestroy: [],
  };
  for (const [name, member] of members) {
    const { kind, type, autowired, value, postConstruct, preDestroy } = member;
    checkSignature(`${owner}.${name}()`, member);
    if (postConstruct) declared.postConstruct.push({ method: name, ...postConstruct });
    if (preDestroy) declared.preDestroy.push({ method: name, ...preDestroy });
    // Spring skips static members.
    if (member.static || (!autowired && value === undefined)) continue;
    if (kind === 'method')
      declared.setters.push({ method: name, parameters: parametersOf(member) });
    else if (!type) refuse(`${owner}.${name} needs a type, which says what to inject.`);
    else declared.fields.push({ field: name, dependency: dependency(name, type, member) });
  }
  return declared;
}

/** What a class's members are annotated with, an override adding to what it overrides. */
function mergedMembers(declarations: Declaration[]): [string, Annotations][] {
  const merged = new Map<string, Annotations>();
  for (const { members } of declarations) {
    const inOrder = [...members].sort(([, a], [, b]) => (a.line ?? 0) - (b.line ?? 0));
    for (const [name, member] of inOrder) merged.set(name, { ...member, ...merged.get(name) });
  }
  return [...merged];
}

/** Another compiler erases `implements`, and the hook would then be left out without a word. */
function requireTypes(type: object, declarations: Declaration[]): void {
  if (declarations.some(({ own }) => own.implements)) return;
  const method = INTERFACE_METHODS.find((each) => each in (type as Class).prototype);
  if (method)
    refuse(`${declarations[0].name} has ${method}(), so it needs @Types({ implements }).`);
}

export function describeClass(type: object): BeanClass {
  const declarations = declarationsOf(type);
  const [name, ...supertypes] = typeNames(type);
  const unknown = supertypes.find((each) => NOT_MODELLED.test(each));
  if (unknown) refuse(`${name} implements ${unknown}, which is not modelled.`);
  requireTypes(type, declarations);
  const members = mergedMembers(declarations);
  const methods = <T>(pick: (member: Annotations, method: string) => T | false | undefined): T[] =>
    members.flatMap(([method, member]) => pick(member, method) || []);
  const lines = [...members, ['constructor', declarations[0].own] as const];
  return {
    name,
    supertypes,
    hierarchy: declarations.map(declaredMembers).reverse(),
    order: declarations.find(({ own }) => own.order !== undefined)?.own.order,
    listensTo: listensTo(declarations.flatMap(({ own }) => own.implements ?? [])),
    eventListeners: methods(({ events, parameters = {}, order }, method) => {
      if (!events) return undefined;
      const heard = events.length ? events : Object.values(parameters).map(eventType);
      if (!heard.length) refuse(`${name}.${method}() needs an event class or a typed parameter.`);
      return { method, events: heard, order };
    }),
    scheduled: methods(({ scheduled }, method) => {
      if (scheduled && 'cron' in scheduled) refuse('@Scheduled with cron is not modelled.');
      return scheduled && { ...scheduled, method };
    }),
    routes: methods(({ path }, method) => path !== undefined && { method, path }),
    async: methods(({ async }, method) => async && method),
    cacheable: methods(({ cacheable }, method) => cacheable && method),
    sources: Object.fromEntries(lines.map(([key, { line }]) => [key, line ? { line } : undefined])),
  };
}

function settings(annotations: Annotations): Partial<BeanDefinition> {
  const { scope, lazy, primary, qualifier, dependsOn, profiles } = annotations;
  if (scope && !['singleton', 'prototype'].includes(scope)) {
    refuse(`The scope "${scope}" is not modelled.`);
  }
  return { scope, lazy, primary, qualifier, dependsOn, profiles };
}

function beanMethod(owner: Class, method: string, member: Annotations): BeanDefinition {
  const written = (member.type ?? 'Object').replace(/^Promise<(.*)>$/, '$1');
  const returned = member.returns?.();
  const [name, ...supertypes] = withSuperinterfaces([rawType(written)]);
  const type = returned
    ? describeClass(returned)
    : { name, supertypes, listensTo: listensTo([written]) };
  const source = member.line ? { line: member.line } : undefined;
  return {
    ...settings(member),
    ...member.bean,
    name: member.name ?? method,
    type,
    parameters: parametersOf(member),
    factory: { method, static: member.static, order: member.order, source },
    // Not `instance[method]`, which in a @Configuration class asks the container for the bean.
    create: (args, instance) =>
      Reflect.apply(
        Reflect.get(instance ? owner.prototype : owner, method),
        instance ?? owner,
        args,
      ),
    actualType(instance) {
      const actual = describeClass(instance.constructor ?? Object);
      const names = [...actual.supertypes!, type.name, ...type.supertypes!];
      return { ...actual, supertypes: names, listensTo: actual.listensTo ?? type.listensTo };
    },
  };
}

/** Introspector#decapitalize leaves `URLCache` alone. */
function beanName(className: string): string {
  return /^[A-Z]{2}/.test(className) ? className : className.replace(/^./, (c) => c.toLowerCase());
}

export function defineClass(type: Class): BeanDefinition {
  const declarations = declarationsOf(type);
  const { own } = declarations[0];
  const signature = declarations.find((each) => each.own.parameters)?.own;
  if (type.length && !signature) refuse(`${type.name} needs @Types for its parameters.`);
  const features = {
    async: own.enableAsync,
    scheduling: own.enableScheduling,
    caching: own.enableCaching,
  };
  return {
    ...settings(own),
    name: own.name ?? beanName(type.name),
    type: describeClass(type),
    parameters: parametersOf(signature ?? {}),
    create: (args) => Reflect.construct(type, args),
    beans: mergedMembers(declarations)
      .filter(([, member]) => member.bean)
      .map(([method, member]) => beanMethod(type, method, member)),
    proxyBeanMethods: own.configuration,
    enables: (Object.keys(features) as (keyof typeof features)[]).filter((key) => features[key]),
    quiet: own.application,
  };
}
