import { expect, test } from 'vitest';
import { init } from './rules/cases';
import { explainText, MAIN } from './testing';

const RUNNER =
  '@Component class Z implements CommandLineRunner { public void run(String... a) {} }';
const MISSING = 'class B {} @Component class M { @Autowired B b; @PostConstruct void g() {} }';

async function startupOf(java, others) {
  return (await explainText({ 'App.java': java + MAIN, ...others })).startups[0];
}

const notReached = ({ steps }) =>
  steps.flatMap((step) =>
    step.notReached && step.kind === 'hook' ? `${step.bean}.${step.method}` : [],
  );

test.each([
  ['a missing bean', MISSING, 'fails', true],
  ['an endless loop', init('for (;;) poll();'), 'hangs', true],
  ['a loop on a flag', init('while (running) poll();'), 'hangs', false],
  ['an exit', `${init('System.exit(0);')} ${RUNNER}`, 'exits', true],
  [
    'a null field that is used',
    '@Component class A { @Autowired R r; A() { r.load(); } }',
    'fails',
    true,
  ],
  [
    'one that is only handed on',
    '@Component class A { @Autowired R r; A() { keep(r); } }',
    'no-fault-found',
    undefined,
  ],
  [
    'a fault in a bean that may not exist',
    `@Conditional(X.class) ${init('for (;;) poll();')}`,
    'hangs',
    false,
  ],
  [
    'a fault after the context is closed',
    `@Component class A { @Autowired ConfigurableApplicationContext c;
     @EventListener(ApplicationStartedEvent.class) void f() { c.close(); }
     @EventListener(ApplicationReadyEvent.class) void g() { throw new Error(); } }`,
    'fails',
    false,
  ],
  ['a silenced fault', init('for (;;) poll(); // boot-order-ignore'), 'no-fault-found', undefined],
  [
    'a fault that is only a note',
    `@Conditional(X.class) ${init('throw new Error();')}`,
    'unknown',
    undefined,
  ],
  ['nothing wrong', RUNNER, 'no-fault-found', undefined],
])('%s', async (_, java, outcome, outcomeCertain) => {
  const startup = await startupOf(java);
  expect([startup.verdict.outcome, startup.verdict.outcomeCertain]).toEqual([
    outcome,
    outcomeCertain,
  ]);
  expect(startup.steps.some((step) => step.notReached)).toBe(!!outcomeCertain);
});

test('names the place, and marks the steps after it', async () => {
  const startup = await startupOf(`${init('')}\n${MISSING} ${RUNNER}`);
  expect(startup.verdict).toMatchObject({
    sentence: 'The start fails: m needs a bean of type B, and there is none (App.java:5).',
    where: { file: 'App.java', line: 5, bean: 'm' },
    finding: { rule: 'missing-bean' },
  });
  expect(notReached(startup)).toEqual(['m.g', 'z.constructor', 'z.run']);
});

test('a certain fault counts before an earlier doubt', async () => {
  const { verdict } = await startupOf(`${init('while (running) poll();')} ${MISSING}`);
  expect(verdict).toMatchObject({ outcome: 'fails', outcomeCertain: true });
});

test('settings that were not read take the certainty out', async () => {
  const { verdict } = await startupOf(init('for (;;) poll();'), { 'application.yml': 'spring: [' });
  expect(verdict).toMatchObject({ outcome: 'hangs', outcomeCertain: false });
});

test('too little source gives no assurance', async () => {
  expect((await explainText(RUNNER)).startups[0].verdict.outcome).toBe('unknown');
  expect((await startupOf(RUNNER, { 'Jobs.kt': '@Component class Jobs' })).verdict.outcome).toBe(
    'unknown',
  );
});

test('nor does a wait that is only a note', async () => {
  const java = RUNNER.replace('{} }', '{ while (running) poll(); } }');
  const { startups } = await explainText(java + MAIN, {
    set: { 'spring.main.web-application-type': 'none' },
  });
  expect(startups[0].verdict.outcome).toBe('unknown');
});
