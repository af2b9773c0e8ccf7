import { CLASS_AT_START, EXCEPTION_ANYWHERE, EXCEPTION_AT_START, type Frame } from './syntax';

/** One exception of a chain. */
export interface Thrown {
  /** With its package. Empty if the log has only its message or its frames. */
  className: string;
  message: string;
  line: number;
  frames: Frame[];
  /** How many more frames it shares with the exception around it. */
  sharedFrames?: number;
}

export interface StackTrace {
  /** The outermost first. */
  chain: Thrown[];
  /** The thread that it ended, if nothing caught it. */
  uncaughtIn?: string;
}

/** A JVM prints at most 1,024. */
export const MOST_FRAMES = 1100;
const LONGEST_CHAIN = 100;
const MOST_MESSAGE_LINES = 60;
const LONGEST_MESSAGE = 40_000;
/** How many lines of other threads may stand inside a trace. */
const LONGEST_GAP = 5;

const CAUSE_LINE =
  /(Caused by|Wrapped by|Suppressed): ?((?:[\w$]{1,60}\.){1,15}[A-Z][\w$]{0,150})(?::|(?![\w$.]))/;
const SHARED_FRAMES = /\.\.\. ?(\d{1,5}) (?:more|common frames)/;

function thrownAt(match: RegExpExecArray, line: number): Thrown {
  const rest = match.input.slice(match.index + match[0].length);
  const message = match[0].endsWith(':') ? rest.trim() : '';
  return { className: match[2] ?? '', message, line, frames: [] };
}

/** The exception that a line names somewhere, with the rest of the line as its message. */
export function thrownIn(text: string, line: number): Thrown | undefined {
  const match = EXCEPTION_ANYWHERE.exec(text);
  return match ? thrownAt(match, line) : undefined;
}

/** Collects the lines of stack traces. It reports each trace as it begins, and fills it in later. */
export class StackTraceReader {
  private trace?: StackTrace;
  /** What takes the next frames. Absent inside a suppressed exception. */
  private thrown?: Thrown;
  /** The column of the last `Suppressed:`, which the causes of that exception share. */
  private suppressedAt = 0;
  private gap = 0;
  private previous = { text: '', line: 0 };

  constructor(private readonly onTrace: (trace: StackTrace) => void) {}

  addFrame(frame: Frame, line: number): void {
    if (!this.trace || (this.gap && this.thrown?.frames.length)) {
      const { text, line: before } = this.previous;
      const header = CLASS_AT_START.exec(text) ?? EXCEPTION_ANYWHERE.exec(text);
      if (header) this.beginWith(thrownAt(header, before), header[1]);
      else if (!this.trace) this.beginWith({ className: '', message: '', line, frames: [] });
    }
    this.gap = 0;
    if (this.thrown && this.thrown.frames.length < MOST_FRAMES) this.thrown.frames.push(frame);
  }

  /** Takes a line that is no frame. Gives whether it is part of a trace. */
  addText(text: string, line: number, startsRecord: boolean): boolean {
    if (!text.trim()) return false;
    const inMessage = !!this.thrown && !this.thrown.frames.length && !this.thrown.sharedFrames;
    const causeLine = CAUSE_LINE.exec(text);
    if (causeLine && causeLine.index < 200) return this.addCause(causeLine, line);
    const shared = this.trace && SHARED_FRAMES.exec(text);
    if (shared) {
      if (this.thrown) this.thrown.sharedFrames = Number(shared[1]);
      this.gap = 0;
      return true;
    }
    if (inMessage && !startsRecord && this.gap++ < MOST_MESSAGE_LINES) {
      if (this.thrown!.message.length < LONGEST_MESSAGE) this.thrown!.message += `\n${text.trim()}`;
      return true;
    }
    const header = EXCEPTION_AT_START.exec(text);
    if (header) this.beginWith(thrownAt(header, line), header[1]);
    else if (inMessage || ++this.gap > LONGEST_GAP) this.end();
    this.previous = { text, line };
    return !!header;
  }

  end(): void {
    this.trace = this.thrown = undefined;
    this.previous = { text: '', line: 0 };
  }

  beginWith(thrown: Thrown, uncaughtIn?: string): void {
    this.thrown = thrown;
    this.gap = this.suppressedAt = 0;
    this.onTrace((this.trace = { chain: [thrown], uncaughtIn }));
  }

  private addCause(causeLine: RegExpExecArray, line: number): true {
    const thrown = thrownAt(causeLine, line);
    const chain = this.trace?.chain;
    this.gap = 0;
    if (causeLine[1] === 'Suppressed') {
      this.suppressedAt ||= causeLine.index;
      this.thrown = undefined;
    } else if (!chain) this.beginWith(thrown);
    else if (!this.suppressedAt || causeLine.index < this.suppressedAt) {
      this.suppressedAt = 0;
      this.thrown = thrown;
      if (chain.length === LONGEST_CHAIN) chain.splice(LONGEST_CHAIN / 2, 1);
      if (causeLine[1] === 'Wrapped by') chain.unshift(thrown);
      else chain.push(thrown);
    }
    return true;
  }
}

/** The stack of each exception with the frames that were left out put back, the root's first. */
export function wholeStacks({ chain }: StackTrace): Frame[][] {
  const stacks: Frame[][] = [];
  for (const { frames, sharedFrames } of chain) {
    stacks.unshift([...frames, ...(sharedFrames ? (stacks[0]?.slice(-sharedFrames) ?? []) : [])]);
  }
  return stacks;
}
