import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadParser } from '../../node-parser';
import { Code } from '../code';
import { readUsualCode } from './statements';

const parser = await loadParser();

const USUAL = [
  'a = b += c >>>= d || e && f | g ^ h & i == j < k << l + m * n;',
  'a = b * c - d - e >> f >= g != h ? i : j ? k : l;',
  'a[0].b(1L, 2.5f, "c\\"", \'d\', true, null, this)\n  .e.f++; /* g */ super.h(-i, !j, ~k, l--);',
  'f((int) a + 1, (a) - b, (List<?>[]) c.d(), (a) instanceof B, a instanceof b.C<D> e && f);',
  'f(a -> a, (a, b) -> { return; }, () -> g(), (Runnable) () -> {}, A::b, this.a::b, A.class);',
  'final Map<A, List<? extends B>> a = new HashMap<>(), b; int[][] c; var d = new a.B(c).e();',
  'if (a < b) if (c > d) return e; else throw f; else { while (g) break; }',
  'for (final a.B c : d) continue;\nfor (int i = 0; i < n; i++) {}',
  'try { a(); } catch (B | c.D e) {\n} catch (F g) {} finally { h(); }',
];

function expectSameAsParsed(body) {
  const syntax = readUsualCode('block', body, 7);
  if (!syntax) return false;
  const code = new Code(parser, 'block', body, 7);
  expect([syntax, undefined]).toEqual([code.parse(), code.brokenLine]);
  return true;
}

test.each(USUAL)("has tree-sitter's syntax: %s", (statements) => {
  expect(expectSameAsParsed(`{\n${statements}\n}`)).toBe(true);
});

test.each([
  'switch (a) { default -> {} }',
  'new A() {};',
  'this(a);',
  'assert a;',
  'int a = (int) -b;',
  'a: for (;;) {}',
  'f(a,);',
  'f()',
  'try {}',
  '...',
])('leaves to tree-sitter: %s', (statements) => {
  expect(readUsualCode('block', `{ ${statements} }`, 1)).toBeUndefined();
});

test('code with a piece cut out is left to tree-sitter, or has its syntax', () => {
  const cuts = fc.tuple(fc.constantFrom(...USUAL), fc.nat(100), fc.nat(8));
  fc.assert(
    fc.property(cuts, ([text, at, length]) => {
      expectSameAsParsed(`{ ${text.slice(0, at)} ${text.slice(at + length)} }`);
    }),
    { numRuns: 2000, seed: 1 },
  );
});
