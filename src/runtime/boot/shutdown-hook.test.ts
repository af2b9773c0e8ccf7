import { Component, CountDownLatch, PostConstruct, PreDestroy, println, Thread } from 'boot-order';
import { expect, test } from 'vitest';
import { logs, NON_WEB, start } from '../../dev/testing/traces';
import { exit } from '../process/threading';

@Component
class Early {
  @PreDestroy close() {
    println(`destroyed on ${Thread.currentThread().getName()}`);
  }
}

function startWith(body) {
  @Component
  class Quitter {
    @PostConstruct async init() {
      await body();
    }
  }
  return start([Early, Quitter], NON_WEB, () => Thread.sleep(9000));
}

const exitElsewhere = () => new Thread(exit, 'quitter').start();

test('an exit after the start has the shutdown hook close the context', async () => {
  const trace = await start([Early], {}, exit);
  expect([logs(trace), trace.outcome.kind]).toEqual([['destroyed on shutdown-hook'], 'exited']);
});

test('an exit in a refresh destroys nothing', async () => {
  const trace = await startWith(exit);
  expect([logs(trace), trace.outcome.kind]).toEqual([[], 'exited']);
  expect(trace.steps.some(({ state }) => state === 'interrupted')).toBe(false);
});

test('the hook waits for a refresh that sleeps', async () => {
  const trace = await startWith(() => (exitElsewhere(), Thread.sleep(450)));
  expect(trace.steps.find(({ kind }) => kind === 'log')).toMatchObject({
    thread: 'shutdown-hook',
    time: 450,
  });
});

test('the hook interrupts a refresh that waits with no time limit', async () => {
  const trace = await startWith(() => (exitElsewhere(), new CountDownLatch(1).await()));
  expect(trace.steps.find(({ kind }) => kind === 'log')).toMatchObject({
    thread: 'main',
    time: 100,
  });
});

test('an exit in a destroy method hangs, whichever thread closes', async () => {
  @Component
  class Quitter {
    @PreDestroy async close() {
      await exit();
    }
  }
  for (const then of [(context) => context.close(), () => {}]) {
    const trace = await start([Early, Quitter], NON_WEB, then);
    expect(trace.outcome).toMatchObject({ kind: 'stuck', call: { bean: 'quitter' } });
    expect(logs(trace)).toEqual([]);
  }
});
