import { expect, test } from 'vitest';
import { loadExamples } from '../../guide/examples/load';
import { runExampleJava } from '../../guide/examples/example-java';
import { readReply } from './reply';

const step = { kind: 'log', text: 'a', thread: 'main', stage: 'ready', depth: 0, time: 0 };
const replyWith = (changes) =>
  JSON.stringify({ steps: [{ ...step, ...changes }], outcome: { kind: 'ready' } });

test('lets the trace of every example through whole', async () => {
  for (const example of loadExamples()) {
    const trace = await runExampleJava(example);
    expect(readReply(JSON.stringify(trace), trace.boot), example.id).toEqual(trace);
  }
});

test('keeps the channel of a line', () => {
  expect(readReply(replyWith({ channel: 'stderr' }), '4.2').steps[0].channel).toBe('stderr');
});

test('drops fields that a trace does not have', () => {
  expect(readReply(replyWith({ dangerouslySetInnerHTML: {} }), '4.2').steps).toEqual([step]);
});

test.each([
  ['no text', { steps: [] }],
  ['no JSON', '{'],
  ['null', 'null'],
  ['an object for text', replyWith({ text: { type: 'img' } })],
  ['an unknown stage', replyWith({ stage: 'constructor' })],
  ['an unknown kind', replyWith({ kind: 'html' })],
  ['a negative depth', replyWith({ depth: -1 })],
  ['too much text', replyWith({ text: 'a'.repeat(5_000_000) })],
])('refuses a reply with %s', (_, reply) => {
  expect(readReply(reply, '4.2').outcome.message).toContain('not a trace');
});
