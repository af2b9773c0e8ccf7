import {
  Async,
  Autowired,
  Component,
  Configuration,
  ContextClosedEvent,
  EnableAsync,
  EnableScheduling,
  EventListener,
  Lazy,
  PostConstruct,
  PreDestroy,
  println,
  Scheduled,
  Thread,
  simulate,
  type ApplicationReadyEvent,
  type ServletContextInitializer,
  type SmartLifecycle,
} from 'boot-order';
import { describe, expect, test } from 'vitest';
import { failure, logs, NON_WEB, refusal, start, story } from '../../dev/testing/traces';
import { runApplication } from '../boot/application';
import { run } from '../process/run';
import { bootExecutor, TaskExecutor } from './executor';

@Configuration
@EnableAsync
@EnableScheduling
class Enabled {}

@Configuration
@EnableAsync
class AsyncOnly {}

const timesOf = ({ steps }, method) =>
  steps.filter((step) => step.method === method).map(({ time }) => time);

@Component
class Worker {
  @Async async work(millis: number) {
    println('working');
    if (millis) await Thread.sleep(millis).catch(() => println('interrupted'));
  }
  @Async async handOn(next: Worker) {
    await Thread.sleep(100);
    next.work(0);
  }
}

describe('@Async', () => {
  @Component
  class Mailer {
    @PostConstruct init() {
      this.send(0);
    }
    @Async async send(millis: number) {
      println(`sending on ${Thread.currentThread().getName()}`);
      if (millis) await Thread.sleep(millis).catch(() => println('interrupted'));
    }
  }

  test('applies through the proxy, not on this, and not unless enabled', async () => {
    const send = (context) => void context.getBean(Mailer).send(0);
    expect(logs(await start([Mailer, AsyncOnly], {}, send))).toEqual([
      'sending on main',
      'sending on task-1',
    ]);
    expect(logs(await start([Mailer], {}, send))).toEqual(['sending on main', 'sending on main']);
  });

  test('moves a hook to the pool, which logs its exception', async () => {
    @Component
    class Warmer {
      @Async @EventListener warm(event: ApplicationReadyEvent) {
        throw new Error(event.constructor.name);
      }
    }
    const trace = await start([Warmer, AsyncOnly]);
    expect(story(trace)).toEqual(['[task-1] warmer.warm(ApplicationReadyEvent)']);
    expect(trace.steps.find(({ kind }) => kind === 'error').reason).toBe(
      'Spring logs it and carries on',
    );
    expect(trace.outcome.kind).toBe('ready');
  });

  test('a close waits 30 s for a task, then interrupts it', async () => {
    const closeAfter = (millis) =>
      start([Mailer, AsyncOnly], {}, (context) => {
        context.getBean(Mailer).send(millis);
        return context.close();
      });
    const [quick, slow] = [await closeAfter(1000), await closeAfter(99_000)];
    expect([logs(quick).at(-1), quick.steps.at(-1).time]).toEqual(['sending on task-1', 1000]);
    expect([logs(slow).at(-1), slow.steps.at(-1).time]).toEqual(['interrupted', 30_000]);
  });

  test('an idle pool thread holds the process for a minute', async () => {
    const trace = await start([Mailer, AsyncOnly], NON_WEB, (context) => {
      context.getBean(Mailer).send(0);
    });
    expect([trace.outcome.kind, trace.steps.at(-1).time]).toEqual(['exited', 60_000]);
  });

  test('eight threads take the tasks, and the rest wait in a queue', async () => {
    const sendNine = (millis) =>
      start([Mailer, AsyncOnly], {}, async (context) => {
        for (let i = 0; i < 9; i++) {
          context.getBean(Mailer).send(millis);
          await Thread.sleep(1);
        }
      });
    const trace = await sendNine(0);
    expect(logs(trace).slice(-2)).toEqual(['sending on task-8', 'sending on task-1']);
    const ends = trace.steps.filter(({ name, state }) => name === 'task-1' && state === 'ended');
    expect(ends.map(({ time }) => time)).toEqual([60_008]);
    expect(timesOf(await sendNine(1000), 'send').slice(-2)).toEqual([7, 1000]);
  });
});

describe('@Scheduled', () => {
  @Component
  class Jobs {
    @Scheduled({ fixedRate: 1000, initialDelay: 100 }) async byRate() {
      await Thread.sleep(10);
    }
    @Scheduled({ fixedDelay: 1000, initialDelay: 500 }) async byDelay() {
      await Thread.sleep(10);
    }
    @Scheduled({ initialDelay: 300 }) once() {
      throw new Error('logged');
    }
  }
  const closeAt2500 = async (context) => {
    await Thread.sleep(2500);
    await context.close();
    await Thread.sleep(5000);
  };

  test('keeps its rate or its delay until the context closes', async () => {
    const trace = await start([Jobs, Enabled], {}, closeAt2500);
    expect(timesOf(trace, 'byRate')).toEqual([100, 1100, 2100]);
    expect(timesOf(trace, 'byDelay')).toEqual([500, 1510]);
    expect(timesOf(trace, 'once')).toEqual([300]);
    expect(trace.outcome.kind).toBe('exited');
  });

  test('does nothing unless enabled, and keeps a non-web process up if it is', async () => {
    expect(story(await start([Jobs, AsyncOnly]))).toEqual([]);
    expect((await start([Jobs, Enabled], NON_WEB)).outcome.kind).toBe('ready');
    expect((await start([Enabled], NON_WEB)).outcome.kind).toBe('exited');
  });

  test('starts with the refresh event, even under lazy initialisation', async () => {
    @Component
    class Eager {
      @PostConstruct async init() {
        await Thread.sleep(50);
      }
    }
    @Component
    class Ticker {
      @Scheduled({ fixedRate: 1000 }) tick() {}
    }
    const { steps } = await start([Eager, Ticker, Enabled]);
    expect(steps.find(({ name }) => name === 'scheduling-1').stage).toBe('refreshed');
    expect(timesOf({ steps }, 'tick')).toEqual([50]);
    const lazy = { args: ['--spring.main.lazy-initialization=true'] };
    expect(story(await start([Ticker, Enabled], lazy))).toEqual(['[scheduling-1] ticker.tick()']);
  });

  test('starts fixed rates first, then fixed delays, then single runs', async () => {
    @Component
    class Mixed {
      @Scheduled({ initialDelay: 0 }) once() {}
      @Scheduled({ fixedDelay: 1000 }) byDelay() {}
      @Scheduled({ fixedRate: 1000 }) byRate() {}
    }
    const { steps } = await start([Mixed, Enabled]);
    expect(steps.flatMap(({ hook, method }) => (hook === 'scheduled' ? method : []))).toEqual([
      'byRate',
      'byDelay',
      'once',
    ]);
  });

  test('with @Async is an endless loop on all the threads of the executor', async () => {
    @Component
    class Poller {
      @Async @Scheduled({ fixedRate: 1000 }) poll() {}
    }
    const { steps, outcome } = await start([Poller, Enabled]);
    expect(outcome.kind).toBe('ready');
    expect(steps.filter(({ method }) => method === 'poll').map(({ endless }) => endless)).toEqual(
      Array(8).fill(true),
    );
  });

  test('in a close still makes a single run that falls due, and no repeat', async () => {
    @Component
    class Slow {
      @EventListener(ContextClosedEvent) async closed() {
        await Thread.sleep(2000);
      }
    }
    const trace = await start([Jobs, Slow, Enabled], {}, (context) => context.close());
    expect(['once', 'byRate', 'byDelay'].map((method) => timesOf(trace, method))).toEqual([
      [300],
      [],
      [],
    ]);
    expect(trace.steps.findLast(({ name }) => name === 'scheduling-1')).toMatchObject({
      state: 'ended',
      time: 300,
    });
  });

  test('takes on a lazy bean when that is created', async () => {
    @Component
    @Lazy
    class Late {
      @Scheduled({ initialDelay: 5 }) late() {}
    }
    const trace = await start([Jobs, Late, Enabled], {}, async (context) => {
      await Thread.sleep(20);
      context.getBean(Late);
    });
    expect(timesOf(trace, 'late')).toEqual([25]);
    const started = trace.steps.filter(({ state }) => state === 'started').map(({ name }) => name);
    expect(started).toEqual(['main', 'scheduling-1']);
  });
});

test('an @Async call is a step of its own, and is rejected once the pool is gone', async () => {
  @Component
  class Mailer {
    @Async send() {}
  }
  const trace = await start([Enabled, Mailer], {}, async (context) => {
    const mailer = context.getBean(Mailer);
    mailer.send();
    await context.close();
    mailer.send();
  });
  expect(trace.steps.find(({ method }) => method === 'send').hook).toBe('async');
  expect(failure(trace)).toEqual([
    'TaskRejectedException: The pool is shut down',
    'RejectedExecutionException: The pool is shut down',
  ]);
});

describe('the executor is destroyed after every bean but those that the web server needs', () => {
  class LastWords {
    @Autowired worker: Worker;
    @PreDestroy close() {
      try {
        this.worker.work(0);
        println(`${this.constructor.name}: accepted`);
      } catch (error) {
        println(`${this.constructor.name}: ${error.name}`);
      }
    }
  }
  @Component
  class Eager extends LastWords {}
  @Component
  class Initializer extends LastWords implements ServletContextInitializer {
    onStartup() {}
  }
  @Component
  class Failing {
    constructor() {
      throw new Error('boom');
    }
  }

  @Component
  class FailingAfterCall {
    constructor(worker: Worker) {
      worker.work(0);
      throw new Error('boom');
    }
  }
  const usual = ['Eager: accepted', 'Initializer: TaskRejectedException'];
  const tooLate = ['Eager', 'Initializer'].map(
    (name) => `${name}: BeanCreationNotAllowedException`,
  );

  test.each([
    ['a close', [], usual],
    ['a failed start', [FailingAfterCall], usual],
    ['a failed start, where a first call needs a bean that is not there yet', [Failing], tooLate],
  ])('in %s', async (_, more, expected) => {
    const classes = [Enabled, Worker, Eager, Initializer, ...more];
    const trace = await start(classes, {}, (context) => context.close());
    expect(logs(trace).filter((text) => text !== 'working')).toEqual(expected);
  });
});

test('the scheduler is destroyed after a lazy lifecycle bean, and before eager beans', async () => {
  @Component
  class Job {
    @Scheduled({ initialDelay: 0 }) async run() {
      await Thread.sleep(99_000).catch(() => println('interrupted'));
    }
    @PreDestroy async close() {
      await Thread.sleep(100);
      println('job closed');
    }
  }
  @Component
  @Lazy
  class Feed implements SmartLifecycle {
    isRunning = () => false;
    start() {}
    stop() {}
    @PreDestroy async close() {
      await Thread.sleep(100);
      println('feed closed');
    }
  }
  const trace = await start([Enabled, Job, Feed], {}, async (context) => {
    await Thread.sleep(100);
    await context.close();
  });
  expect(logs(trace)).toEqual(['feed closed', 'interrupted', 'job closed']);
});

// Spring rejects the task or runs it, depending on which listeners have heard of the close.
test('a @Scheduled bean that a close creates is refused', async () => {
  @Component
  @Lazy
  class Late {
    @Scheduled({ initialDelay: 0 }) run() {}
    @EventListener(ContextClosedEvent) closed() {}
  }
  expect(refusal(await start([Enabled, Late], {}, (context) => context.close()))).toBe(
    'A @Scheduled bean that is made in a close is not modelled.',
  );
});

describe('a stopped context', () => {
  const stopFor = (millis, classes, meanwhile, next) =>
    start([Enabled, ...classes], NON_WEB, async (context) => {
      await context.stop();
      meanwhile(context);
      await Thread.sleep(millis);
      println(next);
      await context[next]();
      await Thread.sleep(100);
      await context.close();
    });

  test.each([
    ['start', ['start', 'working']],
    ['close', ['close', 'working', 'interrupted']],
  ])('holds an @Async task until its %s', async (next, expected) => {
    const work = (context) => context.getBean(Worker).work(100);
    expect(logs(await stopFor(300, [Worker], work, next))).toEqual(expected);
  });

  test.each([
    ['4.2', ['working', 'destroyed']],
    ['3.5', ['destroyed', 'working']],
  ])('on %s, lets a held task begin in this order', async (boot, expected) => {
    @Component
    class Slow {
      @PreDestroy async close() {
        await Thread.sleep(100);
        println('destroyed');
      }
    }
    const trace = await start([Enabled, Worker, Slow], { boot }, async (context) => {
      await context.stop();
      context.getBean(Worker).work(0);
      await context.close();
    });
    expect(logs(trace)).toEqual(expected);
  });

  test('needs no await if its pools are idle', async () => {
    const trace = await start([Enabled], {}, (context) => void context.stop());
    expect(trace.outcome.kind).toBe('ready');
  });

  test('that is started again waits in a close for just as long as its tasks take', async () => {
    const trace = await start([Enabled, Worker], {}, async (context) => {
      await context.stop();
      context.getBean(Worker).work(500);
      await context.start();
      await Thread.sleep(100);
      await context.close();
    });
    expect([logs(trace), trace.steps.at(-1).time]).toEqual([['working'], 500]);
  });

  @Component
  class Ticker {
    @Scheduled({ initialDelay: 300, fixedRate: 400 }) tick() {
      println('tick');
    }
  }

  test.each([
    ['start', ['start', 'tick', 'tick', 'tick']],
    ['close', ['close']],
  ])('runs no @Scheduled task before its %s', async (next, expected) => {
    expect(logs(await stopFor(1300, [Ticker], () => {}, next))).toEqual(expected);
  });

  test('has waited for a running task, but not for the task that this one handed on', async () => {
    const trace = await start([Enabled, Worker], {}, async (context) => {
      const worker = context.getBean(Worker);
      worker.handOn(worker);
      await Thread.sleep(50);
      await context.stop();
      println('stopped');
    });
    expect(logs(trace)).toEqual(['stopped']);
    expect(trace.steps.find(({ kind }) => kind === 'log').time).toBe(100);
  });
});

describe('a task from @PreDestroy', () => {
  @Component
  class Feed implements SmartLifecycle {
    @Autowired worker: Worker;
    isRunning = () => false;
    start() {}
    stop() {}
    @PreDestroy async close() {
      this.worker.work(0);
      await Thread.sleep(300);
      println('destroyed');
    }
  }
  @Component
  class Faulty extends Feed {
    start() {
      throw new Error('boom');
    }
  }

  test('begins at once in a close', async () => {
    const trace = await start([Enabled, Worker, Feed], {}, (context) => context.close());
    expect(logs(trace)).toEqual(['working', 'destroyed']);
  });

  test('is held if a failed start() has stopped the executor', async () => {
    expect(logs(await start([Enabled, Worker, Faulty]))).toEqual(['destroyed', 'working']);
  });
});

test('a first @Async call after the close is refused', async () => {
  const trace = await start([Enabled, Worker], {}, async (context) => {
    const worker = context.getBean(Worker);
    await context.close();
    worker.work(0);
  });
  expect(refusal(trace)).toBe(
    'A first @Async call after the beans were destroyed is not modelled.',
  );
});

describe("an executor of the application's", () => {
  const note = (text) => println(`${run.now} ${run.thread.name} ${text}`);

  function* task(name, millis = 100) {
    note(name);
    yield Thread.sleep(millis).catch(() => note('interrupted'));
    if (name === 'throws') throw new Error('boom');
  }

  function withPool(settings, body) {
    return simulate(async () => {
      const pool = new TaskExecutor();
      const bean = bootExecutor(pool);
      Object.assign(pool, { prefix: 'own-', coreSize: 1, coreTimesOut: false }, settings);
      const context = await runApplication({ autoConfigured: [bean], ...NON_WEB });
      await body(pool, context);
      note('goes on');
    });
  }

  test('grows only when its queue is full, then rejects, and shrinks when idle', async () => {
    const trace = await withPool(
      { maxSize: 2, queueCapacity: 1, keepAliveMillis: 500 },
      async (pool) => {
        for (const name of 'abc') pool.execute(task(name));
        expect(() => pool.execute(task('d'))).toThrow('The pool is full');
        await Thread.sleep(1000);
        pool.execute(task('e'));
      },
    );
    expect(logs(trace)).toEqual([
      '0 own-1 a',
      '0 own-2 c',
      '100 own-1 b',
      '1000 main goes on',
      '1000 own-1 e',
    ]);
    const ends = trace.steps.filter(({ name, state }) => state === 'ended' && name !== 'main');
    expect(ends.map(({ name, time }) => [name, time])).toEqual([['own-2', 600]]);
    expect(trace.outcome.kind).toBe('ready');
  });

  test('hands a task to the thread that has been idle for longest', async () => {
    const trace = await withPool({ coreSize: 2 }, async (pool) => {
      pool.execute(task('slow', 200));
      pool.execute(task('quick'));
      await Thread.sleep(300);
      pool.execute(task('next'));
    });
    expect(logs(trace).at(-1)).toBe('300 own-2 next');
  });

  test('replaces a thread that an exception ends', async () => {
    const trace = await withPool({}, (pool) =>
      ['throws', 'next'].forEach((name) => pool.execute(task(name))),
    );
    expect(logs(trace).slice(1)).toEqual(['0 own-1 throws', '100 own-2 next']);
    expect(trace.steps.find(({ kind }) => kind === 'error').thread).toBe('own-1');
  });

  function* onDropped() {
    yield note('drops one');
  }

  test.each([
    [{}, ['100 own-1 b', '100 main goes on', '100 own-1 interrupted']],
    [
      { acceptsAfterClose: true, onDropped },
      ['50 main drops one', '50 main goes on', '50 own-1 interrupted'],
    ],
    [{ finishesTasks: true }, ['50 main goes on', '100 own-1 b']],
    [{ finishesTasks: true, terminationMillis: 9000 }, ['100 own-1 b', '200 main goes on']],
    [{ finishesTasks: true, terminationMillis: 10 }, ['60 main goes on', '100 own-1 b']],
  ])('with %j, and a task in its queue, is closed', async (settings, expected) => {
    const trace = await withPool(settings, async (pool, context) => {
      for (const name of 'ab') pool.execute(task(name));
      await Thread.sleep(50);
      await context.close();
    });
    expect(logs(trace).slice(1)).toEqual(expected);
    expect(trace.outcome.kind).toBe('exited');
  });
});
