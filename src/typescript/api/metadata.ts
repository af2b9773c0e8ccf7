import type { BeanDefinition, ScheduledMethod } from '../../runtime/beans/definitions';

/** What Java's reflection knows and JavaScript forgets. Types are written as in the source. */
export interface Signature {
  /** On a class: its interfaces, such as `ApplicationListener<ContextRefreshedEvent>`. */
  implements?: string[];
  /** On a class or method: the type of each parameter, by name, in order. */
  parameters?: Record<string, string>;
  /** On a field: its type. On a method: its return type. */
  type?: string;
  /** On a `@Bean` method whose return type is a class: that class. */
  returns?(): object;
  line?: number;
}

type Settings = 'name' | 'scope' | 'lazy' | 'primary' | 'qualifier' | 'dependsOn' | 'profiles';

/** What the decorators say about one class, field or method. */
export interface Annotations extends Signature, Partial<Pick<BeanDefinition, Settings>> {
  kind?: DecoratorContext['kind'];
  static?: boolean;
  component?: boolean;
  configuration?: boolean;
  application?: boolean;
  enableAsync?: boolean;
  enableScheduling?: boolean;
  enableCaching?: boolean;
  bean?: Pick<BeanDefinition, 'initMethod' | 'destroyMethod'>;
  autowired?: { required?: boolean };
  value?: string;
  order?: number;
  postConstruct?: { javax?: boolean };
  preDestroy?: { javax?: boolean };
  events?: string[];
  scheduled?: Omit<ScheduledMethod, 'method'>;
  path?: string;
  async?: boolean;
  cacheable?: boolean;
}

export interface ClassMetadata {
  own: Annotations;
  members: Map<string, Annotations>;
}

// Decorators only get their metadata object where this symbol exists, and browsers still lack it.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));
const ANNOTATIONS = Symbol('annotations');

function metadataIn(holder: Record<symbol, unknown>): ClassMetadata {
  if (!Object.hasOwn(holder, ANNOTATIONS)) holder[ANNOTATIONS] = { own: {}, members: new Map() };
  return holder[ANNOTATIONS] as ClassMetadata;
}

export function annotate(context: DecoratorContext, annotations: Annotations): void {
  const { own, members } = metadataIn(context.metadata);
  if (context.kind === 'class') Object.assign(own, annotations);
  else {
    const name = String(context.name);
    const { kind, static: isStatic } = context;
    members.set(name, { ...members.get(name), ...annotations, kind, static: isStatic });
  }
}

export interface Declaration extends ClassMetadata {
  name: string;
}

/** A class and its superclasses, the class itself first. */
export function declarationsOf(type: object): Declaration[] {
  const found: Declaration[] = [];
  for (let each = type; each !== Function.prototype; each = Object.getPrototypeOf(each)) {
    const holder = Object.getOwnPropertyDescriptor(each, METADATA)?.value ?? {};
    found.push({ name: (each as { name: string }).name, ...metadataIn(holder) });
  }
  return found;
}

/** `List<Order>` gives `List`. */
export function rawType(type: string): string {
  return type.replace(/<.*/, '');
}

export function withSuperinterfaces(types: string[]): string[] {
  const parents = { SmartLifecycle: 'Lifecycle', PriorityOrdered: 'Ordered' };
  const implied = Object.entries(parents).filter(([child]) => types.includes(child));
  return [...types, ...implied.map(([, parent]) => parent)];
}

/** Every name that instances of a class go by, the class's own first. */
export function typeNames(type: object): string[] {
  return withSuperinterfaces(
    declarationsOf(type).flatMap(({ name, own }) => [name, ...(own.implements ?? []).map(rawType)]),
  );
}
