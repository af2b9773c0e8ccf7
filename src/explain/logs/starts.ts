import type { Stage } from '../../runtime/trace';
import { BARE_DESCRIPTION, FailureReportReader, type FailureReport } from './failure-report';
import { markerIn, type Marker } from './markers';
import { StackTraceReader, thrownIn, type StackTrace, type Thrown } from './stack-trace';
import { hasCall, startsRecord, type Frame } from './syntax';

/** What a log holds of one start. Its size does not grow with the log. */
export interface Start {
  /** Counted from 1. */
  number: number;
  firstLine: number;
  lastLine: number;
  /** Whether a logger wrote any of it. A bare stack trace has no such line. */
  hasRecords?: boolean;
  hasStartingLine?: boolean;
  /** The latest stage that a line proves. */
  stage?: Stage;
  startedAt?: number;
  portOpened?: boolean;
  shutdownAt?: number;
  /** The line on which Boot or the JVM says that the start has failed. */
  failedAt?: number;
  report?: FailureReport;
  /** The exception as the context logs it when it gives up, without frames or causes. */
  cancelledBy?: Thrown;
  /** What Tomcat logs of an exception that Boot then wraps in “Unable to start web server”. */
  inServer?: Thrown;
  buildFailedAt?: number;
  /** The trace that ended the start. */
  fatal?: StackTrace;
  /** The first one that Spring threw out of a refresh, and the first of a filter or listener. */
  fromRefresh?: StackTrace;
  fromServlet?: StackTrace;
  /** The first one from a database driver. */
  fromDatabase?: StackTrace;
  /** The last trace before any failure. */
  latest?: StackTrace;
  /** A bean that was created before the post-processors that make proxies. */
  notEligible?: string;
  /** How many lines other threads wrote after the failure. */
  linesAfterFailure: number;
}

export function hasFailed({ failedAt, cancelledBy, inServer, startedAt }: Start): boolean {
  return !!failedAt || (!!(cancelledBy ?? inServer) && !startedAt);
}

const FROM_REFRESH =
  /^org\.springframework\..*\.(?:BeanCreation|UnsatisfiedDependency|BeanDefinitionStore|ApplicationContext|BeanCurrentlyInCreation)Exception$/;

const FROM_DRIVER = /SQL\w*Exception$|\.CommunicationsException$/;

/** Whether Spring threw it while it created the context, and not for a lazy bean in a request. */
export function isFromRefresh({ chain }: StackTrace): boolean {
  const [{ frames, message }] = chain;
  const isInPool = hasCall(frames, /^ThreadPoolExecutor\.runWorker$/);
  return (
    /^Failed to (?:load ApplicationContext|execute \w+Runner)/.test(message) ||
    (chain.some(
      (each) => FROM_REFRESH.test(each.className) || each.message.startsWith('Error creating bean'),
    ) &&
      (!isInPool || hasCall(frames, /^AbstractApplicationContext\.refresh$/)))
  );
}

/** Follows the log of one process, and keeps its last start and the last one that failed. */
export class StartsReader {
  current: Start = { number: 1, firstLine: 1, lastLine: 1, linesAfterFailure: 0 };
  lastFailed?: Start;
  private readonly traces = new StackTraceReader((trace) => this.addTrace(trace));
  private report?: FailureReportReader;
  /** What the next trace is, by the line before it. */
  private announced?: 'fatal' | 'fromServlet';

  addFrame(frame: Frame, line: number): void {
    this.current.lastLine = line;
    this.traces.addFrame(frame, line);
  }

  addText(text: string, line: number): void {
    const isRecord = startsRecord(text);
    if (this.report?.add(text, line, isRecord)) return;
    this.report = undefined;
    if (!text.trim()) return;
    const marker = markerIn(text);
    if (marker) this.addMarker(marker, text, line);
    else if (!this.current.report && BARE_DESCRIPTION.test(text)) this.beginReport(line, text);
    else if (!this.traces.addText(text, line, isRecord)) this.addOther(text, line, isRecord);
    this.current.lastLine = line;
    this.current.hasRecords ||= isRecord;
  }

  private addOther(text: string, line: number, isRecord: boolean): void {
    const start = this.current;
    if (start.failedAt && isRecord && !/main\b/i.test(text.slice(0, 120))) {
      start.linesAfterFailure++;
    }
    if (start.failedAt && isRecord && line > start.failedAt + 5) this.announced = undefined;
    // All that some readers paste, and all that Maven repeats.
    const at = start.latest ? -1 : text.indexOf("Error creating bean with name '");
    if (at >= 0 && (!isRecord || this.announced || !start.hasRecords)) {
      this.traces.beginWith(
        thrownIn(text, line) ?? { className: '', message: text.slice(at), line, frames: [] },
      );
    }
  }

  private addTrace(trace: StackTrace): void {
    const start = this.current;
    // Only now is the trace before this one complete.
    if (start.latest && isFromRefresh(start.latest)) start.fromRefresh ??= start.latest;
    if (start.latest?.chain.some(({ className }) => FROM_DRIVER.test(className))) {
      start.fromDatabase ??= start.latest;
    }
    const endsMain = /^(?:main|restartedMain)$/.test(trace.uncaughtIn ?? '');
    if (this.announced) start[this.announced] ??= trace;
    else if (endsMain) start.fatal ??= trace;
    if (endsMain) start.failedAt ??= trace.chain[0].line;
    if (!start.fatal && !start.report) start.latest = trace;
    this.announced = undefined;
  }

  private beginReport(line: number, firstOfDescription?: string): void {
    if (this.current.report) this.beginStart(line);
    this.traces.end();
    this.report = new FailureReportReader(line, firstOfDescription);
    this.current.report = this.report.report;
    this.current.failedAt ??= line;
  }

  private beginStart(line: number): void {
    const { current } = this;
    if (hasFailed(current)) this.lastFailed = current;
    const number = current.number + 1;
    this.current = { number, firstLine: line, lastLine: line, linesAfterFailure: 0 };
    this.announced = undefined;
  }

  /** Whether such a line cannot belong to the start that is being read. */
  private beginsNextStart(marker: Marker): boolean {
    const { hasStartingLine, startedAt, failedAt, fatal, report } = this.current;
    if (marker === 'banner' || marker === 'starting')
      return !!hasStartingLine || !!startedAt || hasFailed(this.current);
    if (marker === 'started') return !!failedAt;
    return marker === 'cancelled' && !!(fatal || report);
  }

  private addMarker(marker: Marker, text: string, line: number): void {
    if (this.beginsNextStart(marker)) this.beginStart(line);
    const start = this.current;
    if (marker !== 'shutdown') this.traces.end();

    switch (marker) {
      case 'banner':
      case 'starting':
        start.stage ??= 'prepare';
        start.hasStartingLine ||= marker === 'starting';
        return;
      case 'serverCreated':
        // A management server is created after the port has opened.
        if (!start.portOpened && !start.startedAt) start.stage = 'web-server';
        return;
      case 'portOpened':
        start.portOpened = true;
        if (!start.startedAt) start.stage = 'lifecycle';
        return;
      case 'started':
        Object.assign(start, { stage: 'started', startedAt: line, shutdownAt: undefined });
        return;
      case 'cancelled':
        start.cancelledBy = thrownIn(text, line) ?? {
          className: '',
          message: '',
          line,
          frames: [],
        };
        return;
      case 'serverFailed': {
        const [, className = '', message = ''] =
          /Exception: (\S{1,200})\. Message: (.*)/.exec(text) ?? [];
        start.inServer = { className, message, line, frames: [] };
        return;
      }
      case 'buildFailed':
        start.buildFailedAt = line;
        return;
      case 'launchFailed':
      case 'runFailed':
      case 'servletFailed': {
        if (marker !== 'servletFailed') start.failedAt ??= line;
        this.announced = marker === 'servletFailed' ? 'fromServlet' : 'fatal';
        const onThisLine = thrownIn(text, line);
        if (onThisLine) this.traces.beginWith(onThisLine);
        return;
      }
      case 'report':
        return this.beginReport(line);
      case 'notEligible':
        start.notEligible ??= /Bean '([^']{1,200})' of type \[(?!org\.springframework)/.exec(
          text,
        )?.[1];
        return;
      case 'shutdown':
        start.shutdownAt ??= line;
        this.traces.addText(text, line, true);
    }
  }
}
