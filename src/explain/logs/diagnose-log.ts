import { GUIDES } from '../report';
import { count } from '../wording';
import { diagnoseFailure } from './diagnose-failure';
import { FAILED_OR_BLOCKED, READ_A_TRACE, type DiagnosisBody } from './diagnosis';
import { fatalTrace, traceOfRefresh } from './fatal-trace';
import type { OwnCode } from './own-code';
import type { StackTrace } from './stack-trace';
import { hasFailed, type Start, type StartsReader } from './starts';
import { hasCall } from './syntax';
import { inHook } from './wording';

/** What Spring throws when it closes a context that never finished its refresh. */
const FROM_CLEANING_UP =
  /not initialized - call 'refresh'|while singletons of this factory are in destruction/;

function failedStart(start: Start, ownCode: OwnCode, isEarlier: boolean): DiagnosisBody {
  const { report, failedAt, lastLine, linesAfterFailure } = start;
  const failure = { line: failedAt ?? lastLine, trace: fatalTrace(start), report, isEarlier };
  const diagnosis = diagnoseFailure(failure, ownCode);
  if (linesAfterFailure > 2) {
    diagnosis.notes.push(
      `Other threads logged ${count(linesAfterFailure, 'more line')} after the failure. Those are not its cause. If the process is still up, a thread dump shows what keeps it alive.`,
    );
  }
  return diagnosis;
}

/** A trace with no log around it, and with nothing to show that it ended a start. */
function bareTrace(trace: StackTrace, ownCode: OwnCode): DiagnosisBody {
  const diagnosis = diagnoseFailure({ line: trace.chain[0].line, trace }, ownCode);
  if (diagnosis.stage === 'shutdown' || FROM_CLEANING_UP.test(diagnosis.cause ?? '')) {
    return {
      line: diagnosis.line,
      outcome: 'unknown',
      message:
        'The log shows no cause of a failed start. Its exception was thrown later, while the context was closed.',
      fix: 'Give the whole log. If the start failed, the cause follows “Application run failed” or APPLICATION FAILED TO START.',
      guide: READ_A_TRACE,
      notes: diagnosis.cause ? [`That exception is ${diagnosis.cause}`] : [],
    };
  }
  const inStartup =
    !!diagnosis.stage ||
    trace.chain.some(({ frames }) => hasCall(frames, /^SpringApplication\.run$/));
  const thrown = `An exception was thrown${inHook(diagnosis)}`;
  return inStartup
    ? {
        ...diagnosis,
        outcomeCertain: false,
        message: `${thrown} during startup. Unless it was caught, the start failed there.`,
      }
    : {
        ...diagnosis,
        outcome: 'unknown',
        outcomeCertain: undefined,
        message: `${thrown}. The trace does not show that it ended a start.`,
      };
}

function withoutFailure(start: Start, ownCode: OwnCode): DiagnosisBody {
  const { startedAt, shutdownAt, portOpened, stage, lastLine, latest } = start;
  const other = latest && diagnoseFailure({ line: lastLine, trace: latest }, ownCode);
  const notes = other?.cause
    ? [
        `The last exception is on line ${other.line}, and nothing shows that it ended the start: ${other.cause}`,
      ]
    : [];
  if (startedAt) {
    const endsByItself = shutdownAt && !portOpened;
    return {
      line: startedAt,
      outcome: 'no-fault-found',
      stage,
      message: `The log shows no failure, and no cause. It has Boot’s “Started” line${endsByItself ? ', no open port, and then a shutdown' : ', which comes before the runners'}.`,
      fix: endsByItself
        ? 'If the process should stay up, it needs a web server or spring.main.keep-alive=true.'
        : 'If the application never becomes ready, take a thread dump with jstack, and give that.',
      guide: GUIDES[endsByItself ? 'exits-after-start' : 'blocks-startup'],
      notes,
    };
  }
  if (shutdownAt && stage) {
    return {
      line: shutdownAt,
      outcome: 'exits',
      outcomeCertain: true,
      stage,
      message: 'The process began to shut down before the start was over. The log shows no cause.',
      fix: 'Look for a call of System.exit() in a hook, and for a signal from outside, as after a failed liveness probe.',
      guide: GUIDES['exit-in-hook'],
      notes,
    };
  }
  if (start.buildFailedAt && !stage) {
    return {
      line: start.buildFailedAt,
      outcome: 'unknown',
      message: 'The log shows no start of Spring Boot: the code did not compile.',
      fix: 'Correct the compiler’s errors, which stand around that line.',
      guide: READ_A_TRACE,
      notes,
    };
  }
  return {
    line: lastLine,
    outcome: 'unknown',
    stage,
    message: stage
      ? 'The log shows no cause. It ends during the start, with neither a failure nor Boot’s “Started” line.'
      : 'The log shows no cause, and no start of Spring Boot.',
    fix: stage
      ? 'If the process is still up, take a thread dump with jstack, and give that. If it has ended, check its exit status: 137 means that it was killed, often for lack of memory.'
      : 'Give the log from the first line of the start.',
    guide: stage ? FAILED_OR_BLOCKED : READ_A_TRACE,
    notes,
  };
}

function diagnoseStart(start: Start, ownCode: OwnCode, isEarlier: boolean): DiagnosisBody {
  if (hasFailed(start)) return failedStart(start, ownCode, isEarlier);
  if (!start.startedAt && traceOfRefresh(start)) {
    // Among other lines it may have been caught, since Boot has not said that the start failed.
    return { ...failedStart(start, ownCode, isEarlier), outcomeCertain: !start.stage };
  }
  if (start.latest && !start.stage) return bareTrace(start.latest, ownCode);
  return withoutFailure(start, ownCode);
}

/** Diagnoses the last start that failed, or else the last start. */
export function diagnoseLog(
  { current, lastFailed }: StartsReader,
  ownCode: OwnCode,
): DiagnosisBody {
  const start = hasFailed(current) ? current : (lastFailed ?? current);
  const diagnosis = diagnoseStart(start, ownCode, start !== current);
  if (current.number > 1) {
    const ending = current.startedAt ? 'has Boot’s “Started” line' : 'has no end in this log';
    const last =
      start === current ? '' : ` The last one, from line ${current.firstLine}, ${ending}.`;
    diagnosis.notes.unshift(
      `This is start ${start.number} of ${current.number} in the log.${last}`,
    );
  }
  if (start.notEligible) {
    diagnosis.notes.push(
      `Spring logged that ${start.notEligible} is “not eligible for getting processed by all BeanPostProcessors”. That stops no start, but the bean may lack its proxy.`,
    );
  }
  return diagnosis;
}
