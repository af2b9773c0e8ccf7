import { expect, test } from 'vitest';
import { ApplicationArguments } from './arguments';

test.each([
  [['--a=b'], ['b'], []],
  [['--a=b=c'], ['b=c'], []],
  [['--a'], [], []],
  [['--a='], [''], []],
  [['--a=1', '--a=2'], ['1', '2'], []],
  [['--a', '--a=1'], ['1'], []],
  [['--a', 'b'], [], ['b']],
  [['-a=b', 'a=b', '-', 'b--'], null, ['-a=b', 'a=b', '-', 'b--']],
  [['---a'], null, []],
  [['--', '--a=b', '--', '--=x'], null, ['--a=b', '--', '--=x']],
])('%j gives the option a the values %j and leaves %j', (args, values, rest) => {
  const parsed = new ApplicationArguments(args);
  expect(parsed.getOptionValues('a')).toEqual(values);
  expect(parsed.containsOption('a')).toBe(values !== null);
  expect(parsed.getNonOptionArgs()).toEqual(rest);
  expect(parsed.getSourceArgs()).toEqual(args);
});

test('an option needs a name', () => {
  expect(() => new ApplicationArguments(['--=x'])).toThrow('The option --=x has no name');
});

test('a caller cannot change what the next one reads', () => {
  const parsed = new ApplicationArguments(['--a=1']);
  parsed.getOptionValues('a').push('2');
  expect(parsed.getOptionValues('a')).toEqual(['1']);
  expect(parsed.getOptionNames()).toEqual(['a']);
});
