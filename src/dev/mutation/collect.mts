import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { format } from 'node:util';
import { compileFunction } from 'node:vm';
import { expect } from 'vitest';

export interface CollectedTest {
  id: string;
  name: string;
  body(): unknown;
}

type Body = (...args: unknown[]) => unknown;
type Declare = (name: string, body: () => unknown) => unknown;

function withEach(declare: Declare): Declare {
  const each = (rows: unknown[]) => (name: string, body: Body) => {
    for (const row of rows) {
      const args = rows.every(Array.isArray) ? (row as unknown[]) : [row];
      declare(format(name, ...args.slice(0, name.split('%').length - 1)), () => body(...args));
    }
  };
  return Object.assign(declare, { each });
}

/** Gives a function that loads the bundle afresh, so that no mutant meets what another left. */
export function testCollector(bundle: string): () => CollectedTest[] {
  const filename = resolve(bundle);
  const require = createRequire(filename);
  const load = compileFunction(readFileSync(filename, 'utf8'), ['require'], { filename });
  return () => {
    const tests: CollectedTest[] = [];
    const add: Declare = (name, body) => tests.push({ id: String(tests.length), name, body });
    const vitest = {
      expect,
      describe: withEach((_, declareTests) => declareTests()),
      test: withEach(add),
    };
    try {
      load(Object.assign((id: string) => (id === 'vitest' ? vitest : require(id)), require));
    } catch (error) {
      return [{ id: '0', name: 'the tests load', body: () => Promise.reject(error) }];
    }
    return tests;
  };
}
