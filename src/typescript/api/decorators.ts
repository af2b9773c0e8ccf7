import type { Class } from '../../runtime/context/application-context';
import { interfacesOf } from '../../runtime/context/publication';
import { annotate, rawType, type Annotations, type Signature } from './metadata';

export type Decorator = (target: unknown, context: DecoratorContext) => void;

/** Usable bare, as `@Bean`, or with arguments, as `@Bean({ initMethod: 'open' })`. */
export type Annotation<Arguments extends unknown[]> = Decorator &
  ((...args: Arguments) => Decorator);

function marker(annotations: Annotations): Decorator {
  return (_, context) => {
    annotate(context, annotations);
    // As in Java, a field is null until it is injected.
    const injected = annotations.autowired ?? annotations.value;
    return context.kind === 'field' && injected ? (initial: unknown) => initial ?? null : undefined;
  };
}

function annotation<Arguments extends unknown[]>(
  read: (...args: Arguments) => Annotations,
): Annotation<Arguments> {
  return ((...args: Arguments) => {
    const context = args[1] as DecoratorContext | undefined;
    const bare = typeof context === 'object' && 'kind' in context;
    return bare ? marker((read as () => Annotations)())(args[0], context) : marker(read(...args));
  }) as Annotation<Arguments>;
}

const stereotype = (name?: string): Annotations => ({ component: true, name });
export const Component = annotation(stereotype);
export const Service = annotation(stereotype);
export const Repository = annotation(stereotype);
export const RestController = annotation(stereotype);
export const Configuration = marker({ component: true, configuration: true });
export const SpringBootApplication = marker({ application: true, configuration: true });

export const Bean = annotation(
  ({ name, ...bean }: { name?: string; initMethod?: string; destroyMethod?: string } = {}) => ({
    name,
    bean,
  }),
);

export const Autowired = annotation((autowired: { required?: boolean } = {}) => ({ autowired }));
export const Value = (value: string): Decorator => marker({ value });
export const Qualifier = (qualifier: string): Decorator => marker({ qualifier });
export const Primary = marker({ primary: true });
export const Scope = (scope: 'singleton' | 'prototype'): Decorator => marker({ scope });
export const DependsOn = (...dependsOn: string[]): Decorator => marker({ dependsOn });
export const Profile = (...profiles: string[]): Decorator => marker({ profiles });
export const Order = (order: number): Decorator => marker({ order });

export const Lazy = annotation((lazy: boolean = true) => ({ lazy }));
/** Stands for `@Lazy` on a parameter, where TypeScript allows no decorator. */
export type Lazy<T> = T;

export const PostConstruct = marker({ postConstruct: {} });
export const PreDestroy = marker({ preDestroy: {} });
/** The annotations from before Jakarta EE: `@javax.PostConstruct`. */
export const javax = {
  PostConstruct: marker({ postConstruct: { javax: true } }),
  PreDestroy: marker({ preDestroy: { javax: true } }),
};

/** With no classes given, the method listens for the type of its parameter. */
export const EventListener = annotation((...events: Class[]) => ({
  events: events.map(({ name }) => name),
}));

export const Scheduled = (scheduled: {
  initialDelay?: number;
  fixedDelay?: number;
  fixedRate?: number;
}): Decorator => marker({ scheduled });
export const GetMapping = (path: string): Decorator => marker({ path });
export const Async = marker({ async: true });
/** Each method has a cache of its own, whatever the name. */
export const Cacheable: (cacheName: string) => Decorator = () => marker({ cacheable: true });
export const EnableAsync = marker({ enableAsync: true });
export const EnableScheduling = marker({ enableScheduling: true });
export const EnableCaching = marker({ enableCaching: true });

/** States the types of a class or member. Boot Order's compile step adds it from the source. */
export function Types(signature: Signature): Decorator {
  return (target, context) => {
    annotate(context, signature);
    if (signature.implements) interfacesOf.set(target as object, signature.implements.map(rawType));
  };
}
