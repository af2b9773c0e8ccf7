import { expect, test } from 'vitest';
import { loadParser } from '../../../java/node-parser';
import { outputOf } from './programs';

const parser = await loadParser();

function outputOfMain(statements) {
  const source = `import java.util.*;
    public class Main { public static void main(String[] args) { ${statements} } }`;
  return outputOf(parser, { name: 'Main', source });
}

test.each([
  ['"a".matches("a++");', 'The regular expression a++'],
  ['"a".matches("[a&&b]");', 'The regular expression [a&&b]'],
  ['"a".matches("\\\\1(a)");', 'The regular expression'],
  ['"é".matches("(?i)É");', 'on letters outside ASCII'],
  ['"ab".replaceAll("(?:(a)|b)+", "$1");', 'Reading a group'],
  ['String.format("%g", 1.0);', 'The format %g'],
  ['Math.pow(1.1, 7);', 'Math.pow(1.1, 7.0)'],
  ['Math.sin(1);', 'Math.sin'],
  ['System.getProperty("java.version");', 'The system property java.version'],
  ['System.getenv("HOME");', 'The environment variable HOME'],
  ['System.setProperty("a", "b"); SpringApplication.run(Main.class);', 'Setting a system property'],
  ['List.of(1).parallelStream();', 'parallelStream'],
  ['List.of(1).stream().parallel();', 'parallel'],
  ['new Random().nextDouble(2);', 'nextDouble'],
  ['List.of(1).iterator().getClass().getName();', 'The name of this class'],
  ['List.of(1).stream().toString();', 'The text of this object'],
  [
    'class A { void f(java.util.function.IntSupplier s) {} void f(java.util.function.Supplier<String> s) {} } new A().f(() -> 1);',
    'Choosing between f(IntSupplier) and f(Supplier<String>)',
  ],
  ['var d = new ArrayDeque<>(List.of(1)); for (int i : d) d.add(i);', 'Changing this queue'],
  [
    'var s = new TreeSet<>(List.of(1)); var head = s.headSet(5); s.add(2); head.size();',
    'Using a range',
  ],
  [
    'var s = new HashSet<Long>(64); for (long i = 0; i < 9; i++) s.add(i << 32 | i); s.toString();',
    'many keys collide',
  ],
  ['class Own extends AbstractList<String> {}', 'AbstractList'],
])('%s is refused by name', async (statements, name) => {
  const output = await outputOfMain(statements);
  expect(output).toContain(name);
  expect(output).toContain('is not supported here');
});

test('Set.of and Map.of iterate in the order of their arguments', async () => {
  expect(
    await outputOfMain('System.out.println(Set.of(3, 1, 2) + " " + Map.of(2, 0, 1, 0));'),
  ).toBe('[3, 1, 2] {2=0, 1=0}\n');
});
