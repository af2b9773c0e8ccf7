import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { answer } from './answer';
import { isOnlyJava } from './logs/detect';
import { textInput } from './project/input';
import { MAIN, parser } from './testing';

const LOG = readFileSync('examples/failure-in-runner/recordings/4.2.log', 'utf8');
const SOURCE = readFileSync('examples/failure-in-runner/App.java', 'utf8');
const QUOTING = `/* Seen in production:\n${LOG}*/\n${MAIN}`;

function answerFor(files) {
  const given = Object.entries(files).map(([path, text]) => ({
    ...textInput({ path, text }),
    chunks: () => Readable.from([Buffer.from(text)]),
  }));
  return answer(() => parser, given);
}

test('a log is told from Java by its content', async () => {
  expect(await answerFor({ 'Pasted.java': LOG })).toEqual({
    diagnoses: [expect.objectContaining({ bean: 'priceImport' })],
  });
  expect(await answerFor({ 'App.java': QUOTING })).toMatchObject({
    diagnoses: [],
    report: { javaFiles: 1 },
  });
});

test('the source names a bean that a stack shows only by its class', async () => {
  const renamed = SOURCE.replace(/@Component(?=[^{]*class PriceImport)/, '@Component("prices")');
  const { diagnoses } = await answerFor({ 'App.java': renamed, 'app.log': LOG });
  expect(diagnoses).toMatchObject([
    {
      bean: 'prices',
      message: 'The start failed in the runner prices.run().',
      frame: { source: { file: 'App.java', line: 16 } },
    },
  ]);
});

test('a class named like a word of the verdict leaves that word alone', async () => {
  const renamed = SOURCE.replace(/@Component(?=[^{]*class PriceImport)/, '@Component("prices")');
  const [source, log] = [renamed, LOG].map((text) => text.replaceAll('PriceImport', 'Start'));
  const { diagnoses } = await answerFor({ 'App.java': source, 'app.log': log });
  expect(diagnoses[0].message).toBe('The start failed in the runner prices.run().');
});

test('the log that has the cause comes before the dump that only suggests a fault', async () => {
  const [dump, log] = ['dump.txt', 'log'].map((ending) =>
    readFileSync(`examples/port-closed/recordings/4.2.${ending}`, 'utf8'),
  );
  const { diagnoses } = await answerFor({ 'a.txt': dump, 'b.txt': log });
  expect(diagnoses.map(({ kind, bean }) => `${kind} ${bean}`)).toEqual([
    'log shipping',
    'thread-dump orderPoller',
  ]);
});

test('pasted Kotlin is refused by name, and the log beside it is still read', async () => {
  const kotlin = '@Component\nclass Cache(val prices: Prices) {\n  @PostConstruct fun load() {}\n}';
  await expect(answerFor({ 'Pasted.java': kotlin })).rejects.toThrow(/^This is Kotlin/);
  expect(await answerFor({ 'Pasted.java': kotlin, 'app.log': LOG })).toMatchObject({
    diagnoses: [{ outcome: 'fails' }],
    sourceProblem: expect.stringMatching(/^This is Kotlin/),
  });
});

test('only Java with no log in it counts as fit to be stored', () => {
  const texts = [SOURCE, 'void load() { ... }', LOG, SOURCE + LOG, QUOTING, 'password=hunter2'];
  expect(texts.map(isOnlyJava)).toEqual([true, true, false, false, false, false]);
});
