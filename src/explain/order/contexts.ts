import type { Instance } from '../../java/source/instances';
import { impliedMethod, type JavaClass } from '../../java/source/model';
import { resolveType, typeOfClass } from '../../java/source/types';
import type { BeanDefinition } from '../../runtime/beans/definitions';
import { Ordered } from '../../runtime/beans/order';
import type { ApplicationDefinition } from '../../runtime/boot/application-definition';
import type { Bean } from '../beans/bean';
import { discover } from '../beans/discovery';
import { refreshScope } from '../beans/refresh-scope';
import { register, type Registered } from '../beans/registration';
import { describeInstance } from '../beans/returned';
import { shapeOf, standIn } from '../beans/shape';
import type { Application } from '../project/application';
import { isBefore } from '../project/boot-version';
import type { ContextSetup } from '../project/launch';

/** One context of an application, ready for the runtime. */
export interface Context extends Registered {
  definition: ApplicationDefinition;
}

const BOOT_2_SERVER_PHASE = Ordered.LOWEST_PRECEDENCE - 1;

/** A class that is not in the source, and whose steps are left out. */
function placeholder(name: string, imports: BeanDefinition[] = []): BeanDefinition {
  return { name, type: { name }, create: () => ({}), imports, lazy: true, quiet: true };
}

/** A listener that is handed to SpringApplication. It is no bean, so only its event counts. */
function outsideListener(instance: Instance, scope: JavaClass, index: number): Bean[] {
  const { lambda } = instance;
  const listener = resolveType('ApplicationListener', scope);
  const [event] = lambda?.parameters.map(({ type }) => resolveType(type, scope)) ?? [];
  const declared =
    instance.type?.key === listener.key
      ? instance.type
      : { ...listener, args: event ? [event] : [] };
  const creator = lambda ?? impliedMethod(scope, 'constructor', scope.line);
  const { type, hooks } = describeInstance(instance, declared, creator);
  const { source } = type;
  if (!lambda && !source) return [];
  const heard = hooks.filter(({ kind, annotation }) => kind === 'event-listener' && !annotation);
  const shape = shapeOf(type, heard, false);
  const name = !source ? 'lambda' : /\$\d+$/.test(source.binaryName) ? 'anonymous' : source.name;
  const id = `${name} (listener ${index + 1})`;
  const declaration = source ?? creator;
  const fixed = {
    parameters: [],
    settings: {},
    dependsOn: [],
    conditional: false,
    outside: true,
  };
  return [
    {
      ...fixed,
      name,
      id,
      declaration,
      creator,
      type,
      shape,
      declared: { ...shape.type, name: id },
    },
  ];
}

function defineContext(application: Application, setup: ContextSetup, parent?: Context): Context {
  const { launch, web, lazy, allowsCycles, modelledRelease } = application;
  const discovered = discover(application, setup.sources);
  const registered = register(discovered, application, parent?.ids);
  const { beans, sources, scanned, automatic } = registered;

  const fromFactories = application.factoryListeners.map((type) => ({
    type: typeOfClass(type),
    exact: true,
  }));
  const outside = [...fromFactories, ...setup.listeners].flatMap((instance, index) =>
    outsideListener(instance, launch.main ?? instance.type!.source!, index),
  );
  const definition: ApplicationDefinition = {
    sources: [
      ...(sources.length ? sources : [placeholder('the main class')]),
      placeholder('the auto-configuration', automatic),
    ],
    scanned,
    autoConfigured: refreshScope(beans, application),
    listeners: outside.map(({ declared, shape }) => ({ type: declared, instance: standIn(shape) })),
    properties: {
      'spring.main.web-application-type': web === 'none' ? 'none' : 'servlet',
      'spring.main.lazy-initialization': String(lazy),
      'spring.main.allow-circular-references': String(allowsCycles),
    },
    reactive: web === 'reactive',
    serverPhase: isBefore(modelledRelease, '3.0') ? BOOT_2_SERVER_PHASE : undefined,
    priorityBeforeName: isBefore(modelledRelease, '3.4'),
    parent: parent?.definition,
  };
  return { ...registered, beans: [...beans, ...outside], definition };
}

/** Parents first. */
export function defineContexts(application: Application): Context[] {
  const contexts: Context[] = [];
  for (const setup of application.launch.contexts) {
    contexts.push(defineContext(application, setup, contexts.at(-1)));
  }
  return contexts;
}
