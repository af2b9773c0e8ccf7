import { expect, test, vi } from 'vitest';
import { loadExample } from '../../guide/examples/load';
import { deriveFacts, TRIALS_EXAMPLE } from '../../guide/hooks/facts';
import { SAMPLES } from '../../guide/hooks/samples';
import { HOOKS } from '../../trace/hooks';
import { FIRST_QUESTION } from './first-question';

vi.mock('@docusaurus/Translate', () => ({ translate: ({ message }) => message }));

/** Every way through the questions, as the options chosen and the hook reached. */
function routes(question = FIRST_QUESTION) {
  return question.options.flatMap((option) =>
    'ask' in option.next
      ? routes(option.next).map((route) => ({ ...route, options: [option, ...route.options] }))
      : [{ options: [option], hook: SAMPLES[option.next.sample].hook }],
  );
}

const tables = Object.values(loadExample(TRIALS_EXAMPLE).recordings).map(deriveFacts);

for (const { options, hook } of routes()) {
  test(`${options.map(({ label }) => label).join(' > ')}: ${hook}`, () => {
    const needs = options.flatMap((option) => Object.entries(option.needs ?? {}));
    expect(needs).not.toEqual([]);
    for (const table of tables) {
      for (const [fact, value] of needs) expect(table[hook][fact], fact).toEqual(value);
    }
  });
}

test('the questions can lead to every hook', () => {
  expect(new Set(routes().map(({ hook }) => hook))).toEqual(new Set(HOOKS.map(({ id }) => id)));
});
