import {
  Async,
  Component,
  Configuration,
  CountDownLatch,
  EnableAsync,
  EnableScheduling,
  EventListener,
  Lazy,
  PostConstruct,
  PreDestroy,
  println,
  simulate,
  Thread,
  type ApplicationContext,
  type CommandLineRunner,
} from 'boot-order';
import { describe, expect, test } from 'vitest';
import { failure, logs, NON_WEB, refusal, start, story } from '../../dev/testing/traces';

@Configuration
@EnableAsync
@EnableScheduling
class Enabled {}

@Configuration
@EnableAsync
class AsyncOnly {}

function spawn(name, body, daemon = false) {
  const thread = new Thread(body, name);
  thread.setDaemon(daemon);
  thread.start();
  return thread;
}

async function forEver(text) {
  for (;;) {
    println(text);
    await Thread.sleep(100);
  }
}

describe('threads', () => {
  test('take turns by the simulated clock, and in starting order on a tie', async () => {
    const sleeper = (millis) => async () => {
      await Thread.sleep(millis);
      println(Thread.currentThread().getName());
    };
    const trace = await simulate(async () => {
      const slow = spawn('slow', sleeper(3_600_000));
      spawn('first', sleeper(5));
      spawn('second', sleeper(5));
      await slow.join(10);
      println(`alive: ${slow.isAlive()}`);
      await slow.join();
      println(`alive: ${slow.isAlive()}`);
    });
    expect(logs(trace)).toEqual(['first', 'second', 'alive: true', 'slow', 'alive: false']);
    expect(trace.steps.at(-1)).toMatchObject({ state: 'ended', name: 'main', time: 3_600_000 });
    expect(trace.outcome).toEqual({ kind: 'exited' });
  });

  test('an interrupt ends a sleep and clears the flag', async () => {
    const trace = await simulate(async () => {
      const worker = spawn('worker', async () => {
        await Thread.sleep(1000).catch((error) => println(`${error.name}: ${error.getMessage()}`));
        println(`${Thread.currentThread().isInterrupted()}`);
      });
      await Thread.sleep(1);
      worker.interrupt();
      println(`${worker.isInterrupted()}`);
    });
    expect(logs(trace)).toEqual(['true', 'InterruptedException: sleep interrupted', 'false']);
    const life = trace.steps.filter(({ name }) => name === 'worker');
    expect(life.map(({ kind, state, time }) => `${kind} ${state} ${time}`)).toEqual([
      'thread started 0',
      'thread interrupted 1',
      'thread ended 1',
    ]);
  });

  test('a latch opens at zero or times out', async () => {
    const trace = await simulate(async () => {
      const latch = new CountDownLatch(2);
      latch.countDown();
      println(`${await latch.await(10)}`);
      spawn('worker', () => latch.countDown());
      println(`${await latch.await()}`);
    });
    expect(logs(trace)).toEqual(['false', 'true']);
  });

  test('an exception ends only its own thread', async () => {
    const trace = await simulate(() => {
      spawn('worker', () => Promise.reject(new Error('boom')));
    });
    expect(trace.steps.find(({ kind }) => kind === 'error')).toMatchObject({
      thread: 'worker',
      reason: 'nothing on worker catches it',
      error: [{ name: 'RuntimeException', message: 'boom' }],
    });
    expect(trace.outcome.kind).toBe('exited');
  });

  test('a negative sleep throws as in Java', async () => {
    expect(failure(await simulate(() => Thread.sleep(-1)))).toEqual([
      'IllegalArgumentException: Cannot sleep for -1 ms',
    ]);
  });

  test.each([
    ['runs', () => spawn('worker', () => {}).start()],
    ['is the current one', () => Thread.currentThread().start()],
    [
      'has ended',
      async () => {
        const worker = spawn('worker', () => {});
        await worker.join();
        worker.start();
      },
    ],
  ])('one that %s cannot be started', async (_, main) => {
    expect(failure(await simulate(main))).toEqual([
      'IllegalThreadStateException: The thread was started before',
    ]);
  });

  test('a loop that never ends is shown once', async () => {
    const trace = await simulate(() => {
      spawn('worker', () => (println('once'), forEver('again')));
      println('twice\ntwice');
    });
    const shown = trace.steps.filter(({ kind }) => kind === 'log');
    expect(shown.map(({ text, endless }) => [text, endless])).toEqual([
      ['twice', undefined],
      ['twice', undefined],
      ['once', undefined],
      ['again', true],
    ]);
  });

  test('what main printed before the hook that loops keeps its repeats', async () => {
    @Component
    class Looping implements CommandLineRunner {
      @PostConstruct init() {
        println('twice\ntwice');
      }
      run() {
        return forEver('again');
      }
    }
    expect(logs(await start([Looping]))).toEqual(['twice', 'twice', 'again']);
  });

  test('a loop that goes on after a long sleep of main is still shown once', async () => {
    const trace = await simulate(async () => {
      spawn('worker', () => forEver('again'));
      await Thread.sleep(60_000);
    });
    expect([logs(trace), trace.outcome.kind]).toEqual([['again'], 'ready']);
  });

  test('a thread that makes steps may await any number of times without a wait', async () => {
    const trace = await simulate(async () => {
      for (let i = 0; i < 11_000; i++) println(await 'step');
    });
    expect([logs(trace).length, trace.outcome.kind]).toEqual([11_000, 'exited']);
  });

  test('a thread that has looped for long still notices a flag', async () => {
    const trace = await simulate(async () => {
      let running = true;
      const worker = spawn('worker', async () => {
        while (running) await Thread.sleep(1);
      });
      await Thread.sleep(5000);
      running = false;
      await worker.join();
    });
    expect(trace.outcome.kind).toBe('exited');
  });
});

test('a hook may return a call that waits, in place of awaiting it', async () => {
  class Ping {}
  @Component
  class Pinger implements CommandLineRunner {
    constructor(private context: ApplicationContext) {}
    run() {
      return this.context.publishEvent(new Ping());
    }
    @EventListener(Ping)
    async first() {
      await Thread.sleep(5);
    }
  }
  @Component
  class Second {
    @EventListener(Ping)
    async second() {
      await Thread.sleep(5);
      println('both done');
    }
  }
  const trace = await start([Pinger, Second]);
  expect(trace.outcome).toEqual({ kind: 'ready' });
  expect(logs(trace)).toEqual(['both done']);
  expect(trace.steps.at(-1).time).toBe(10);
});

describe('the outcome', () => {
  test('a daemon, or its child, does not keep the process up; another thread does', async () => {
    const outcome = async (body, daemon) =>
      (await simulate(() => void spawn('worker', body, daemon))).outcome.kind;
    expect(await outcome(() => forEver('x'), true)).toBe('exited');
    expect(await outcome(() => forEver('x'), false)).toBe('ready');
    const parent = () => new Thread(() => forEver('x')).start();
    const trace = await simulate(() => spawn('parent', parent, true).join());
    expect(trace.outcome.kind).toBe('exited');
  });

  test('the shutdown hook closes a context that nothing keeps up', async () => {
    @Component
    class Pool {
      @PreDestroy close() {}
    }
    const trace = await start([Pool], NON_WEB);
    expect(story(trace)).toEqual(['[shutdown-hook] pool.close()']);
    expect(trace.steps.at(-1).stage).toBe('shutdown');
    expect(trace.outcome.kind).toBe('exited');
  });

  test('a hook that never returns is named, at startup or at shutdown', async () => {
    @Component
    class Looping {
      @PostConstruct init() {
        return forEver('polling');
      }
    }
    @Component
    class Blocked {
      @PreDestroy async close() {
        await new CountDownLatch(1).await();
      }
    }
    const looping = await start([Looping]);
    expect(story(looping)).toEqual(['looping.init()', 'log: polling']);
    expect(looping.outcome).toMatchObject({
      kind: 'stuck',
      call: { hook: 'post-construct', bean: 'looping', method: 'init' },
    });
    expect((await start([Blocked], NON_WEB)).outcome).toMatchObject({
      kind: 'stuck',
      call: { hook: 'pre-destroy', bean: 'blocked' },
    });
  });

  test('hooks that each wait often are not taken for one endless loop', async () => {
    class Patient {
      @PostConstruct async init() {
        for (let i = 0; i < 500; i++) await Thread.sleep(1);
      }
    }
    @Component
    class A extends Patient {}
    @Component
    class B extends Patient {}
    expect((await start([A, B])).outcome.kind).toBe('ready');
  });

  test('the threads that outlive a failure are listed by name', async () => {
    const { outcome } = await simulate(() => {
      for (const name of ['b', 'c', 'a']) spawn(name, () => new CountDownLatch(1).await());
      throw new Error('boom');
    });
    expect(outcome.threads).toEqual(['a', 'b', 'c']);
  });

  test('a task that swallows its interrupt outlives a failed start', async () => {
    @Component
    class Poller {
      @Async async poll() {
        for (;;) await Thread.sleep(100).catch(() => println('swallowed'));
      }
    }
    @Component
    class Starter {
      constructor(readonly poller: Poller) {}
      @PostConstruct init() {
        this.poller.poll();
      }
    }
    @Component
    class Unlucky {
      constructor(readonly missing: Enabled) {}
    }
    const trace = await start([AsyncOnly, Poller, Starter, Unlucky]);
    expect(story(trace)).toEqual([
      'starter.init()',
      '[task-1] poller.poll()',
      '[task-1] log: swallowed',
    ]);
    expect(trace.outcome).toMatchObject({ kind: 'failed-alive', threads: ['task-1'] });
  });
});

describe('waiting in a way that is not modelled is refused', () => {
  test('a sleep without await', async () => {
    const trace = await simulate(() => {
      void Thread.sleep(1);
      println('too early');
    });
    expect(refusal(trace)).toBe('A call that waits, such as Thread.sleep, needs await.');
    expect(logs(trace)).toEqual([]);
  });

  test('an event to an async listener without await', async () => {
    class Ping {}
    @Component
    class Listener {
      @EventListener(Ping) async on() {}
    }
    @Component
    class Publisher implements CommandLineRunner {
      constructor(readonly context: ApplicationContext) {}
      run() {
        this.context.publishEvent(new Ping());
      }
    }
    const message = 'publishEvent() has to wait here, so it needs await.';
    expect(refusal(await start([Listener, Publisher]))).toBe(message);
    const inMain = (context) => void context.publishEvent(new Ping());
    expect(refusal(await start([Listener], {}, inMain))).toBe(message);
  });

  test('getBean reaching a hook that sleeps', async () => {
    @Component
    @Lazy
    class Slow {
      @PostConstruct async init() {}
    }
    expect(refusal(await start([Slow], {}, (context) => context.getBean(Slow)))).toBe(
      'getBean() reached an async hook, which is not modelled.',
    );
  });

  test('a promise from outside', async () => {
    expect(refusal(await simulate(() => new Promise(() => {})))).toBe(
      'main awaits a promise that is not modelled. Use Thread.sleep.',
    );
  });

  test('two threads wanting one unfinished bean', async () => {
    @Component
    class Busy {
      constructor(readonly context: ApplicationContext) {}
      @PostConstruct async init() {
        await spawn('helper', () => this.context.getBean(Busy)).join();
      }
    }
    expect(refusal(await start([Busy]))).toBe(
      "Two threads want busy while it is created. Spring's locks are not modelled.",
    );
  });
});
