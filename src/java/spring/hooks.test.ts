import { expect, test } from 'vitest';
import { Compilation } from '../compiler/compilation';
import { parseFile } from '../compiler/parse';
import { loadParser } from '../node-parser';
import { hooksOfClass, isAsync } from './hooks';

const parser = await loadParser();

test.each([
  ['@Async', true],
  ['', false],
])('a listener whose superclass is marked "%s" is asynchronous: %s', (mark, expected) => {
  const text = `${mark} class Base {} class Mail extends Base { @EventListener void on(String event) {} }`;
  const index = { byQualifiedName: new Map(), bySimpleName: new Map() };
  const { declarations } = parseFile(new Compilation(parser, []), 'Mail.java', text, index);
  expect(hooksOfClass(declarations[1]).map(isAsync)).toEqual([expected]);
});
