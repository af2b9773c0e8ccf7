import { GUIDES } from '../report';
import { listed } from '../wording';
import { FAILED_OR_BLOCKED, type DiagnosisBody } from './diagnosis';
import type { OwnCode } from './own-code';
import { hookOn, stageOf } from './position';
import { callOf, hasCall, type Frame } from './syntax';
import type { DumpedThread, ThreadDump } from './thread-dump';
import { inHook } from './wording';

const STARTING = /^SpringApplication\.run$|^AbstractApplicationContext\.refresh$/;
const CLOSING = /^AbstractApplicationContext\.(?:doClose|destroyBeans)$/;
const EXITING = /^(?:System|Runtime)\.exit$/;
const WAITS_FOR_INPUT =
  /^(?:Net\.(?:poll|accept|connect0)|\w*(?:Socket|FileInput|Dispatcher|EPoll|KQueue|Inet\dAddress)\w*\.\w+)$/;
const SERVER_THREAD = /-Acceptor|^reactor-http-|^XNIO-\d+ Accept|^qtp\d+-.*acceptor/;
const MAY_ONLY_BE_SLOW =
  'A dump shows one moment. If a second one, some seconds later, shows another place, this is slow and not stuck.';

const isOutsideJdk = ({ className }: Frame): boolean => !/^(?:java|jdk|sun)\./.test(className);

const quoted = (threads: DumpedThread[]): string => listed(threads.map(({ name }) => `"${name}"`));

function isWaiting({ state, frames }: DumpedThread): boolean {
  return state !== 'RUNNABLE' || (frames.length > 0 && WAITS_FOR_INPUT.test(callOf(frames[0])));
}

/** Whether the first thing under the JDK's own frames is Spring's request for the singleton lock. */
function waitsForSingletonLock(thread: DumpedThread): boolean {
  const top = thread.frames.find(isOutsideJdk);
  return (
    isWaiting(thread) && !!top?.className.startsWith('org.springframework.beans.factory.support.')
  );
}

/** The call of the JDK in which a thread waits, such as `Thread.join`. */
function waitOf({ frames }: DumpedThread): string {
  const firstOther = frames.findIndex(isOutsideJdk);
  return firstOther > 0 ? `${callOf(frames[firstOther - 1])}()` : '';
}

type Position = Omit<DiagnosisBody, 'outcome' | 'message' | 'fix' | 'guide' | 'notes'>;

function positionOf({ frames, line }: DumpedThread, ownCode: OwnCode): Position {
  const call = hookOn(frames);
  const frame = ownCode.topmostFrame([frames]);
  const { defaultBean: bean, owner, hook, method } = call ?? {};
  return {
    line,
    stage: stageOf(frames),
    bean,
    beanIsDefaultName: true,
    owner,
    hook,
    method,
    frame,
  };
}

const HANGS: Pick<DiagnosisBody, 'outcome' | 'outcomeCertain'> = {
  outcome: 'hangs',
  outcomeCertain: true,
};

function exitInHook(thread: DumpedThread, at: Position): DiagnosisBody {
  return {
    ...at,
    ...HANGS,
    message: `The process hangs in System.exit(), called${inHook(at) || ` by ${quoted([thread])}`}. The call waits for the shutdown, which waits for the caller.`,
    fix: 'Do not call System.exit() in a hook. Throw an exception to end a start, or call System.exit(SpringApplication.exit(context)) in main once run() has returned.',
    guide: GUIDES['exit-in-hook'],
    notes: [],
  };
}

function hungShutdown(thread: DumpedThread, at: Position): DiagnosisBody {
  const wait = waitOf(thread);
  return {
    ...at,
    ...HANGS,
    message: `The shutdown hangs${inHook(at)}${wait && `, waiting in ${wait}`}.`,
    fix: 'Give the wait a time limit. Spring puts none on a destroy method.',
    guide: '/docs/guides/failure-and-shutdown#a-shutdown-that-hangs',
    notes: [MAY_ONLY_BE_SLOW],
  };
}

function deadlock(at: Position, explanation: string, fix: string): DiagnosisBody {
  const message = `The start is deadlocked${inHook(at)}. ${explanation}`;
  return { ...at, ...HANGS, message, fix, guide: GUIDES['deadlock-in-init'], notes: [] };
}

function unfinishedStart(main: DumpedThread, dump: ThreadDump, at: Position): DiagnosisBody {
  const others = dump.threads.filter((thread) => thread !== main);
  const wait = waitOf(main);
  if (dump.deadlocked.has(main.name)) {
    const partners = others.filter(({ name }) => dump.deadlocked.has(name));
    return deadlock(
      at,
      `${quoted([main, ...partners])} each wait for a lock that another of them holds.`,
      'Take the locks in the same order on every thread, or start the other thread only once all beans exist.',
    );
  }
  const needBeans = others.filter(waitsForSingletonLock);
  if (
    needBeans.length &&
    isWaiting(main) &&
    /join|get|await|block|acquire|park|wait|take/i.test(wait)
  ) {
    return deadlock(
      at,
      `${quoted([main])} waits in ${wait} and holds Spring’s singleton lock, which ${quoted(needBeans)} needs to get a bean.`,
      'Do not wait for another thread while a bean is created. Move the work to SmartInitializingSingleton or a runner.',
    );
  }
  if (!isWaiting(main)) {
    return {
      ...at,
      outcome: 'unknown',
      message: `The start is at work${inHook(at)}. One dump does not show whether that is slow or endless.`,
      fix: 'Take a second dump some seconds later. If it shows the same method, look there for a loop.',
      guide: '/docs/troubleshooting/slow-start',
      notes: [],
    };
  }
  return {
    ...at,
    ...HANGS,
    message: `The start is blocked${inHook(at)}${wait && `, waiting in ${wait}`}. Nothing after it runs until that returns.`,
    fix: 'Give the wait a time limit. If it is a loop that should run for good, start it on a thread of its own from a SmartLifecycle.',
    guide: GUIDES['blocks-startup'],
    notes: [MAY_ONLY_BE_SLOW],
  };
}

function afterMain(dump: ThreadDump, ownCode: OwnCode): DiagnosisBody {
  const { threads, line, deadlocked, overflowed } = dump;
  const notes = deadlocked.size
    ? [
        `The JVM found a deadlock outside the start, among ${listed([...deadlocked].map((name) => `"${name}"`))}.`,
      ]
    : [];
  const common = { line, guide: FAILED_OR_BLOCKED, notes };
  const mainHasEnded = threads.some(({ name }) => name === 'DestroyJavaVM') && !overflowed;
  if (mainHasEnded && threads.some(({ name }) => SERVER_THREAD.test(name))) {
    return {
      ...common,
      outcome: 'no-fault-found',
      message:
        'The dump shows no fault in the start: main() has returned, and a web server is running.',
      fix: 'If it cannot be reached, check server.address, the port mapping and the firewall.',
    };
  }
  const holders = threads.filter(({ daemon, frames }) => !daemon && frames.length);
  if (!mainHasEnded || !holders.length) {
    return {
      ...common,
      outcome: 'unknown',
      message:
        'The dump shows no cause: none of its threads is starting or closing a Spring application.',
      fix: 'Give the whole output of jstack, taken while the process is stuck.',
    };
  }
  const holder = holders.find(({ frames }) => ownCode.topmostFrame([frames])) ?? holders[0];
  const at = positionOf(holder, ownCode);
  const where = holders.length === 1 ? inHook(at) : '';
  return {
    ...common,
    ...at,
    outcome: 'fails',
    outcomeCertain: false,
    message: `main() has ended and no web server is running, but the process is kept alive by ${quoted(holders)}${where}. If this is a web application, its start failed.`,
    fix: 'Only the log has the cause. So that a failed start ends the process, start such threads from a SmartLifecycle, and stop them in its stop().',
    guide: GUIDES['background-work-in-init'],
  };
}

export function diagnoseDump(dump: ThreadDump, ownCode: OwnCode): DiagnosisBody {
  const inCall = (call: RegExp): DumpedThread[] =>
    dump.threads.filter(({ frames }) => hasCall(frames, call));
  const at = (thread: DumpedThread): Position => positionOf(thread, ownCode);
  // With DevTools, "main" only waits for "restartedMain".
  const main = inCall(STARTING).find(({ frames }) => !hasCall(frames, /^Restarter\./));
  const [closing] = inCall(CLOSING);
  const exiting = inCall(EXITING).find((thread) => thread === (closing ?? main));
  if (exiting) return exitInHook(exiting, at(exiting));
  if (closing) return hungShutdown(closing, at(closing));
  return main ? unfinishedStart(main, dump, at(main)) : afterMain(dump, ownCode);
}
