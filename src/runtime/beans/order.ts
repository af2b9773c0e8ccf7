import { run } from '../process/run';
import { during, type Task } from '../process/task';
import type { Call } from '../trace';
import { isA, type Bean } from './bean';
import { ask, withoutSignature } from './invocation';

export const Ordered = { HIGHEST_PRECEDENCE: -(2 ** 31), LOWEST_PRECEDENCE: 2 ** 31 - 1 };

export interface Ordered {
  getOrder(): number;
}

/** Goes ahead of everything that is merely Ordered, whatever the numbers. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PriorityOrdered extends Ordered {}

/** Moves any 32-bit order value below all others. */
export const PRIORITY = -(2 ** 32);

/**
 * AnnotationAwareOrderComparator. Only some callers ask the definition first, which knows the
 * `@Order` of the `@Bean` method and of the class behind a proxy.
 */
export function rankOf({ type, factory, target, exposed }: Bean, definitionCounts = false): number {
  const declared = factory?.order ?? (exposed === target ? undefined : type.order);
  const order =
    (definitionCounts ? declared : undefined) ??
    (isA(type, 'Ordered') ? ask<number>(exposed, 'getOrder') : type.order);
  return (order ?? Ordered.LOWEST_PRECEDENCE) + (isA(type, 'PriorityOrdered') ? PRIORITY : 0);
}

/** Keeps the given order, of the groups and within each. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

type Rank<T> = (item: T) => number | undefined;

/** Lowest rank first, and no rank last. */
export function groupByRank<T>(items: Iterable<T>, rank: Rank<T>): T[][] {
  const groups = groupBy(items, (item) => rank(item) ?? Ordered.LOWEST_PRECEDENCE);
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

export function sortByRank<T>(items: Iterable<T>, rank: Rank<T>): T[] {
  return groupByRank(items, rank).flat();
}

/** Visits items whose order Spring leaves open, and marks their steps as tied. */
export function* inAnyOrder<T>(
  items: T[],
  callOf: (item: T) => Call,
  visit: (item: T) => Task<unknown>,
): Task {
  const { thread } = run;
  const group = items.length > 1 && !thread.tie ? run.tieGroups++ : undefined;
  const left = [...items];
  for (let member = 0; left.length; member++) {
    const pick =
      left.length > 1 && run.options.pickTied?.(left.map(callOf).map(withoutSignature), run.steps);
    const task = visit(pick && left[pick] ? left.splice(pick, 1)[0] : left.shift()!);
    yield* group === undefined ? task : during(thread, 'tie', { group, member }, task);
  }
}
