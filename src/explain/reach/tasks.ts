import { evaluate } from '../../java/source/constants';
import { instanceOf } from '../../java/source/instances';
import { asCall, asCreation, type Syntax } from '../../java/source/syntax';
import { methodWithoutParameters } from '../../java/source/types';
import { dispatch, leavesThread } from './calls';
import { frameOf, isCallOn, sitesOf, type Frame, type Site } from './frames';
import { atSites, sitesOnPath, type Hit } from './search';
import type { Timeline } from './timeline';
import { originOf, type Value } from './values';

type Starter = 'thread' | 'executor' | 'future' | 'schedule' | 'async';

const STARTERS: { kind: Starter; calls: RegExp; on: RegExp }[] = [
  { kind: 'thread', calls: /^(start|startVirtualThread)$/, on: /^Thread(Builder)?$/ },
  {
    kind: 'executor',
    calls: /^(execute|submit\w*)$/,
    on: /Executor(Service)?$|^ForkJoinPool$|^ThreadPoolTaskScheduler$/,
  },
  { kind: 'future', calls: /^(run|supply)Async$/, on: /^CompletableFuture$/ },
  {
    kind: 'schedule',
    calls: /^schedule\w*$/,
    on: /Scheduled\w*Executor\w*$|TaskScheduler$|^(ExecutorService|Timer)$/,
  },
];

/** Finds the calls that hand work to another thread. */
export const TASK_STARTS = atSites((site): Starter | undefined => {
  const { call, target } = site;
  if (!call) return undefined;
  if (target && leavesThread(target)) return 'async';
  // A method that the source has is followed instead.
  if (target?.chain[0].body) return undefined;
  return STARTERS.find(({ calls, on }) => calls.test(call.name) && isCallOn(site, on))?.kind;
});

export type TaskStart = Hit<Starter>;

/** Where an expression at the site comes from, by the way that led to the site. */
export function valueAt(node: Syntax, { site, path }: TaskStart): Value {
  const callers = path.map((call) => call.site);
  return originOf(node, site.frame, callers);
}

function runMethodOf({ node, frame, callers }: Value): Frame | undefined {
  const { lambda, type } = instanceOf(node, frame.method);
  if (lambda) return frameOf(lambda, frame.self);
  const source = node.type === 'this' ? frame.self : type?.source;
  const run =
    source && ['run', 'call', 'get'].flatMap((name) => methodWithoutParameters(source, name) ?? []);
  if (run?.[0]?.body) return frameOf(run[0], source);
  // As in `new Thread(task, "name")`.
  const wrapped = asCreation(node)?.args.map((arg) => runMethodOf(originOf(arg, frame, callers)));
  return wrapped?.find(Boolean);
}

/** The code that the other thread runs, if the source shows it. */
export function taskOf(start: TaskStart, timeline: Timeline): Frame | undefined {
  const { site, value: kind } = start;
  if (kind === 'async') return dispatch(site, timeline.beanClassOf);
  const { receiver, args } = site.call!;
  const thread = kind === 'thread' && site.receiverType?.source;
  const isOwnStart = kind === 'thread' && (!receiver || /^(this|super)$/.test(receiver.type));
  const own = isOwnStart ? site.frame.self : thread;
  const run = own && methodWithoutParameters(own, 'run');
  if (run) return frameOf(run, own);
  const task = args[0] ?? receiver;
  return task && runMethodOf(valueAt(task, start));
}

/** A task that is scheduled for later probably finds the startup over. */
export function isDelayed(start: TaskStart): boolean {
  const { name, args } = start.site.call!;
  // Spring's TaskScheduler takes only a period, and starts at once.
  if (start.value !== 'schedule' || !args[1] || (name !== 'schedule' && args.length === 2))
    return false;
  const { node, frame } = valueAt(args[1], start);
  return evaluate({ syntax: node, scope: frame.method.owner }) !== 0;
}

function waitsFor(started: Site, site: Site): boolean {
  const { call, target } = site;
  if (!call?.receiver || target) return false;
  const { name, receiver, args } = call;
  if (name === 'join')
    return isCallOn(site, /^Thread$/)
      ? receiver.text !== 'Thread.currentThread()'
      : !args.length && !asCall(receiver)?.name.startsWith('current');
  if (name === 'await') return isCallOn(site, /^CountDownLatch$/);
  if (name !== 'get') return name === 'awaitTermination' || name === 'getActiveCount';
  return receiver === started.visit.node || isCallOn(site, /^(Completable)?Future$/);
}

/** The call with which the starting thread goes on to wait for the task, if there is one. */
export function waitFor(start: TaskStart): Site | undefined {
  for (const started of sitesOnPath(start).reverse()) {
    const sites = sitesOf(started.frame);
    const wait = sites.slice(sites.indexOf(started) + 1).find((site) => waitsFor(started, site));
    if (wait) return wait;
  }
  return undefined;
}
