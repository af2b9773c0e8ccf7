import { expect, test } from 'vitest';
import { compileJava } from './compile';
import { loadParser } from './node-parser';
import { runJava } from './run-program';

const parser = await loadParser();

const MAIN = `@SpringBootApplication public class App {
  public static void main(String[] args) { SpringApplication.run(App.class, args); }
}`;
const compile = (classes) =>
  compileJava(parser, { 'App.java': `package shop;\n${classes}\n${MAIN}` });
const inHook = (statements) =>
  `@Component class A { @PostConstruct void init() {\n${statements}\n} }`;
const printed = ({ steps }) => steps.flatMap((step) => (step.kind === 'log' ? step.text : []));

test('a missing import is supplied, and listed for the download', () => {
  expect(
    compile('@Service @Order(1) class A { List<String> names; }').suppliedImports['App.java'],
  ).toEqual([
    'java.util.List',
    'org.springframework.boot.SpringApplication',
    'org.springframework.boot.autoconfigure.SpringBootApplication',
    'org.springframework.core.annotation.Order',
    'org.springframework.stereotype.Service',
  ]);
});

test.each([
  ['int n = "a";', 'error', 'incompatible types: String cannot be converted to int'],
  [
    'Thread.sleep(1);',
    'error',
    'unreported exception InterruptedException; must be caught or declared to be thrown',
  ],
  ['"a".lenght();', 'error', 'cannot find symbol: method lenght() in String'],
  ['Strng text;', 'error', 'cannot find symbol: class Strng'],
  ['System.out.println("a")', 'error', "';' expected"],
  ['"a".getBytes();', 'unsupported', 'String.getBytes() is not supported here.'],
  ['BigDecimal price;', 'unsupported', 'java.math.BigDecimal is not supported here.'],
  [
    'JdbcTemplate jdbc;',
    'unsupported',
    'org.springframework.jdbc.core.JdbcTemplate is not supported here.',
  ],
  ['Thread.ofVirtual();', 'unsupported', 'Thread.ofVirtual() is not supported here.'],
])('%s is reported on its line', (statement, kind, message) => {
  expect(compile(inHook(statement)).problems).toMatchObject([
    { kind, message, file: 'App.java', line: 3 },
  ]);
});

test('a method that the library would never call cannot be overridden', () => {
  const cache =
    'class Cache extends RuntimeException { public Throwable fillInStackTrace() { return this; } }';
  expect(compile(cache).problems).toMatchObject([
    { kind: 'unsupported', message: 'Overriding fillInStackTrace() is not supported here.' },
  ]);
});

test('an application in the default package is told to take one', () => {
  expect(compileJava(parser, { 'App.java': MAIN }).problems[0].message).toContain(
    'package com.example;',
  );
});

test('a second condition of one kind is refused, and not ignored', () => {
  const marked = `@Retention(RetentionPolicy.RUNTIME) @ConditionalOnProperty("a") @interface IfA {}
    @Component @IfA @ConditionalOnProperty("b") class A {}`;
  expect(compile(marked).problems).toMatchObject([
    {
      kind: 'unsupported',
      message: expect.stringContaining('More than one @ConditionalOnProperty'),
    },
  ]);
});

test('code that is nested too deeply is refused', () => {
  const [problem] = compile(inHook(`int n = ${'('.repeat(2000)}1${')'.repeat(2000)};`)).problems;
  expect(problem).toMatchObject({ kind: 'unsupported', line: 3 });
});

test('two equal strings are not compared by identity', async () => {
  const { outcome } = await runJava(
    compile(inHook('String a = "a"; if (a + "b" == "ab") {}')).program,
  );
  expect(outcome).toMatchObject({ kind: 'refused', source: { file: 'App.java', line: 3 } });
});

test.each([
  ['in a method', /\$\.invoke\(/],
  ['where Spring calls the program', /\*"init\(\)"\(\)\{/],
])("JavaScript's own error %s is a refusal, and no exception of the program", async (_, place) => {
  const { program } = compile(inHook('try { "a".length(); } catch (Throwable e) {}'));
  const code = program.code.replace(place, (found) =>
    found.endsWith('{') ? `${found}broken();` : 'broken(',
  );
  const trace = await runJava({ ...program, code });
  expect(trace.outcome).toMatchObject({
    kind: 'refused',
    message: expect.stringContaining('a fault of ours'),
  });
  expect(JSON.stringify(trace)).not.toContain('broken');
});

// These need Java 21, and the suite is recorded on 17.
test('a switch takes patterns, guards and null', async () => {
  const shapes =
    'sealed interface Shape {} record Dot() implements Shape {} record Box(int side, Shape inner) implements Shape {}';
  const loop = `for (Shape shape : new Shape[] {null, new Dot(), new Box(9, null), new Box(1, new Dot()), new Box(1, null)})
    System.out.println(switch (shape) {
      case null -> "none";
      case Dot dot -> "dot";
      case Box box when box.side() > 5 -> "big";
      case Box(int side, Dot inner) -> side + " around " + inner;
      case Box(var side, var inner) -> "around " + inner;
    });`;
  expect(printed(await runJava(compile(shapes + inHook(loop)).program))).toEqual([
    'none',
    'dot',
    'big',
    '1 around Dot[]',
    'around null',
  ]);
  expect(
    compile(shapes + inHook(loop.replace('case Dot dot -> "dot";', ''))).problems[0].message,
  ).toContain('does not cover all possible input values');
});
