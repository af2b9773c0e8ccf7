import { describe, expect, test, vi } from 'vitest';
import { findExampleUses } from '../../guide/claims/example-uses';
import { parsePage } from '../../guide/claims/pages';
import { loadExample } from '../../guide/examples/load';
import { runExampleJava } from '../../guide/examples/example-java';
import { runExample } from '../../guide/examples/run-example';
import { BOOT_VERSIONS } from '../../runtime/versions';
import { GOALS } from './goals';
import { grade } from './grade';

vi.mock('@docusaurus/Translate', () => ({ translate: ({ message }) => message }));

const PAGE = 'docs/exercises.mdx';
const shown = findExampleUses(parsePage('.', PAGE), PAGE);

const faults = (id, run) => grade(GOALS[id], run).flatMap(({ fault }) => fault ?? []);

/** The faults of an example's code after the given replacements. */
async function faultsAfter(id, edits, from = id) {
  const example = loadExample(from);
  let { typescript } = example;
  for (const [before, after] of edits) {
    expect(typescript).toContain(before);
    typescript = typescript.replace(before, after);
  }
  const trace = await runExample({ ...example, typescript });
  expect(trace.outcome.message).toBeUndefined();
  return faults(id, trace);
}

test('the page shows each exercise and its solution', () => {
  expect(shown.map(({ example }) => example)).toEqual(
    Object.keys(GOALS).flatMap((id) => [id, `${id}-solved`]),
  );
});

describe.each(Object.keys(GOALS))('%s', (id) => {
  const starter = loadExample(id);
  const solution = loadExample(`${id}-solved`);

  test.each(Object.keys(BOOT_VERSIONS))('the starter fails on %s', async (boot) => {
    expect(faults(id, await runExample(starter, { boot }))).not.toEqual([]);
    expect(faults(id, await runExampleJava(starter, { boot }))).not.toEqual([]);
    expect(faults(id, starter.recordings[boot])).not.toEqual([]);
  });

  test.each(Object.keys(BOOT_VERSIONS))('the solution passes on %s', async (boot) => {
    expect(faults(id, await runExample(solution, { boot }))).toEqual([]);
    expect(faults(id, await runExampleJava(solution, { boot }))).toEqual([]);
    expect(faults(id, solution.recordings[boot])).toEqual([]);
  });

  test('deleting any piece of the work fails', async () => {
    const work = solution.typescript.match(/console\.log\(.*\);|this\.events\.publishEvent.*/g);
    for (const line of work) {
      expect(await faultsAfter(id, [[line, '']], solution.id), line).not.toEqual([]);
    }
  });

  test('a run that was cut short meets no goal', async () => {
    const { steps } = await runExample(solution);
    const outcome = { kind: 'refused', message: 'Too many steps.' };
    expect(faults(id, { steps, outcome })).toHaveLength(GOALS[id].length);
  });
});

test.each([
  ['exercise-runners', /are tied/, [['@Order(1)', '']]],
  [
    'exercise-warm-up',
    /"log: Discounts registered" .* is not before "log: Cache warm"/,
    [[' implements CommandLineRunner {', ' { @PostConstruct']],
  ],
  [
    'exercise-runs-twice',
    /there is no step "log: Subscribed"/,
    [['console.log', 'if (!event.getApplicationContext().getParent()) console.log']],
  ],
  ['exercise-runs-twice', /count of 2, not 3/, [['.child(Plugin)', '']]],
  [
    'exercise-consumer',
    /is not before "port closes"/,
    [['class Consumer {', 'class Consumer { constructor(warehouse: Warehouse) {}']],
  ],
])('a tempting answer to %s fails with %s', async (id, fault, edits) => {
  expect(await faultsAfter(id, edits)).toEqual([expect.stringMatching(fault)]);
});

test('an answer other than the solution passes', async () => {
  const byConstructor = [
    ['@Autowired taxRates!: TaxRates;', ''],
    ['constructor()', 'constructor(private taxRates: TaxRates)'],
  ];
  expect(await faultsAfter('exercise-null-field', byConstructor)).toEqual([]);
});
