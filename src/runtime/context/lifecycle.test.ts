import { expect, test } from 'vitest';
import { logs, NON_WEB } from '../../dev/testing/traces';
import { runApplication } from '../boot/application';
import { simulate } from '../boot/simulate';
import { println } from '../process/console';
import { run } from '../process/run';
import { SimulatedThread } from '../process/thread';
import { block, interrupt, startThread } from '../process/threading';

/** A SmartLifecycle that overrides stop(Runnable). */
function stopping(name, phase, stop, more = {}) {
  const type = {
    name,
    supertypes: ['SmartLifecycle', 'Lifecycle'],
    asRunnable: (callback) => callback,
  };
  const create = () => ({
    isRunning: () => true,
    getPhase: () => phase,
    'stop(Runnable)'(callback) {
      println(`${run.now} ${name}`);
      stop(callback);
    },
  });
  return { name, type, create, ...more };
}

const after = (millis) => (callback) =>
  startThread(new SimulatedThread('finisher'), () => block(millis).then(callback));
const last = stopping('last', -1, (callback) => callback());

function close(sources, before = () => {}) {
  return simulate(async () => {
    const context = await runApplication({ sources: [...sources, last], ...NON_WEB });
    before();
    await context.close();
  });
}

test('the beans of a phase stop together, and the next phase waits for their callbacks', async () => {
  const trace = await close([stopping('a', 1, after(300)), stopping('b', 1, after(100))]);
  expect(logs(trace)).toEqual(['0 a', '0 b', '300 last']);
  expect(trace.steps.find(({ hook }) => hook === 'lifecycle-stop').method).toBe('stop');
});

test('a callback that never comes costs the timeout, and an exception costs nothing', async () => {
  const fails = () => {
    throw new Error('boom');
  };
  expect(
    logs(await close([stopping('silent', 2, () => {}), stopping('failing', 1, fails)])),
  ).toEqual(['0 silent', '30000 failing', '30000 last']);
});

test("a dependent from another phase counts down in place of the phase's own bean", async () => {
  const dependent = stopping('user', 0, (callback) => callback(), { dependsOn: ['slow'] });
  expect(logs(await close([stopping('slow', 1, after(300)), dependent]))).toEqual([
    '0 user',
    '0 slow',
    '0 last',
  ]);
});

test('an interrupted thread does not wait', async () => {
  const trace = await close([stopping('slow', 1, after(300))], () => interrupt(run.thread));
  expect(logs(trace)).toEqual(['0 slow', '0 last']);
});
