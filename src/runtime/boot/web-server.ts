import { ownBean, type Bean } from '../beans/bean';
import type { BeanFactory } from '../beans/bean-factory';
import { BeansException } from '../beans/exceptions';
import { invoke } from '../beans/invocation';
import { Ordered, rankOf, sortByRank } from '../beans/order';
import { Context, type ContextDefinition } from '../context/context';
import {
  ReactiveWebServerInitializedEvent,
  ReadinessState,
  ServletWebServerInitializedEvent,
} from '../context/events';
import { Environment } from '../environment/environment';
import { SpringException } from '../process/exceptions';
import { run } from '../process/run';
import type { Task } from '../process/task';
import { SimulatedThread } from '../process/thread';
import { publishState } from './availability';
import { REQUEST_THREAD, setPort } from './port';

const SERVER_PHASE = Ordered.LOWEST_PRECEDENCE - 2048;
const GRACEFUL_PHASE = Ordered.LOWEST_PRECEDENCE - 1024;
/** What `server.port=0` gives. It differs from run to run, so any is as right as another. */
const SOME_FREE_PORT = 49152;

export interface WebServerDefinition {
  /** The web server, if there is one, is that of WebFlux. */
  reactive?: boolean;
  /** The lifecycle phase in which the port opens, for a release that has another. */
  serverPhase?: number;
}

/** ServletWebServerApplicationContext. A reactive server differs only in its event, and in having no servlet context. */
export class WebServerContext extends Context {
  #destroyServer?: () => void;

  constructor(
    environment: Environment,
    private readonly server: WebServerDefinition,
  ) {
    super(environment);
  }

  protected override *doRefresh(definition: ContextDefinition): Task {
    try {
      yield* super.doRefresh(definition);
    } catch (error) {
      this.#destroyServer?.();
      throw error;
    }
  }

  protected override *onRefresh(): Task {
    yield* initialiseServer(this.factory, this.server);
    this.#destroyServer = addServerLifecycle(this, this.server);
  }

  protected override *doClose(): Task {
    if (this.active) yield* publishState(this, ReadinessState.REFUSING_TRAFFIC);
    yield* super.doClose();
    this.#destroyServer?.();
  }
}

/** ServletWebServerApplicationContext#createWebServer: Tomcat starts, with no port yet. */
function* initialiseServer(factory: BeanFactory, { reactive }: WebServerDefinition): Task {
  try {
    const create = (type: string): Task<Bean[]> =>
      factory.getAll(factory.registry.ofType(type), 'the web server needs it early');
    yield* create('WebServerFactoryCustomizer');
    const beans = reactive ? [] : yield* create('ServletContextInitializer');
    if (!reactive) for (const type of ['Servlet', 'Filter', 'ServletListener']) yield* create(type);
    for (const bean of sortByRank(beans, rankOf)) {
      yield* invoke(bean, { hook: 'servlet-context-initializer', method: 'onStartup', args: [{}] });
    }
  } catch (error) {
    const cause = new SpringException('WebServerException', 'Tomcat did not start', error);
    throw new BeansException('ApplicationContextException', 'There is no web server', cause);
  }
}

/** Adds the beans that open and close the port. Gives what destroys the server. */
function addServerLifecycle(
  context: Context,
  { reactive, serverPhase = SERVER_PHASE }: WebServerDefinition,
): () => void {
  const { factory } = context;
  // Boot parks a thread for as long as Tomcat is up, which keeps the process alive.
  const container = new SimulatedThread('container');
  run.threads.add(container);

  // Either bean closes the port when it stops; graceful shutdown normally gets there first.
  const stop = (): void => setPort(factory, false);
  function* start(): Task {
    setPort(factory, true);
    const port = Number(factory.environment.getProperty('server.port', '8080')) || SOME_FREE_PORT;
    for (let each: BeanFactory | undefined = factory; each; each = each.parent) {
      Environment.setProperty(each.environment, 'local.server.port', String(port));
    }
    const Initialized = reactive
      ? ReactiveWebServerInitializedEvent
      : ServletWebServerInitializedEvent;
    yield* context.publish(new Initialized());
  }
  function drain(): void {
    if ([...run.threads].some(({ name }) => name === REQUEST_THREAD)) {
      run.refuse('Graceful shutdown with a request in progress is not modelled.');
    }
    stop();
  }
  factory.registry.add(lifecycleBean('webServerGracefulShutdown', GRACEFUL_PHASE, { stop: drain }));
  factory.registry.add(lifecycleBean('webServerStartStop', serverPhase, { start, stop }));
  return () => {
    stop();
    run.threads.delete(container);
  };
}

type Hooks = Partial<Record<'start' | 'stop', () => Task | void>>;

/** One of Spring's own lifecycle beans. */
function lifecycleBean(name: string, phase: number, hooks: Hooks): Bean {
  let running = false;
  const start = (): Task | void => ((running = true), hooks.start?.());
  const stop = (): Task | void => ((running = false), hooks.stop?.());
  const target = { start, stop, getPhase: () => phase, isRunning: () => running };
  return ownBean(name, target, { supertypes: ['SmartLifecycle', 'Lifecycle'] });
}
