import { beforeAll, expect, test } from 'vitest';
import { frameworkSteps } from '../../trace/framework-steps';
import { rowLabel, stepNote } from '../../trace/step-names';
import { why } from '../../trace/why';
import { dependencyPath } from '../../trace/dependency-path';
import { loadExample } from '../../guide/examples/load';
import { runExample } from '../../guide/examples/run-example';
import { stateAt } from './application-state';
import { layOut } from './timeline-rows';

let steps;

beforeAll(async () => {
  ({ steps } = await runExample(loadExample('post-construct')));
});

const indexOf = (label) => steps.findIndex((step) => rowLabel(step) === label);

test('the folded view has the own steps and the milestones, under their stages', () => {
  const { rows } = layOut(steps, (step) => !frameworkSteps(steps).has(step));
  expect(
    rows.map((row) =>
      row.step ? ' '.repeat(row.step.depth) + rowLabel(row.step) : `# ${row.stage}`,
    ),
  ).toEqual([
    '# singletons',
    'creating priceCache',
    ' new priceCache',
    ' creating priceRepository',
    '  new priceRepository',
    ' priceCache.load()',
    '  log: Cached 3 prices',
    '# lifecycle',
    ' port opens',
    '# ready',
    'ReadinessState.ACCEPTING_TRAFFIC',
  ]);
});

test('the state is that of the moment', () => {
  expect(stateAt(steps, indexOf('new priceCache'))).toEqual({
    portOpen: false,
    acceptsTraffic: false,
    beans: new Map([
      ['app', 'ready'],
      ['priceCache', 'creating'],
      ['priceRepository', 'not created'],
    ]),
  });
  expect(stateAt(steps, indexOf('port opens'))).toMatchObject({
    portOpen: true,
    acceptsTraffic: false,
  });
  expect(stateAt(steps, steps.length - 1).acceptsTraffic).toBe(true);
});

test('a step says why it comes here', () => {
  expect(why(steps, indexOf('creating priceRepository'))).toBe(
    'Created now because priceCache needs it.',
  );
  expect(why(steps, indexOf('log: Cached 3 prices'))).toBe('Printed by priceCache.load().');
});

test('a @Bean method is not called a constructor', async () => {
  const trace = await runExample(loadExample('init-method'));
  const made = trace.steps.filter(({ hook }) => hook === 'constructor-injection');
  expect(made.map(stepNote)).toEqual(['@Bean method', 'Constructor']);
  expect(why(made, 0)).toContain(`Spring calls ${made[0].method}() to make the bean.`);
});

test('a change of readiness is put down to the hook that makes it', () => {
  const hook = steps[indexOf('priceCache.load()')];
  const change = { ...steps[indexOf('ReadinessState.ACCEPTING_TRAFFIC')], depth: hook.depth + 1 };
  expect(why([change], 0)).toBe('Every ApplicationReadyEvent listener has returned.');
  expect(why([hook, change], 1)).toBe('The program published this event.');
});

test("no event of Spring's is put down to the program", async () => {
  const survey = await runExample(loadExample('survey-facts'));
  const reasons = survey.steps.map(
    (step, index) => `${rowLabel(step)}: ${why(survey.steps, index)}`,
  );
  expect(reasons.filter((line) => /program published|undefined/.test(line))).toEqual([]);
});

test('a dependency path names each bean once, and again only where a cycle closes', () => {
  const cause = (name, bean) => ({ name, bean });
  const wrapped = [
    cause('UnsatisfiedDependencyException', 'a'),
    cause('BeanCreationException', 'a'),
  ];
  expect(dependencyPath([...wrapped, cause('NullPointerException')])).toEqual(['a']);
  expect(dependencyPath([...wrapped, cause('BeanCurrentlyInCreationException', 'a')])).toEqual([
    'a',
    'a',
  ]);
});
