import type { RunOptions, Trace } from '../runtime';
import { run } from '../runtime/process/run';
import type { Source } from '../runtime/trace';
import * as runtime from './api';
import { TYPES_ALIAS, type Program } from './program';

const SCRIPT_NAME = 'boot-order-program.js';
const STACK_LINE = /boot-order-program\.js:(\d+)/g;
/** `new Function` puts its parameter list on two lines of their own. */
const PREAMBLE_LINES = 2;

/** Prints a value as Java's string concatenation would, and an object as JSON. */
function display(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(display).join(', ')}]`;
  if (typeof value !== 'object' || value?.toString !== Object.prototype.toString) {
    return String(value);
  }
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

const log = (...values: unknown[]): void => runtime.println(values.map(display).join(' '));

const api = new Proxy(runtime, {
  get: (exports, name) =>
    name in exports || typeof name === 'symbol' || name === '__esModule'
      ? Reflect.get(exports, name)
      : run.refuse(`${name} is not modelled: 'boot-order' does not export it.`),
});

function unavailable(name: string): () => never {
  return () => run.refuse(`${name} is not modelled. Use Thread.sleep or @Scheduled.`);
}

/** The names that a program finds in scope, over and above JavaScript's own. */
const SCOPE = {
  [TYPES_ALIAS]: runtime.Types,
  console: { log, info: log, warn: log, error: log, debug: log },
  setTimeout: unavailable('setTimeout'),
  setInterval: unavailable('setInterval'),
  require: (name: string): unknown =>
    name === 'boot-order'
      ? api
      : run.refuse(`A program can import only 'boot-order', not '${name}'.`),
};

/** Runs a compiled program in this realm. It is up to the caller to keep untrusted code apart. */
export function runProgram({ code, lines }: Program, options: RunOptions = {}): Promise<Trace> {
  function locate({ stack = '' }: Error): Source | undefined {
    for (const [, number] of stack.matchAll(STACK_LINE)) {
      const line = lines[Number(number) - PREAMBLE_LINES - 1];
      if (line) return { line };
    }
    return undefined;
  }

  function main(args: string[]): unknown {
    const exports: { main?: unknown } = {};
    const load = new Function(
      'exports',
      ...Object.keys(SCOPE),
      `${code}\n//# sourceURL=${SCRIPT_NAME}`,
    );
    load(exports, ...Object.values(SCOPE));
    if (typeof exports.main === 'function') return exports.main(args);
    return run.refuse('There is no "export function main(args)" to run.');
  }

  return runtime.simulate(main, { locate, ...options });
}
