import type { JavaMethod } from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import { asCall, asCreation, descendants } from '../../java/source/syntax';
import { sourceAncestors } from '../../java/source/types';
import { isCallOn } from './frames';
import { sitesOnPath } from './search';
import { valueAt, type TaskStart } from './tasks';
import type { Value } from './values';

/** The pools whose idle threads stay, by how many arguments they take without a thread factory. */
const LASTING_POOLS = new Map([
  ['newSingleThreadExecutor', 0],
  ['newSingleThreadScheduledExecutor', 0],
  ['newFixedThreadPool', 1],
  ['newScheduledThreadPool', 1],
  ['ScheduledThreadPoolExecutor', 1],
  ['ThreadPoolExecutor', 5],
]);

function mentionsCall(methods: JavaMethod[], name: RegExp): boolean {
  return methods.some(
    ({ body }) =>
      body && descendants(body.syntax).some((node) => name.test(asCall(node)?.name ?? '')),
  );
}

/**
 * What runs a task. A `thread` keeps the JVM up while its task runs, and a `pool` until it is shut
 * down. A `daemon` never does. `spring` is an executor that Spring shuts down.
 */
export type Carrier = 'thread' | 'pool' | 'daemon' | 'spring' | 'unknown';

function threadCarrier(start: TaskStart): Carrier {
  const { site } = start;
  const { receiver, name } = site.call!;
  if (name === 'startVirtualThread' || receiver?.text.includes('ofVirtual')) return 'daemon';
  const subclass = receiver?.type === 'super' ? site.frame.self : site.receiverType?.source;
  const origin = receiver && valueAt(receiver, start);
  const setUpIn = [
    ...sitesOnPath(start).map(({ frame }) => frame.method),
    ...(origin ? [origin.frame.method] : []),
    ...(subclass ? sourceAncestors(subclass).flatMap(({ constructors }) => constructors) : []),
  ];
  if (mentionsCall(setUpIn, /^(setDaemon|daemon)$/)) return 'daemon';
  return subclass || (origin && asCreation(origin.node)) ? 'thread' : 'unknown';
}

function poolCarrier(pool: Value, { site }: TaskStart): Carrier {
  const creation = asCreation(pool.node);
  const { name, args } = asCall(pool.node) ?? {
    name: simpleName(creation?.type ?? ''),
    args: creation?.args ?? [],
  };
  if (/^(newVirtualThreadPerTaskExecutor|commonPool|newWorkStealingPool)$/.test(name))
    return 'daemon';
  if (name === 'Timer') return args.some(({ text }) => text === 'true') ? 'daemon' : 'pool';
  if (name === 'newCachedThreadPool' && !args.length) return 'thread';
  const withoutPolicy = args.filter((arg) => !asCreation(arg)?.type.endsWith('Policy'));
  if (LASTING_POOLS.get(name) !== withoutPolicy.length) return 'unknown';
  const isShutDown = mentionsCall([site.frame.method], /^(shutdown|shutdownNow|close)$/);
  return isShutDown ? 'thread' : 'pool';
}

export function carrierOf(start: TaskStart): Carrier {
  const { site, value: kind } = start;
  if (kind === 'async' || isCallOn(site, /Task(Executor|Scheduler)$/)) return 'spring';
  if (kind === 'thread') return threadCarrier(start);
  const { receiver, args } = site.call!;
  const pool = kind === 'future' ? args[1] : receiver;
  if (!pool) return kind === 'future' ? 'daemon' : 'unknown';
  return poolCarrier(valueAt(pool, start), start);
}
