import { describe, expect, test } from 'vitest';
import { loadParser } from '../../node-parser';
import { readOutline } from './outline';
import { readJavaFile } from '../read-file';

const parser = await loadParser();

const outlineOf = (text) =>
  readOutline(parser, { text, packageName: '', imports: new Map(), wildcards: [] });

function comparable(classes) {
  const plain = (key, value) => {
    if (key === 'file') return [value.packageName, [...value.imports], value.wildcards];
    if (key === 'modifiers') return value.match(/\S+/g);
    return /^(owner|outer|parser)$/.test(key) ? undefined : value;
  };
  return JSON.parse(JSON.stringify(classes, plain));
}

describe('an outline', () => {
  test.each([
    '/* a */ package p.q;\n// b\nimport a.B;\nimport c.*;\nimport static d.E.f;\nclass A {};',
    '@A @b.C(x = {1, 2}, y = @D("),"))\npublic /* c */ final\nclass\nA<T extends B<T> & C, U> extends D<T, ? super U> implements E, f.G<int[]> {}',
    'sealed interface A extends B, C permits D { int X = 1; void f(); default <T> T g() { return null; } }',
    'non-sealed class A { static { f(); }\n { g(); } class B { interface C {} } ; }',
    'class A { A(@Lazy final B b,\n int[] c, int d[], String... e) throws X, Y {\n} private A() {} }',
    'class A { int a, b[] = {1, 2},\n c = f(1, 2) /* d */; Map<K, List<@B V>> m = new HashMap<K, V>(); }',
    'class A { boolean a = b < c; Runnable r = () -> { f(); }; B b = new B() { int c; }; }',
    'class A { String f() { g("}...", \'}\', \'\\\'\', 1 / 2); // }\n /* } … */ return """\n } " \\"""\n"""; } int a; }',
    'record A<T>(@B int x, T... y) implements C { A { f(); } A(int x) { this(x, null); } static int z; }',
    'enum A implements B { @C D, E(1, "f") { void g() {} },; int h; A() {} } enum I { J, K } enum L {}',
  ])('has what the parser finds: %s', (text) => {
    const { classes, brokenLines } = readJavaFile(parser, { path: 'A.java', text }, {});
    expect(brokenLines).toEqual([]);
    expect(comparable(outlineOf(text))).toEqual(comparable(classes.filter(({ outer }) => !outer)));
  });

  test.each([
    '@interface A {}',
    'import module java.base; class A {}',
    'package a; class A {} package b; class B {}',
    'void f() {}',
    'class A { void f() { ... } }',
    'class A { void f() { g(…); } }',
    'class A { void f() { "} }',
    'class A { void f() { /* } }',
    'class A { void f() {}',
    'class A { void f {} }',
    'class A { void f(int a,) {} }',
    'class A { B() {} }',
    'class A { int a }',
    'class A { int a = ; }',
    'class A { int a = 1 int b; }',
    'class A { int a = f() @Autowired B b; }',
    'class A { boolean a = b < c, d = e > f; }',
    'class A { String a = “b”; }',
    '@Order(1 +) class A {}',
    '@DependsOn("a" "b") class A {}',
    'class A {'.repeat(1000) + '}'.repeat(1000),
  ])('leaves to the parser: %#', (text) => {
    expect(outlineOf(text)).toBeUndefined();
  });
});
