import { expect, test } from 'vitest';
import { logs, refusal } from '../../dev/testing/traces';
import { Thread } from '../../typescript/api/thread';
import { runApplication } from '../boot/application';
import { simulate } from '../boot/simulate';
import { println } from './console';

function beans(count, needsNext) {
  return Array.from({ length: count }, (_, index) => ({
    name: `bean${index}`,
    type: { name: `Bean${index}` },
    parameters: needsNext && index + 1 < count ? [{ type: `Bean${index + 1}` }] : [],
    create: () => ({}),
  }));
}

const run = (sources) => simulate(() => runApplication({ sources }));

test('too many beans', async () => {
  expect(refusal(await run(beans(20_001)))).toBe('The application has more than 20000 beans.');
});

test('dependencies nested too deep', async () => {
  expect((await run(beans(250, true))).outcome.kind).toBe('ready');
  expect(refusal(await run(beans(251, true)))).toBe(
    'Beans, hooks and events are nested more than 250 deep.',
  );
});

test('too many steps, even if the program catches the refusal', async () => {
  const flood = async () => {
    for (;;) {
      try {
        println('x');
      } catch {
        await Thread.sleep(1);
      }
    }
  };
  const trace = await simulate(flood, { maxSteps: 10 });
  expect(refusal(trace)).toBe('The run passed 10 steps.');
  expect(trace.steps).toHaveLength(10);
  expect(refusal(await simulate(flood))).toBe('The run passed 200000 steps.');
});

test('a refused loop that catches everything stops at its next wait', async () => {
  let rounds = 0;
  const stubborn = async () => {
    while (++rounds < 1000) {
      try {
        await Thread.sleep(1);
        println('x');
      } catch {
        continue;
      }
    }
  };
  expect(refusal(await simulate(stubborn, { maxSteps: 3 }))).toBe('The run passed 3 steps.');
  expect(rounds).toBe(4);
});

test('any limit on steps gives a refusal, wherever in the run it falls', async () => {
  const properties = { 'spring.main.web-application-type': 'none' };
  const main = () => runApplication({ sources: beans(2), properties });
  const { steps } = await simulate(main);
  for (let maxSteps = 0; maxSteps < steps.length; maxSteps++) {
    expect(refusal(await simulate(main, { maxSteps }))).toBe(`The run passed ${maxSteps} steps.`);
  }
});

test('too many threads', async () => {
  const trace = await simulate(() => {
    for (;;) new Thread(() => {}).start();
  });
  expect(refusal(trace)).toBe('More than 200 threads are alive.');
  expect(trace.steps).toHaveLength(200);
});

test('an unknown Boot version is an error, and the next run is unharmed', async () => {
  await expect(simulate(() => {}, { boot: '2.7' })).rejects.toThrow(
    /^Spring Boot 2\.7 is not modelled\. Use 4\.2 or .*3\.5\.$/,
  );
  expect((await simulate(() => {})).boot).toBe('4.2');
});

test('runs that are started together do not mix', async () => {
  const talk = (name) =>
    simulate(async () => {
      await Thread.sleep(1);
      println(name);
    });
  expect((await Promise.all([talk('a'), talk('b')])).map(logs)).toEqual([['a'], ['b']]);
  expect(() => println('x')).toThrow('This only works inside simulate(main).');
});

test('a refused run leaves nothing in the next one, however long it takes to unwind', async () => {
  async function dive(depth) {
    try {
      await (depth ? dive(depth - 1) : Thread.sleep(1).then(() => println('one too many')));
    } catch (error) {
      println('unwinding');
      throw error;
    }
  }
  const refused = simulate(() => dive(100), { maxSteps: 1 });
  const next = simulate(() => Thread.sleep(1));
  expect(refusal(await refused)).toBe('The run passed 1 steps.');
  expect((await next).outcome).toEqual({ kind: 'exited' });
  expect(logs(await next)).toEqual([]);
});

test.each([
  [
    '--spring.main.web-application-type=reactive',
    'The web application type "reactive" is not modelled.',
  ],
  ['--spring.main.keep-alive=true', 'spring.main.keep-alive is not modelled.'],
  [
    '--spring.main.lazy-initialization=ture',
    'Set spring.main.lazy-initialization to true or false.',
  ],
])('%s is refused by name', async (arg, message) => {
  expect(refusal(await simulate(() => runApplication({}, [arg])))).toBe(message);
});
