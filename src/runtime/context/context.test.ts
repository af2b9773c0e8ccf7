import {
  AnnotationConfigApplicationContext,
  ApplicationEvent,
  Async,
  Autowired,
  Bean,
  Component,
  Configuration,
  ContextClosedEvent,
  EnableAsync,
  EnableScheduling,
  EventListener,
  Exception,
  GetMapping,
  httpGet,
  Lazy,
  Order,
  PostConstruct,
  PreDestroy,
  Primary,
  println,
  Scheduled,
  Scope,
  simulate,
  SpringApplication,
  SpringApplicationBuilder,
  Thread,
  type ApplicationContext,
  type ApplicationContextAware,
  type ApplicationEnvironmentPreparedEvent,
  type ApplicationListener,
  type ApplicationReadyEvent,
  type ApplicationRunner,
  type AvailabilityChangeEvent,
  type BeanNameAware,
  type CommandLineRunner,
  type ContextRefreshedEvent,
  type EnvironmentAware,
  type Ordered,
  type ReadinessState,
  type SmartLifecycle,
} from 'boot-order';
import { describe, expect, test } from 'vitest';
import { failure, labels, logs, NON_WEB, refusal, start, story } from '../../dev/testing/traces';

class Switch implements SmartLifecycle {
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

interface Store {
  readonly id: string;
}

// A comparison with Spring lets the recording settle ties, so it cannot see a tie too many.
test('runners with different ranks are in order and not tied', async () => {
  @Component
  class A implements CommandLineRunner {
    run() {}
  }
  @Component
  @Order(2)
  class B implements ApplicationRunner {
    run() {}
  }
  @Component
  @Order(9)
  class C implements CommandLineRunner, Ordered {
    getOrder = () => 1;
    run() {}
  }
  @Configuration
  class Config {
    @Bean @Order(0) d(): CommandLineRunner {
      return new A();
    }
  }
  const trace = await start([A, B, C, Config]);
  expect(story(trace)).toEqual(['d.run()', 'c.run()', 'b.run()', 'a.run()']);
  expect(trace.steps.filter(({ tie }) => tie)).toEqual([]);
});

test('only Boot 4 stops lifecycle beans after a refresh listener throws', async () => {
  @Component
  class Consumer extends Switch {
    @EventListener refreshed(event: ContextRefreshedEvent) {
      throw new Error(`${event.getApplicationContext().isRunning()}`);
    }
  }
  const [newer, older] = [await start([Consumer]), await start([Consumer], { boot: '3.5' })];
  expect(story(newer).at(-1)).toBe('consumer.stop()');
  expect(story(older)).not.toContain('consumer.stop()');
  expect(failure(older)).toEqual(['RuntimeException: true']);
});

test('lifecycle dependencies start in the order of injection, unless they opt out', async () => {
  @Component
  class Late extends Switch {}
  @Component
  class Manual extends Switch {
    isAutoStartup = () => false;
  }
  @Component
  class Other extends Switch {}
  @Component
  class First extends Switch {
    getPhase = () => 0;
    constructor(
      readonly other: Other,
      readonly manual: Manual,
      readonly late: Late,
    ) {
      super();
    }
  }
  expect(story(await start([First, Late, Manual, Other]))).toEqual([
    'other.start()',
    'late.start()',
    'first.start()',
  ]);
});

test('a lazy @Bean that is declared as a SmartLifecycle is started', async () => {
  @Configuration
  class Config {
    @Bean @Lazy feed(): SmartLifecycle {
      return new Switch();
    }
  }
  expect(story(await start([Config]))).toEqual(['feed.start()']);
});

test('the context tells its state, and a failed start() stops nothing', async () => {
  @Component
  class Consumer extends Switch {}
  @Component
  class Faulty extends Switch {
    isAutoStartup = () => false;
    start() {
      throw new Error('boom');
    }
  }
  const trace = await start([Consumer, Faulty], { args: ['--a=b'] }, async (context) => {
    const state = () => println(`${context.isActive()} ${context.isRunning()}`);
    println(`${context.getParent()} ${context.getEnvironment().getProperty('a')}`);
    await context.stop();
    state();
    expect(() => context.start()).toThrow('faulty did not start');
    println(`${context.getBean(Consumer).on}`);
    await context.close();
    state();
    context.publishEvent(null);
  });
  expect(logs(trace)).toEqual(['null b', 'true false', 'true', 'false false']);
  expect(failure(trace)).toEqual(['IllegalArgumentException: An event cannot be null']);
});

test('Aware setters come before @PostConstruct, in a fixed order', async () => {
  @Component
  class Knowing implements ApplicationContextAware, EnvironmentAware, BeanNameAware {
    @PostConstruct init() {}
    setApplicationContext = (context) => println(`${context.isActive()}`);
    setEnvironment = (environment) => println(`${environment.getDefaultProfiles()}`);
    setBeanName = println;
  }
  expect(story(await start([Knowing]))).toEqual([
    'log: knowing',
    'log: default',
    'log: true',
    'knowing.init()',
  ]);
});

test('events give their environment, context and state', async () => {
  class Early implements ApplicationListener<ApplicationEnvironmentPreparedEvent> {
    onApplicationEvent = (event) => println(event.getEnvironment().getProperty('a'));
  }
  @Component
  class Late {
    @EventListener ready(event: ApplicationReadyEvent) {
      println(`${event.getApplicationContext().isActive()}`);
    }
    @EventListener state(event: AvailabilityChangeEvent<ReadinessState>) {
      println(event.getState());
    }
  }
  const trace = await simulate(() => {
    const application = new SpringApplication([Late]);
    application.addListeners(new Early());
    return application.run(['--a=b']);
  });
  expect(logs(trace)).toEqual(['b', 'true', 'ACCEPTING_TRAFFIC']);
});

test('a checked exception is wrapped, even after a wait, and a TypeError is no null pointer', async () => {
  @Component
  class Runner implements CommandLineRunner {
    async run() {
      await Thread.sleep(1);
      throw new Exception();
    }
  }
  @Component
  class Listener {
    @EventListener(ApplicationEvent) on() {
      throw new Exception('checked', new TypeError('not a function'));
    }
  }
  expect(failure(await start([Runner]))).toEqual([
    'IllegalStateException: A runner threw',
    'Exception: ',
  ]);
  expect(failure(await start([Listener], NON_WEB))).toEqual([
    'UndeclaredThrowableException: A listener threw',
    'Exception: checked',
    'TypeError: not a function',
  ]);
});

describe('self references', () => {
  const cycles = { args: ['--spring.main.allow-circular-references=true'] };

  @Component
  class Wrapper implements Store {
    id = 'wrapper';
    @Autowired inner: Store;
    @Autowired({ required: false }) all: Store[];
    @PostConstruct init() {
      println(`${this.inner.id} ${this.all?.map(({ id }) => id)}`);
    }
  }

  test('a bean gets itself only if there is no other, and never in a list', async () => {
    @Component
    class Disk implements Store {
      id = 'disk';
    }
    expect(logs(await start([Wrapper, Disk]))).toEqual(['disk disk']);
    expect(logs(await start([Wrapper], cycles))).toEqual(['wrapper undefined']);
  });

  test("a class's own @Bean comes last, unless the method is static", async () => {
    class Base {
      @Autowired stores: Store[];
      @PostConstruct init() {
        println(this.stores.map(({ id }) => id).join());
      }
      @Bean own(): Store {
        return { id: 'own' };
      }
    }
    @Configuration
    class Alone extends Base {}
    @Configuration
    class WithStatic extends Base {
      @Bean static shared(): Store {
        return { id: 'shared' };
      }
    }
    expect(logs(await start([Alone], cycles))).toEqual(['own']);
    expect(logs(await start([WithStatic]))).toEqual(['shared']);
  });
});

describe('parent and child', () => {
  const store = (name, id) => {
    @Component(name)
    @Primary
    class Primarily implements Store {
      id = id;
    }
    return Object.defineProperty(Primarily, 'name', { value: id });
  };

  @Component
  class User {
    constructor(one: Store, all: Store[], context: ApplicationContext) {
      println(`${one.id} of ${all.map(({ id }) => id)}, ${context.getParent().getParent()}`);
    }
  }

  test("the child's beans hide the parent's, and its primary wins", async () => {
    const trace = await simulate(() =>
      new SpringApplicationBuilder(store('a', 'hidden'), store('b', 'inherited'))
        .child(User, store('a', 'local'))
        .run(),
    );
    expect(logs(trace)).toEqual(['local of local,inherited, null']);
  });

  test('a plain context allows cycles, is eager, has no port and sends its events up', async () => {
    @Component
    class Listener {
      @EventListener(ContextClosedEvent) closed() {}
    }
    class Loop {
      @Autowired self: Loop;
    }
    const trace = await start([Listener], NON_WEB, (parent) => {
      const child = new AnnotationConfigApplicationContext();
      expect(() => child.getBean(Loop)).toThrow('not yet refreshed');
      child.setParent(parent);
      child.register(Loop);
      child.refresh();
      child.close();
      child.setParent({});
    });
    expect(labels(trace).slice(-4)).toEqual([
      'new loop',
      'ContextRefreshedEvent',
      'ContextClosedEvent',
      'listener.closed(ContextClosedEvent)',
    ]);
    expect(refusal(trace)).toBe('That object is no ApplicationContext.');
  });
});

describe('destruction', () => {
  test('a bean that another @Bean method called for is its dependency', async () => {
    @Configuration
    class Config {
      @Bean({ destroyMethod: 'stop' }) user(): Switch {
        this.pool();
        return new Switch();
      }
      @Bean({ destroyMethod: 'stop' }) pool(): Switch {
        return new Switch();
      }
    }
    const trace = await start([Config], {}, (context) => context.close());
    expect(story(trace).slice(0, 4)).toEqual([
      'pool.start()',
      'user.start()',
      'user.stop()',
      'pool.stop()',
    ]);
    expect(trace.steps.find(({ bean }) => bean === 'pool').reason).toBe('its method is called');
  });

  test('creates no bean', async () => {
    @Component
    @Lazy
    class Unused {}
    @Component
    class Closing {
      constructor(readonly context: ApplicationContext) {}
      @PreDestroy close() {
        this.context.getBean('unused');
      }
    }
    const { steps } = await start([Closing, Unused], NON_WEB);
    expect(steps.find(({ kind }) => kind === 'error').error).toEqual([
      {
        name: 'BeanCreationNotAllowedException',
        message: 'Cannot create unused: the context is destroying its beans',
        bean: 'unused',
      },
    ]);
  });

  test('a failed bean takes with it those that got it early', async () => {
    @Component
    @Lazy
    class Failing {
      @Autowired peer: Peer;
      @PostConstruct init() {
        throw new Error('boom');
      }
    }
    @Component
    @Lazy
    class Peer {
      @Autowired failing: Failing;
      @PreDestroy close() {}
    }
    const args = ['--spring.main.allow-circular-references=true'];
    const trace = await start([Failing, Peer], { args }, (context) => context.getBean(Failing));
    expect(story(trace)).toEqual(['failing.init()', 'peer.close()']);
    expect(failure(trace)[0]).toBe('BeanCreationException: Cannot create failing: init() threw');
    expect(trace.outcome).toMatchObject({ kind: 'failed-alive', threads: ['container'] });
  });

  test('a bean that went with a failed one is created anew', async () => {
    let tries = 0;
    @Component
    @Lazy
    class Flaky {
      @Autowired peer: Peer;
      @PostConstruct init() {
        if (tries++ === 0) throw new Error('boom');
      }
    }
    @Component
    @Lazy
    class Peer {
      @Autowired flaky: Flaky;
    }
    const args = ['--spring.main.allow-circular-references=true'];
    const trace = await start([Flaky, Peer], { args }, (context) => {
      expect(() => context.getBean(Flaky)).toThrow('init() threw');
      context.getBean(Flaky);
    });
    expect(trace.outcome.kind).toBe('ready');
    expect(labels(trace).filter((label) => label === 'new peer')).toHaveLength(2);
  });

  test("a prototype's destroy method is never looked for", async () => {
    @Configuration
    class Config {
      @Bean({ destroyMethod: 'end' }) @Scope('prototype') pool(): Switch {
        return new Switch();
      }
    }
    const trace = await start([Config], {}, (context) => context.getBean('pool'));
    expect([labels(trace).at(-1), trace.outcome.kind]).toEqual(['new pool', 'ready']);
  });

  test('a destroy method must exist', async () => {
    @Configuration
    class Config {
      @Bean({ destroyMethod: 'end' }) pool(): Switch {
        return new Switch();
      }
    }
    expect(failure(await start([Config])).at(-1)).toContain('Switch has no method end()');
  });
});

describe('other threads', () => {
  @Configuration
  @EnableAsync
  @EnableScheduling
  class Enabled {}

  @Component
  class Worker {
    @Async async work() {
      await Thread.sleep(9_000_000).catch(() => println('interrupted'));
    }
  }

  test.each([
    ['1500', 1500],
    ['2m', 120_000],
  ])('a shutdown timeout of %s waits %i ms', async (timeout, millis) => {
    const args = [`--spring.lifecycle.timeout-per-shutdown-phase=${timeout}`];
    const trace = await start([Enabled, Worker], { args }, (context) => {
      context.getBean(Worker).work();
      return context.close();
    });
    expect(trace.steps.find(({ text }) => text === 'interrupted').time).toBe(millis);
  });

  test.each(['PT1S', '-1s', '1sec'])('a shutdown timeout of %s is refused', async (timeout) => {
    const properties = { 'spring.lifecycle.timeout-per-shutdown-phase': timeout };
    const trace = await start([Enabled, Worker], { properties }, (context) => {
      context.getBean(Worker).work();
      return context.close();
    });
    expect(refusal(trace)).toBe('Write spring.lifecycle.timeout-per-shutdown-phase as in 10s.');
  });

  test('a task begins as soon as the hook that submitted it returns', async () => {
    @Component
    class A {
      constructor(readonly worker: Worker) {}
      @PostConstruct init() {
        this.worker.work();
      }
      @PreDestroy close() {
        new Thread(() => println('cleaning'), 'cleaner').start();
      }
    }
    @Component
    class B {
      @PostConstruct init() {}
    }
    const trace = await start([Enabled, Worker, A, B], {}, async (context) => {
      await context.close();
      println('closed');
    });
    expect(story(trace).filter((label) => !label.includes('interrupted'))).toEqual([
      ...['a.init()', '[task-1] worker.work()', 'b.init()'],
      ...['a.close()', '[cleaner] log: cleaning', 'log: closed'],
    ]);
  });

  test('scheduled tasks that are due together keep their order, and end with the closed event', async () => {
    @Component
    class Jobs extends Switch {
      @Scheduled({ fixedRate: 10 }) a() {}
      @Scheduled({ fixedRate: 10 }) b() {}
      async stop() {
        await Thread.sleep(100);
      }
    }
    const trace = await start([Enabled, Jobs], {}, async (context) => {
      await Thread.sleep(5);
      await context.close();
    });
    const scheduled = trace.steps.filter(({ hook }) => hook === 'scheduled');
    expect(scheduled.map(({ method }) => method)).toEqual(['a', 'b']);
  });
});

describe('the port', () => {
  test('belongs to one application', async () => {
    const trace = await start([], {}, () => SpringApplication.run([]));
    expect(failure(trace)).toEqual([
      'ApplicationContextException: webServerStartStop did not start',
      'PortInUseException: Another application has the port',
    ]);
    expect(labels(trace)).not.toContain('port closes');
  });

  test('a request creates a lazy controller, and an empty body is empty', async () => {
    @Component
    @Lazy
    class Ping {
      @GetMapping('/ping') ping() {}
    }
    const trace = await start([Ping], {}, () => println(`[${httpGet('/ping')}]`));
    expect(trace.steps.find(({ bean }) => bean === 'ping').reason).toBe(
      'a request for /ping needs it',
    );
    expect(trace.steps.find(({ method }) => method === 'ping').hook).toBe('request');
    expect(logs(trace)).toEqual(['[]']);
  });
});
