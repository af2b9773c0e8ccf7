import {
  ApplicationFailedEvent,
  ApplicationReadyEvent,
  Async,
  Autowired,
  Bean,
  Component,
  Configuration,
  ContextClosedEvent,
  DependsOn,
  EnableAsync,
  EventListener,
  Lazy,
  PostConstruct,
  PreDestroy,
  println,
  Scheduled,
  Scope,
  simulate,
  SpringApplicationBuilder,
  Thread,
  type ApplicationContext,
  type ApplicationEvent,
  type ApplicationListener,
  type CommandLineRunner,
  type SmartLifecycle,
} from 'boot-order';
import { expect, test } from 'vitest';
import { failure, labels, logs, NON_WEB, start, story } from '../../dev/testing/traces';

@Configuration
@EnableAsync
class Enabled {}

@Component
class Worker {
  @Async async work() {
    await Thread.sleep(100);
    println('done');
  }
}

test('the executor waits for its tasks in its own phase', async () => {
  const phased = (name, phase) => {
    @Component(name)
    class Phased implements SmartLifecycle {
      getPhase = () => phase;
      isRunning = () => true;
      start() {}
      stop() {}
    }
    return Object.defineProperty(Phased, 'name', { value: name });
  };
  const classes = [Enabled, Worker, phased('above', 2 ** 30), phased('below', 2 ** 30 - 2)];
  const trace = await start(classes, {}, (context) => {
    context.getBean(Worker).work();
    return context.close();
  });
  expect(story(trace).filter((label) => !label.includes('work()'))).toEqual([
    'above.stop()',
    '[task-1] log: done',
    'below.stop()',
  ]);
});

test('a start that fails in an earlier phase waits for the tasks of an executor in use', async () => {
  @Component
  class Starter implements SmartLifecycle {
    @Autowired worker: Worker;
    getPhase = () => 0;
    isRunning = () => false;
    @PostConstruct init() {
      this.worker.work();
    }
    start() {
      throw new Error('boom');
    }
    @PreDestroy close() {}
  }
  const trace = await start([Enabled, Worker, Starter]);
  expect(story(trace).slice(-2)).toEqual(['[task-1] log: done', 'starter.close()']);
});

test('a @Bean method that sleeps gives its bean when it wakes', async () => {
  class Pool {
    @PostConstruct open() {}
  }
  @Configuration
  class Config {
    @Bean async pool(): Promise<Pool> {
      await Thread.sleep(50);
      return new Pool();
    }
  }
  const { steps } = await start([Config]);
  expect(steps.find(({ method }) => method === 'open').time).toBe(50);
});

test('a daemon works on during the shutdown hook, and no longer', async () => {
  @Component
  class Slow {
    @PreDestroy async close() {
      await Thread.sleep(25);
    }
  }
  const trace = await start([Slow], NON_WEB, () => {
    const daemon = new Thread(async () => {
      for (let tick = 1; ; tick++) await Thread.sleep(10).then(() => println(`${tick}`));
    }, 'daemon');
    daemon.setDaemon(true);
    daemon.start();
  });
  expect(story(trace)).toEqual([
    '[shutdown-hook] slow.close()',
    '[daemon] log: 1',
    '[daemon] log: 2',
  ]);
});

test('the shutdown hook gives other threads a turn between destroy callbacks', async () => {
  @Component
  class First {
    @PreDestroy close() {}
  }
  @Component
  class Second {
    @PreDestroy close() {
      new Thread(() => println('flushed'), 'flusher').start();
    }
  }
  expect(story(await start([First, Second], NON_WEB))).toEqual([
    '[shutdown-hook] second.close()',
    '[flusher] log: flushed',
    '[shutdown-hook] first.close()',
  ]);
});

test('the port closes in the sequence of main, whichever thread closes it', async () => {
  const { steps } = await start([], {}, (context) => new Thread(() => context.close()).start());
  expect(steps.findLast(({ kind }) => kind === 'port')).toMatchObject({
    open: false,
    thread: 'main',
  });
});

test('closing from a closed listener does not close twice, and beans stay at hand', async () => {
  @Component
  class Closer {
    constructor(readonly context: ApplicationContext) {}
    @EventListener(ContextClosedEvent) again() {
      this.context.close();
    }
    @PreDestroy last() {
      println(`${this.context.getBean(Later).closed}`);
    }
  }
  @Component
  class Later {
    closed = false;
    @PreDestroy close() {
      this.closed = true;
    }
  }
  expect(story(await start([Closer, Later], NON_WEB, (context) => context.close()))).toEqual([
    'closer.again(ContextClosedEvent)',
    'later.close()',
    'closer.last()',
    'log: true',
  ]);
});

test("a child's failed runner is reported to the parent; a failed ready listener to nobody", async () => {
  class Parent {
    @EventListener(ApplicationFailedEvent) failed() {}
  }
  class Runner implements CommandLineRunner {
    run() {
      throw new Error('boom');
    }
  }
  class Ready {
    @EventListener(ApplicationReadyEvent) ready() {
      throw new Error('boom');
    }
  }
  const withChild = (child) =>
    simulate(() => new SpringApplicationBuilder(Parent).child(child).run());
  expect(story(await withChild(Runner))).toEqual([
    'runner.run()',
    'parent.failed(ApplicationFailedEvent)',
  ]);
  const ready = await withChild(Ready);
  expect(failure(ready)).toEqual(['RuntimeException: boom']);
  expect(labels(ready)).not.toContain('ApplicationFailedEvent');
  expect(labels(ready)).toContain('port closes');
});

test('a child goes with its parent from the moment that it hears of one', async () => {
  class Parent {
    @PreDestroy close() {}
  }
  class Child implements ApplicationListener<ApplicationEvent> {
    @Autowired context: ApplicationContext;
    onApplicationEvent(event) {
      if (event.constructor.name === 'ParentContextAvailableEvent')
        this.context.getParent().close();
    }
    @PreDestroy close() {}
  }
  const trace = await simulate(() => new SpringApplicationBuilder(Parent).child(Child).run());
  expect(story(trace).filter((label) => label.endsWith('close()'))).toEqual([
    'child.close()',
    'parent.close()',
  ]);
});

test('a bad command line fails before there is a context', async () => {
  const trace = await start([], { args: ['--=x'] });
  expect(labels(trace)).toEqual(['ApplicationStartingEvent', 'ApplicationFailedEvent']);
  expect(failure(trace)).toEqual(['IllegalArgumentException: The option --=x has no name']);
});

test('@DependsOn is not followed again in a prototype cycle, and may create the bean itself', async () => {
  @Component
  @Scope('prototype')
  class Token {}
  @Component
  @Scope('prototype')
  @DependsOn('token')
  class Loop {
    @Autowired next: Loop;
  }
  const cycle = await start([Token, Loop], {}, (context) => context.getBean(Loop));
  expect(labels(cycle).slice(-2)).toEqual(['new token', 'new loop']);

  @Component
  @DependsOn('helper')
  class Main {}
  @Component
  @Lazy
  class Helper {
    constructor(readonly context: ApplicationContext) {}
    @PostConstruct init() {
      this.context.getBean(Main);
    }
  }
  const trace = await start([Main, Helper], {
    args: ['--spring.main.allow-circular-references=true'],
  });
  expect(labels(trace).filter((label) => label === 'new main')).toHaveLength(1);
});

test('@Scheduled spares a bean from lazy initialisation only if it is enabled', async () => {
  @Component
  class Job {
    @Scheduled({ fixedRate: 1 }) run() {}
  }
  const args = ['--spring.main.lazy-initialization=true'];
  expect(labels(await start([Job], { args }))).not.toContain('new job');
});

test('publishEvent and getBean give other threads no turn', async () => {
  @Component
  @Lazy
  class Listener {
    @PostConstruct init() {}
    @EventListener(String) on() {}
  }
  const trace = await start([Listener], {}, (context) => {
    new Thread(() => println('other'), 'other').start();
    context.getBean(Listener);
    context.publishEvent('text');
    println('main');
  });
  expect(logs(trace)).toEqual(['main', 'other']);
});
