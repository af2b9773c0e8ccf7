import { MOST_FRAMES } from './stack-trace';
import { THREAD_HEADER, type Frame } from './syntax';

export interface DumpedThread {
  name: string;
  line: number;
  daemon: boolean;
  /** One of `Thread.State`. The JVM's own threads have none. */
  state?: string;
  frames: Frame[];
}

export interface ThreadDump {
  line: number;
  threads: DumpedThread[];
  /** The threads that the JVM itself found in a deadlock. */
  deadlocked: Set<string>;
  /** Whether there were more threads than are kept. */
  overflowed?: boolean;
}

const MOST_THREADS = 5000;
const MOST_FRAMES_IN_ALL = 200_000;
const STATE = /\b(?:RUNNABLE|BLOCKED|TIMED_WAITING|WAITING)\b/;
const DETAIL = /^\s*(?:$|- |java\.lang\.Thread\.State|Locked |No compile task|Compiling:|\.\.\.|…)/;

/** Picks the threads out of a dump, which `kill -3` prints in the midst of a log. It keeps the last dump. */
export class ThreadDumpReader {
  dump?: ThreadDump;
  private thread?: DumpedThread;
  private frames = 0;
  /** The JVM's report of a deadlock repeats the stacks of its threads. */
  private inDeadlockReport = false;

  /** Gives whether the frame is part of a dump. */
  addFrame(frame: Frame): boolean {
    const frames = this.thread?.frames;
    if (frames && frames.length < MOST_FRAMES) {
      if (this.frames++ < MOST_FRAMES_IN_ALL) frames.push(frame);
      else this.dump!.overflowed = true;
    }
    return !!frames || this.inDeadlockReport;
  }

  /** Gives whether the line is part of a dump. */
  addText(text: string, line: number): boolean {
    const header = THREAD_HEADER.exec(text);
    if (header) this.beginThread(header, line);
    else if (text.startsWith('Full thread dump')) this.beginDump(line);
    else if (text.includes('Found one Java-level deadlock')) {
      if (!this.dump) this.beginDump(line);
      this.thread = undefined;
      this.inDeadlockReport = true;
    } else if (this.inDeadlockReport) {
      const name = /^\s{0,8}"(.{0,300})":\s*$/.exec(text)?.[1];
      if (name && this.dump!.deadlocked.size < MOST_THREADS) this.dump!.deadlocked.add(name);
      this.inDeadlockReport = !/Found \d+ deadlock|\d\d:\d\d:\d\d/.test(text);
    } else if (this.thread && DETAIL.test(text)) this.thread.state ??= STATE.exec(text)?.[0];
    else {
      this.thread = undefined;
      return false;
    }
    return true;
  }

  private beginDump(line: number): void {
    this.dump = { line, threads: [], deadlocked: new Set() };
    this.thread = undefined;
    this.frames = 0;
  }

  private beginThread({ 1: name, input }: RegExpExecArray, line: number): void {
    const repeatsMain = name === 'main' && this.dump?.threads[0]?.name === 'main';
    if (!this.dump || repeatsMain) this.beginDump(line);
    const rest = input.slice(input.lastIndexOf('"'));
    const state = STATE.exec(rest)?.[0];
    this.inDeadlockReport = false;
    this.thread = { name, line, daemon: rest.includes(' daemon '), state, frames: [] };
    if (this.dump!.threads.length < MOST_THREADS) this.dump!.threads.push(this.thread);
    else this.dump!.overflowed = true;
  }
}
