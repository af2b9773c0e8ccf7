import { perRun, run } from '../../../runtime/process/run';
import { complete, perform } from '../../../runtime/process/task';
import { SimulatedThread } from '../../../runtime/process/thread';
import { interrupt, startThread } from '../../../runtime/process/threading';
import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { monitorOf } from '../../vm/monitors';
import { unsupported } from '../../vm/process';
import { caught, newThrowable } from '../../vm/throwables';
import { awaitUntil, giveWay, sleep, timeoutOf } from './waiting';

export interface Thread {
  simulated: SimulatedThread;
  runnable?: Value;
  wasStarted?: boolean;
  uncaughtHandler?: Value;
}

const threads = perRun(() => ({ objects: new Map<SimulatedThread, Thread>(), unnamed: 0 }));

function construct(self: Thread, runnable?: Value, name = `Thread-${threads().unnamed++}`): void {
  Object.assign(self, {
    simulated: new SimulatedThread(name),
    runnable,
    wasStarted: false,
    uncaughtHandler: null,
  });
  self.simulated.daemon = run.thread.daemon;
  threads().objects.set(self.simulated, self);
}

export function newThread(runnable: Value, name: string, isDaemon: boolean): Thread {
  const thread = allocate('Thread');
  construct(thread, runnable, name);
  thread.simulated.daemon = isDaemon;
  return thread;
}

function currentThread(): Thread {
  const { objects } = threads();
  if (!objects.has(run.thread))
    objects.set(run.thread, allocate('Thread', { simulated: run.thread, wasStarted: true }));
  return objects.get(run.thread)!;
}

function* live(self: Thread): Calling<void> {
  try {
    yield call(self, 'run()');
  } catch (error) {
    if (!self.uncaughtHandler) throw error;
    yield call(self.uncaughtHandler, 'uncaughtException(Thread,Throwable)', self, caught(error));
  }
}

function start(self: Thread): void {
  if (self.wasStarted) throw newThrowable('IllegalThreadStateException', null);
  self.wasStarted = true;
  startThread(self.simulated, () => perform('Thread.run()', complete(live(self))));
}

const isAlive = ({ simulated }: Thread): boolean => run.threads.has(simulated);

function* join(self: Thread, millis?: bigint): Calling<void> {
  const timeout = timeoutOf(millis);
  if (isAlive(self)) yield awaitUntil(() => !isAlive(self), timeout);
}

/** The trace knows main and the threads of Spring by their names, and has one name for a thread's whole life. */
function setName(self: Thread, name: string): void {
  if (self.wasStarted) unsupported('Renaming a thread that has started');
  self.simulated.name = name;
}

/** The model has one name for all of Tomcat's threads, and its own for the shutdown hook. */
function getName({ simulated: { name } }: Thread): string {
  if (name === 'http') unsupported("The name of Tomcat's thread");
  return name === 'shutdown-hook' ? 'SpringApplicationShutdownHook' : name;
}

declare('java.lang', 'interface Thread.UncaughtExceptionHandler', {
  'void uncaughtException(Thread, Throwable)': ABSTRACT,
});

declare('java.lang', 'class Thread implements Runnable', {
  'Thread()': construct,
  'Thread(Runnable)': construct,
  'Thread(String)': (self, name) => construct(self, null, name),
  'Thread(Runnable, String)': construct,
  'static Thread currentThread()': currentThread,
  'static void sleep(long) throws InterruptedException': (millis) => sleep(Number(millis)),
  'static void yield()': giveWay,
  'static void onSpinWait()': giveWay,
  'static boolean holdsLock(Object)': (object) => monitorOf(object).owner === run.thread,
  'static boolean interrupted()': () => {
    const { interrupted } = run.thread;
    run.thread.interrupted = false;
    return interrupted;
  },
  'void run()': ({ runnable }: Thread) => runnable && call(runnable, 'run()'),
  'void start()': start,
  'final void join() throws InterruptedException': join,
  'final void join(long) throws InterruptedException': join,
  'void interrupt()': ({ simulated }: Thread) => interrupt(simulated),
  'boolean isInterrupted()': ({ simulated }: Thread) => simulated.interrupted,
  'final boolean isAlive()': isAlive,
  'final boolean isDaemon()': ({ simulated }: Thread) => simulated.daemon,
  'final void setDaemon(boolean)': (self: Thread, daemon) => {
    if (isAlive(self)) throw newThrowable('IllegalThreadStateException', null);
    self.simulated.daemon = daemon;
  },
  'final String getName()': getName,
  'final void setName(String)': setName,
  'void setUncaughtExceptionHandler(Thread.UncaughtExceptionHandler)': (self: Thread, handler) =>
    void (self.uncaughtHandler = handler),
  'String toString()': () =>
    unsupported('The text of a Thread, which differs between versions of Java,'),
});

const runtime = perRun(() => allocate('Runtime'));

declare('java.lang', 'final class Runtime', {
  'static Runtime getRuntime()': runtime,
  'void addShutdownHook(Thread)': (_, hook: Thread) => {
    if (run.stage === 'shutdown') unsupported('Adding a shutdown hook during a shutdown');
    run.shutdownHooks.push(() => (start(hook), hook.simulated));
  },
});
