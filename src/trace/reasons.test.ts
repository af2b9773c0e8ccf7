import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { REASONS, reasonText } from './reasons';

vi.mock('./say', () => ({ say: (message, { name }) => `${message} | ${name}` }));

test.each([
  ['priceCache needs it', '{name} needs it | priceCache'],
  ['caching needs it', 'caching needs it | '],
  ['a request for /$& needs it', 'a request for {name} needs it | /$&'],
  ['its phase is -1', 'its phase is {name} | -1'],
  ['nobody knows', 'nobody knows'],
])('"%s" is looked up as "%s"', (reason, said) => {
  expect(reasonText(reason)).toBe(said);
});

test('the runtime still words each reason as it is listed', () => {
  const source = readdirSync('src/runtime', { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(`src/runtime/${file}`, 'utf8'))
    .join('\n')
    .replace(/\$\{[^}]*\}/g, '{name}');
  expect(REASONS.filter((reason) => !source.includes(reason))).toEqual([]);
});
