import { findAnnotation, findOnAny } from '../../java/source/annotations';
import { returnedConstant, valueOfField, type Constant } from '../../java/source/constants';
import { placeOf, type JavaClass, type JavaMethod } from '../../java/source/model';
import {
  ancestors,
  findField,
  methodWithoutParameters,
  sourceAncestors,
  type Type,
} from '../../java/source/types';
import {
  keysOf,
  listenedTo,
  signatureOf,
  superclassesOf,
  type Hook,
} from '../../java/spring/hooks';
import {
  injectedFields,
  injectedMethods,
  injectionMark,
  injectionPoint,
  signature,
  type InjectionPoint,
} from '../../java/spring/injection';
import { orderValue } from '../../java/spring/order';
import type { BeanClass, DeclaredMembers } from '../../runtime/beans/definitions';
import { Ordered } from '../../runtime/beans/order';

/** What the runtime needs to know about a bean's class, and what the source left open. */
export interface Shape {
  type: BeanClass;
  hooks: Hook[];
  /** The injected fields and the parameters of setters. */
  points: InjectionPoint[];
  setters: Map<string, JavaMethod>;
  /** What `getOrder`, `getPhase`, `isAutoStartup` and `isRunning` return, where the source has them. */
  getterValues: Map<string, Constant | undefined>;
  /** An `@Order` or `getOrder()` that cannot be evaluated. */
  orderIsUnknown: boolean;
}

/** `orderValue` gives NaN for an order that cannot be evaluated. */
export function knownOrder(order?: number): number | undefined {
  return Number.isNaN(order) ? undefined : order;
}

export function listenerOrder({ chain }: Hook): number | undefined {
  return orderValue(findOnAny(chain, 'Order'));
}

/** The getters that bear on the order, each with its interface and the field that Lombok makes it of. */
const LIFECYCLE_GETTERS = [
  { declaredBy: 'Ordered', getter: 'getOrder', property: 'order' },
  { declaredBy: 'Phased', getter: 'getPhase', property: 'phase' },
  { declaredBy: 'SmartLifecycle', getter: 'isAutoStartup', property: 'autoStartup' },
  { declaredBy: 'Lifecycle', getter: 'isRunning', property: 'running' },
];

function getterValuesOf(source: JavaClass | undefined, keys: Set<string>): Shape['getterValues'] {
  const values: Shape['getterValues'] = new Map();
  for (const { declaredBy, getter, property } of LIFECYCLE_GETTERS) {
    if (!source || !keys.has(declaredBy)) continue;
    const method = methodWithoutParameters(source, getter);
    const field = findField(source, property);
    const hasLombokGetter =
      field && [field, field.owner].some((d) => findAnnotation(d, field.owner, 'Getter', 'Data'));
    if (method) values.set(getter, returnedConstant(method, source));
    else if (hasLombokGetter) values.set(getter, valueOfField(field));
  }
  return values;
}

/** The names under which a bean of the type can be injected. */
function injectableAs(type: Type): string[] {
  const all = ancestors(type);
  const [product] = keysOf(type).has('FactoryBean')
    ? (all.find(({ key }) => /^(Abstract|Smart)?FactoryBean$/.test(key))?.args ?? [])
    : [];
  const generic = all.flatMap((each) => {
    if (!each.args.length && !each.source?.typeParameters.length) return [];
    // Spring falls back on a bean whose type arguments are open.
    return signature(each) === each.key ? `${each.key}<?>` : signature(each);
  });
  // The runtime would call their methods, which have no bearing on the order.
  const own = [...keysOf(type)].filter(
    (key) => !/^(\w+Aware|DisposableBean|AutoCloseable)$/.test(key),
  );
  return [...own, ...generic, ...(product && !product.open ? [product.key] : [])];
}

function declaredMembers(
  level: Type,
  leaf: JavaClass,
  shape: Shape,
  javax: boolean,
): DeclaredMembers {
  const scope = level.source!;
  const bindings = level.args;
  const members: Required<Omit<DeclaredMembers, 'preDestroy'>> = {
    fields: [],
    setters: [],
    postConstruct: [],
  };
  for (const field of injectedFields(scope, javax)) {
    if (injectionMark(field, scope)!.type.key === 'Value') continue;
    const dependency = injectionPoint(field, { scope, bindings, via: 'field' });
    shape.points.push(dependency);
    // Nothing reads the stand-in's field, and its own name could be that of a method.
    members.fields.push({ field: 'injected field', dependency });
  }
  for (const method of injectedMethods(scope, leaf, javax)) {
    const site = { scope: method.owner, bindings, via: 'setter', method } as const;
    const parameters = method.parameters.map((each) => injectionPoint(each, site));
    const key = signatureOf(method);
    shape.points.push(...parameters);
    shape.setters.set(key, method);
    shape.type.sources![key] = placeOf(method);
    members.setters.push({ method: key, parameters });
  }
  for (const { markedIn, key, javax } of shape.hooks) {
    if (markedIn === scope) members.postConstruct.push({ method: key, javax });
  }
  return members;
}

/** CommonAnnotationBeanPostProcessor injects `@Resource` members before any `@Autowired` one. */
function resourcesFirst(hierarchy: DeclaredMembers[]): DeclaredMembers[] {
  const part = (byName: boolean): DeclaredMembers[] =>
    hierarchy.map(({ fields, setters, postConstruct }) => ({
      fields: fields?.filter(({ dependency }) => !!dependency.resource === byName),
      setters: setters?.filter(({ parameters: [p] }) => !!p?.resource === byName),
      postConstruct: byName ? [] : postConstruct,
    }));
  return [...part(true), ...part(false)];
}

/**
 * `javax` is whether this version of Spring Boot honours the annotations from there.
 * `otherTypes` are classes that the bean may have instead, whose members count as well.
 */
export function shapeOf(type: Type, hooks: Hook[], javax: boolean, otherTypes: Type[] = []): Shape {
  const { source } = type;
  const keys = keysOf(type);
  const order = source && orderValue(findOnAny(sourceAncestors(source), 'Order', 'Priority'));
  const getterValues = getterValuesOf(source, keys);
  const shape: Shape = {
    type: {
      name: type.key,
      supertypes: [type, ...otherTypes].flatMap(injectableAs),
      priority: source && knownOrder(orderValue(findAnnotation(source, source, 'Priority'))),
      order: knownOrder(order),
      sources: Object.fromEntries(hooks.map(({ key, chain }) => [key, placeOf(chain[0])])),
      listensTo: listenedTo(type),
      eventListeners: hooks
        .filter(({ annotation }) => annotation?.type.key === 'EventListener')
        .map((hook) => ({
          method: hook.key,
          events: hook.events!,
          order: knownOrder(listenerOrder(hook)),
        })),
    },
    hooks,
    points: [],
    setters: new Map(),
    getterValues,
    orderIsUnknown: keys.has('Ordered')
      ? typeof getterValues.get('getOrder') !== 'number'
      : Number.isNaN(order),
  };
  const levels = new Map<string, DeclaredMembers>();
  for (const leaf of [type, ...otherTypes]) {
    for (const level of superclassesOf(leaf))
      if (!levels.has(level.key))
        levels.set(level.key, declaredMembers(level, leaf.source!, shape, javax));
  }
  const hierarchy = [...levels.values()];
  shape.type.hierarchy = shape.points.some(({ resource }) => resource)
    ? resourcesFirst(hierarchy)
    : hierarchy;
  return shape;
}

const nothing = (): void => {};

/** The runtime calls these on a bean that is declared as their interface, as a lambda is. */
const ALWAYS_CALLABLE = ['onStartup', 'setBeanName', 'setEnvironment', 'setApplicationContext'];

/** The object whose methods the runtime calls. They do nothing, since no Java is ever run. */
export function standIn({ hooks, setters, getterValues }: Shape): object {
  const methods: Record<string, () => unknown> = {};
  for (const name of ALWAYS_CALLABLE) methods[name] = nothing;
  for (const { key } of hooks) methods[key] = nothing;
  for (const key of setters.keys()) methods[key] = nothing;
  let running = getterValues.get('isRunning') === true;
  const number = (getter: string): number => {
    const value = getterValues.get(getter);
    return typeof value === 'number' ? value : Ordered.LOWEST_PRECEDENCE;
  };
  methods.getOrder = () => number('getOrder');
  if (getterValues.has('getPhase')) methods.getPhase = () => number('getPhase');
  methods.isAutoStartup = () => getterValues.get('isAutoStartup') !== false;
  methods.isRunning = () => running;
  methods.start = () => void (running = getterValues.get('isRunning') !== false);
  methods.stop = nothing;
  return methods;
}
