import { expect, test } from 'vitest';
import { explainText } from '../testing';

/** The hook is on line 1, and the method that is n calls away from it on line n + 1. */
async function explainChain(length, last) {
  const links = Array.from({ length }, (_, at) => `void m${at}() { m${at + 1}(); }`);
  const { startups, findings } = await explainText(
    `@Component class A { @PostConstruct ${links.join('\n')}\nvoid m${length}() { ${last} } }`,
  );
  const unchecked = startups[0].assumptions.filter((text) => text.includes('not checked'));
  return [findings.map(({ rule }) => rule), unchecked];
}

test('a fault ten calls from a hook is found', async () => {
  expect(await explainChain(10, 'throw new Error();')).toEqual([['throws-in-hook'], []]);
});

test('code that is further away is said to be left out', async () => {
  expect(await explainChain(11, 'throw new Error();')).toEqual([
    [],
    [
      'Code that is more than 10 calls away from a hook was not checked, such as the call at App.java:11.',
    ],
  ]);
});

test('nothing is said of a recursion, or of a method that only assigns', async () => {
  expect(await explainChain(10, 'if (more) m0();')).toEqual([[], []]);
  expect(await explainChain(11, 'done = true;')).toEqual([[], []]);
});
