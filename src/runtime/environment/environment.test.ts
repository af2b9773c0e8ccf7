import { expect, test } from 'vitest';
import { booleanOf, Environment } from './environment';

const active = (profiles) => new Environment({ 'spring.profiles.active': profiles });

test.each([
  ['a', true],
  ['c', false],
  ['!c', true],
  ['!!c', false],
  ['a & b', true],
  ['a & b & c', false],
  ['c | a', true],
  ['c | d', false],
  ['(a & c) | (b & !d)', true],
  ['!(a | c)', false],
  ['default', false],
])('with a and b active, "%s" is %s', (expression, holds) => {
  expect(active('a, b').matchesProfiles(expression)).toBe(holds);
});

test.each(['', 'a &', 'a & b | c', '(a', 'a)', '& a', 'a | | b'])('"%s" is malformed', (text) => {
  expect(() => active('a').matchesProfiles(text)).toThrow(
    `The profile expression "${text}" is malformed`,
  );
});

test('one of several expressions is enough', () => {
  expect(active('a').matchesProfiles('b', 'a')).toBe(true);
});

test('the default profiles apply while none is active', () => {
  expect(new Environment({}).getActiveProfiles()).toEqual([]);
  expect(new Environment({}).matchesProfiles('default')).toBe(true);
  expect(new Environment({ 'spring.profiles.default': 'dev' }).matchesProfiles('dev')).toBe(true);
});

test('additional profiles come first, and none comes twice', () => {
  const environment = new Environment({ 'spring.profiles.active': 'a,,b' }, ['b', 'c']);
  expect(environment.getActiveProfiles()).toEqual(['b', 'c', 'a']);
});

test('a missing property is null or the fallback, whatever its name', () => {
  expect(new Environment({}).getProperty('constructor')).toBeNull();
  expect(new Environment({ a: '' }).getProperty('a', 'x')).toBe('');
});

test('booleans are read as Spring reads them', () => {
  for (const text of ['true', ' TRUE ', 'on', 'yes', '1']) expect(booleanOf(text)).toBe(true);
  for (const text of ['false', ' Off ', 'no', '0']) expect(booleanOf(text)).toBe(false);
  for (const text of ['', '10', 'not true', 'none']) expect(booleanOf(text)).toBeUndefined();
});
