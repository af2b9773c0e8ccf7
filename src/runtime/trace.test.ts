import {
  ApplicationFailedEvent,
  ApplicationReadyEvent,
  ApplicationStartedEvent,
  Bean,
  Component,
  Configuration,
  ContextRefreshedEvent,
  DependsOn,
  EventListener,
  GetMapping,
  httpGet,
  Lazy,
  PostConstruct,
  PreDestroy,
  println,
  RestController,
  type ApplicationAvailability,
  type ApplicationListener,
  type BeanPostProcessor,
  type CommandLineRunner,
  type Lifecycle,
  type ServletContextInitializer,
  type SmartInitializingSingleton,
  type SmartLifecycle,
} from 'boot-order';
import { expect, test } from 'vitest';
import { failure, logs, start, story } from '../dev/testing/traces';
import { isObservation, stepLabel } from '../trace/labels';

/** Each step as the timeline has it: stage, nesting, name and reason. */
function explained({ steps }) {
  return steps.map((step) => {
    const name = isObservation(step)
      ? stepLabel(step)
      : [step.kind, step.bean ?? step.name, step.state].filter(Boolean).join(' ');
    return `${step.stage}: ${'. '.repeat(step.depth)}${name}${step.reason ? ` (${step.reason})` : ''}`;
  });
}

class Switch {
  on = false;
  start() {
    this.on = true;
  }
  stop() {
    this.on = false;
  }
  isRunning() {
    return this.on;
  }
}

test('a whole run says where each step is and why', async () => {
  @Component
  @Lazy
  class Broker extends Switch implements Lifecycle {}
  @Component
  @DependsOn('schema')
  class Consumer extends Switch implements SmartLifecycle, SmartInitializingSingleton {
    constructor(readonly broker: Broker) {
      super();
    }
    getPhase = () => -1;
    afterSingletonsInstantiated() {}
  }
  @Configuration
  class Setup {
    @Bean({ initMethod: 'start', destroyMethod: 'stop' }) schema(): Switch {
      return new Switch();
    }
  }
  @Component
  class Filters implements ServletContextInitializer {
    onStartup() {}
  }
  @Component
  class Timing implements BeanPostProcessor {}
  @Component
  @Lazy
  class Seeder implements CommandLineRunner {
    run() {}
  }
  @Component
  @Lazy
  class Audit implements ApplicationListener<ContextRefreshedEvent> {
    onApplicationEvent() {}
  }
  @Component
  @Lazy
  class Banner {
    @EventListener(ApplicationStartedEvent, ApplicationReadyEvent) show() {}
  }
  const classes = [Broker, Consumer, Setup, Filters, Timing, Seeder, Audit, Banner];
  const trace = await start(classes, {}, (context) => {
    println('up');
    return context.close();
  });
  expect(explained(trace)).toEqual([
    'prepare: thread main started',
    'prepare: ApplicationStartingEvent',
    'prepare: ApplicationEnvironmentPreparedEvent',
    'prepare: ApplicationContextInitializedEvent',
    'prepare: ApplicationPreparedEvent',
    'post-processors: bean timing creating (post-processors are created first)',
    'post-processors: . new timing',
    'post-processors: bean timing ready',
    'web-server: bean filters creating (the web server needs it early)',
    'web-server: . new filters',
    'web-server: bean filters ready',
    'web-server: filters.onStartup()',
    'singletons: bean app creating (it is next in the order of registration)',
    'singletons: bean app ready',
    'singletons: . bean schema creating (consumer names it in @DependsOn)',
    'singletons: . . bean setup creating (it declares the @Bean method for schema)',
    'singletons: . . . new setup',
    'singletons: . . bean setup ready',
    'singletons: . . new schema',
    'singletons: . . schema.start()',
    'singletons: . bean schema ready',
    'singletons: bean consumer creating (it is next in the order of registration)',
    'singletons: . bean broker creating (consumer needs it)',
    'singletons: . . new broker',
    'singletons: . bean broker ready',
    'singletons: . new consumer',
    'singletons: bean consumer ready',
    'after-singletons: consumer.afterSingletonsInstantiated()',
    'lifecycle: broker.start() (consumer depends on it)',
    'lifecycle: consumer.start() (its phase is -1)',
    'lifecycle: . port opens',
    'lifecycle: . ServletWebServerInitializedEvent',
    'refreshed: ContextRefreshedEvent',
    'refreshed: bean audit creating (it listens for ContextRefreshedEvent)',
    'refreshed: . new audit',
    'refreshed: bean audit ready',
    'refreshed: . audit.onApplicationEvent(ContextRefreshedEvent)',
    'started: ApplicationStartedEvent',
    'started: . bean banner creating (it listens for ApplicationStartedEvent)',
    'started: . . new banner',
    'started: . bean banner ready',
    'started: . banner.show(ApplicationStartedEvent)',
    'started: LivenessState.CORRECT',
    'runners: bean seeder creating (every runner exists before the first runs)',
    'runners: . new seeder',
    'runners: bean seeder ready',
    'runners: seeder.run()',
    'ready: ApplicationReadyEvent',
    'ready: . banner.show(ApplicationReadyEvent)',
    'ready: ReadinessState.ACCEPTING_TRAFFIC',
    'running: log: up',
    'shutdown: ReadinessState.REFUSING_TRAFFIC',
    'shutdown: ContextClosedEvent',
    'shutdown: . port closes',
    'shutdown: consumer.stop() (it depends on broker)',
    'shutdown: broker.stop() (its phase is 0)',
    'shutdown: bean audit destroyed',
    'shutdown: schema.stop()',
    'shutdown: bean schema destroyed',
    'shutdown: bean timing destroyed',
    'shutdown: bean filters destroyed',
    'shutdown: bean app destroyed',
    'shutdown: bean setup destroyed',
    'shutdown: bean broker destroyed',
    'shutdown: bean consumer destroyed',
    'shutdown: bean banner destroyed',
    'shutdown: bean seeder destroyed',
    'running: thread main ended',
  ]);
});

test('a failed refresh shows the failure before the clean-up', async () => {
  @Component
  class A implements ApplicationListener<ApplicationFailedEvent> {
    @PreDestroy close() {
      throw new Error('logged');
    }
    onApplicationEvent(event) {
      println(`${event instanceof ApplicationFailedEvent} ${event.getException().name}`);
    }
  }
  @Component
  class B {
    @PostConstruct init() {
      throw new Error('fatal');
    }
  }
  expect(explained(await start([A, B])).slice(10)).toEqual([
    'singletons: bean b creating (it is next in the order of registration)',
    'singletons: . new b',
    'singletons: . b.init()',
    'singletons: bean b failed',
    'singletons: error (the refresh is cancelled)',
    'failure: a.close()',
    'failure: error (Spring logs it and carries on)',
    'failure: bean a destroyed',
    'failure: bean app destroyed',
    'failure: ApplicationFailedEvent',
    'failure: . a.onApplicationEvent(ApplicationFailedEvent)',
    'failure: . . log: true BeanCreationException',
    'failure: thread main ended',
  ]);
});

test('a failed runner, a failed start and a failed web server each say so', async () => {
  const boom = () => {
    throw new Error('boom');
  };
  @Component
  class Runner implements CommandLineRunner {
    run = boom;
  }
  @Component
  class Starter extends Switch implements SmartLifecycle {
    start = boom;
  }
  @Component
  class Filters implements ServletContextInitializer {
    onStartup = boom;
  }
  expect(explained(await start([Runner]))).toContain('runners: error (the start fails)');
  expect(failure(await start([Starter]))).toEqual([
    'ApplicationContextException: starter did not start',
    'RuntimeException: boom',
  ]);
  expect(failure(await start([Filters]))).toEqual([
    'ApplicationContextException: There is no web server',
    'WebServerException: Tomcat did not start',
    'RuntimeException: boom',
  ]);
});

test('ties are marked, with all that they do, and can be picked in any order', async () => {
  @Component
  class A implements CommandLineRunner {
    @PostConstruct one() {}
    @PostConstruct two() {}
    run() {
      println('a');
    }
  }
  @Component
  class B implements CommandLineRunner {
    @PostConstruct alone() {}
    @EventListener(ApplicationReadyEvent) x() {}
    @EventListener(ApplicationReadyEvent) y() {}
    run() {}
  }
  const { steps } = await start([A, B]);
  expect(
    steps
      .filter(({ tie }) => tie)
      .map((step) => [stepLabel(step), step.tie.group, step.tie.member]),
  ).toEqual([
    ['a.one()', 0, 0],
    ['a.two()', 0, 1],
    ['a.run()', 1, 0],
    ['log: a', 1, 0],
    ['b.run()', 1, 1],
    ['b.x(ApplicationReadyEvent)', 2, 0],
    ['b.y(ApplicationReadyEvent)', 2, 1],
  ]);
  expect(story(await start([A, B], { pickTied: (tied) => tied.length - 1 }))).toEqual([
    'a.two()',
    'a.one()',
    'b.alone()',
    'b.run()',
    'a.run()',
    'log: a',
    'b.y(ApplicationReadyEvent)',
    'b.x(ApplicationReadyEvent)',
  ]);
  expect((await start([A, B], { pickTied: () => 9 })).steps).toEqual(steps);
});

test('requests are refused, then served whatever readiness says', async () => {
  @RestController
  class Shop implements CommandLineRunner {
    constructor(readonly availability: ApplicationAvailability) {}
    @GetMapping('/state') state() {
      return `${this.availability.getLivenessState()} ${this.availability.getReadinessState()}`;
    }
    @GetMapping('/broken') broken() {
      throw new Error('boom');
    }
    @PostConstruct init() {
      println(`${httpGet('/state')}, ${this.state()}`);
    }
    run() {
      println(`${httpGet('/state')}, ${httpGet('/broken')}, ${httpGet('/none')}`);
    }
  }
  const trace = await start([Shop], {}, () => println(httpGet('/state')));
  expect(logs(trace)).toEqual([
    'connection refused, BROKEN REFUSING_TRAFFIC',
    'CORRECT REFUSING_TRAFFIC, 500, 404',
    'CORRECT ACCEPTING_TRAFFIC',
  ]);
  expect(story(trace).slice(-2)).toEqual(['[http] shop.state()', 'log: CORRECT ACCEPTING_TRAFFIC']);
  expect(explained(trace)).toContain('runners: . error (the request gets status 500)');
});

test('a trace is plain data, and the same each time', async () => {
  @Component
  class A {}
  const trace = await start([A]);
  expect(JSON.parse(JSON.stringify(await start([A])))).toEqual(trace);
});
