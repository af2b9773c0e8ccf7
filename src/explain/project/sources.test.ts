import { describe, expect, test } from 'vitest';
import { explainText, hooksOf, MAIN } from '../testing';
import { InputError } from './input';

const inMethod = (code) => `class B { void f(Object o) { ${code} } }`;

test.each([
  'import module java.base;',
  'class B extends C { B(int n) { if (n < 0) throw new Error(); super(n); } B() { int n = 1; this(n); super.f(); } }',
  inMethod(
    'switch (o) { case final String s -> {} case final Point p when p.x() > 0 -> {} default -> {} }',
  ),
  inMethod('if (o instanceof final String s && o instanceof Point(final int x, final var y)) {}'),
  inMethod(
    'switch (o) { case Circle _, Square _ -> {} case Box(Red _), Box(Blue _) when ok -> {} case null, default -> {} }',
  ),
  inMethod(
    'if (o instanceof Line(Point(var x, _), _)) { var _ = f(); for (int _ : all) {} try (var _ = g()) {} catch (Error _) {} h(_ -> 1); }',
  ),
  inMethod(
    'switch (o) { case Shape.Pair(Shape.Circle(var r), Shape.Box<T>(var t)) -> {} case int i when i > 0 -> {} }',
  ),
  inMethod(`String s = "a\0b"; char c = '\0';`),
])('valid Java is read: %s', async (java) => {
  const report = await explainText(`${java}\n@Component class A { @PostConstruct void load() {} }`);
  expect([report.unread, hooksOf(report)]).toEqual([[], ['a.load', 'port']]);
  expect(report.startups[0].steps.find(({ method }) => method === 'load').source.line).toBe(2);
});

test.each([
  [
    'constants',
    (at) => `static final int V${at} = V${at + 1} + 1;`,
    'static final int V3000 = -3001;',
    'V0',
  ],
  [
    'methods',
    (at) => `static int v${at}() { return v${at + 1}() + 1; }`,
    'static int v3000() { return -3001; }',
    'v0()',
  ],
])('a chain of 3,000 %s is evaluated', async (_, link, last, first) => {
  const chain = Array.from({ length: 3000 }, (_, at) => link(at)).join('\n');
  const runner = (name, order) =>
    `@Component class ${name} implements CommandLineRunner, Ordered { public void run(String... a) {} public int getOrder() { return ${order}; } }`;
  const report = await explainText(
    `class C { ${chain} ${last} } ${runner('A', 0)} ${runner('B', `C.${first}`)} ${runner('D', -2)}`,
  );
  expect(hooksOf(report)).toEqual(['port', 'd.run', 'b.run', 'a.run']);
});

describe("a project's file, whose bodies are parsed on first use,", () => {
  const inProject = (java) => explainText({ 'src/main/java/App.java': java });

  test.each([
    'package p;\nimport a.B;\n\nimport javax.annotation.*;\nimport static c.D.e;\n@Component class A { @PostConstruct void load() {} }',
    '@Component record A(int x) { A { f("}"); } @PostConstruct void load() throws X, Y {\n} }',
    "@Component class A // see f()\n{ R r = new R() { void g() {} };\n A() { char c = '{'; /* } */ }\n @PostConstruct @Async void load() {} }",
    '@Component class A { @PostConstruct void load() { if (x) { ... } } }',
    '@Component class A { @Autowired B b; A(int n) { b.f(); }\n A() { int n = 1; this(n); } } @Component class B {}',
  ])('is read like any other: %s', async (java) => {
    const shown = ({ startups, findings, unread }) =>
      JSON.stringify([startups[0].steps, findings, unread]).replaceAll('src/main/java/', '');
    expect(shown(await inProject(java))).toBe(shown(await explainText(java)));
  });

  test.each([
    '@Component @DependsOn({"b" "c"}) class A {}',
    '@Component @Order(A.FIRST) class A { static final int FIRST = 1 + * 2; }',
  ])('has a mistake outside its methods reported: %s', async (java) => {
    const { unread } = await inProject(`\n${java}`);
    expect(unread).toMatchObject([{ line: 2, reason: expect.stringContaining('did not parse') }]);
  });

  test('takes an annotation as the default of an element', async () => {
    const { unread } = await inProject(`@Job class A {}
      @Component @interface Job { @AliasFor(annotation = Tool.class) Limit limit() default @Limit(1); }`);
    expect(unread).toEqual([]);
  });

  test('has a broken body reported, and no error in it', async () => {
    const { unread, findings } =
      await inProject(`@Component class B {} @Component class A { @Autowired B b;
      A() { b.f();\n int = ; } }`);
    expect(unread).toMatchObject([{ line: 3, reason: expect.stringContaining('did not parse') }]);
    expect(findings).toMatchObject([{ rule: 'field-read-in-constructor', severity: 'warning' }]);
  });
});

test('code that nests too deeply is said to be left out', async () => {
  const { unread } = await explainText(
    `@Component class A { @PostConstruct void f() {\n${'{'.repeat(400)} g(); ${'}'.repeat(400)} } }`,
  );
  expect(unread).toEqual([
    {
      file: 'App.java',
      line: 2,
      reason: 'Code that nests more than 300 levels deep was left out.',
    },
  ]);
});

test('imports that nest beyond the stack are refused', async () => {
  const chain = Array.from(
    { length: 6000 },
    (_, at) => `@Import(C${at + 1}.class) class C${at} {}`,
  );
  await expect(explainText(`@Import(C0.class) ${MAIN} ${chain.join('\n')}`)).rejects.toThrow(
    new InputError('Classes import each other more than 200 deep, at C199 (App.java:203).'),
  );
});

test('an application is chosen by its simple or qualified name', async () => {
  const files = {
    'a/App.java': `package a; ${MAIN}`,
    'b/App.java': `package b; ${MAIN}`,
    'c/Job.java': MAIN.replaceAll(/\bApp\b/g, 'Job'),
  };
  const chosen = async (app) =>
    (await explainText(files, { app })).startups.map(({ application }) => application);
  expect([await chosen('Job'), await chosen('b.App')]).toEqual([['Job'], ['b.App']]);
  await expect(chosen('App')).rejects.toThrow(
    'Several applications are named App. Choose one of: a.App, b.App.',
  );
  await expect(chosen('X')).rejects.toThrow(
    'No application has the main class X. Choose one of: a.App, b.App, Job.',
  );
});
