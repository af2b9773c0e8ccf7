import type { Stage } from '../../runtime/trace';
import { adviceFor } from './advice';
import { READ_A_TRACE, type DiagnosisBody } from './diagnosis';
import type { FailureReport } from './failure-report';
import { withNestedCauses } from './nested-causes';
import type { OwnCode } from './own-code';
import { hookOn, stageOf } from './position';
import { beansIn, beansInReport, rootOf, rootOfReport, type RootCause } from './root-cause';
import { wholeStacks, type StackTrace, type Thrown } from './stack-trace';
import type { Frame } from './syntax';
import { inHook } from './wording';

export interface Failure {
  line: number;
  trace?: StackTrace;
  report?: FailureReport;
  /** The log goes on with another start. */
  isEarlier?: boolean;
}

/** For an exception that was logged without its frames. */
function stageByMessage([outer]: Thrown[], root?: RootCause): Stage | undefined {
  const text = `${outer?.message.slice(0, 200)} ${root?.className}`;
  if (/^Failed to start bean|PortInUseException/.test(text)) return 'lifecycle';
  if (/^Unable to start (?:reactive )?web server/.test(text)) return 'web-server';
  if (/^Failed to execute \w+Runner/.test(text)) return 'runners';
  return /^Error creating bean|(?:NoSuch|NoUnique)Bean|CurrentlyInCreation/.test(text)
    ? 'singletons'
    : undefined;
}

/** The other stacks show the hooks of the beans that asked for this one. */
function stacksOfLastBean(
  trace: StackTrace | undefined,
  stacks: Frame[][],
  bean?: string,
): Frame[][] {
  if (!trace || !bean) return stacks;
  const own = trace.chain.findLastIndex((thrown) => beansIn([thrown])[0] === bean);
  const causes = trace.chain.length - 1 - own;
  return own < 0 ? [] : stacks.slice(0, causes).map((frames) => above(frames, stacks[causes]));
}

/** The frames down to the one in which the outer exception was thrown. */
function above(frames: Frame[], outer: Frame[]): Frame[] {
  let shared = 0;
  while (shared < frames.length && frames.at(-1 - shared) === outer.at(-1 - shared)) shared++;
  return frames.slice(0, frames.length - Math.max(0, shared - 1));
}

function causeText({ className, message }: RootCause): string {
  return [className, message].filter(Boolean).join(': ');
}

/** Digs the bean, the hook and the root cause out of a trace, a failure report or both. */
export function diagnoseFailure(failure: Failure, ownCode: OwnCode): DiagnosisBody {
  const { trace, report, isEarlier } = failure;
  const chain = trace ? withNestedCauses(trace.chain) : [];
  const stacks = trace ? wholeStacks(trace) : [];
  const root = (report && rootOfReport(report)) ?? (trace && rootOf(chain));
  const named = beansIn(chain);
  const path = named.length || !report ? named : beansInReport(report);

  const call = stacksOfLastBean(trace, stacks, named.at(-1))
    .map(hookOn)
    .find((each) => each !== undefined);
  const stage = stacks.map(stageOf).findLast(Boolean) ?? stageByMessage(chain, root);
  // There are no beans yet while Boot prepares the context.
  const bean = path.at(-1) ?? (stage === 'prepare' ? undefined : call?.defaultBean);
  const where = { bean, owner: call?.owner, hook: call?.hook, method: call?.method };
  const frame = ownCode.topmostFrame(stacks);

  const cause = root && causeText(root);
  const chainText = [...chain.map((each) => causeText(each).slice(0, 2000)), cause].join('\n');
  const advice = root && adviceFor(chainText, { ...where, stage });
  const fallback = !root
    ? 'Give the whole log, down to the last “Caused by” line or the end of Boot’s failure report.'
    : frame
      ? 'Start at your topmost frame, and correct what the root cause names.'
      : 'Correct what the root cause names. None of your code is in the trace, so look at settings and dependencies first.';
  return {
    line: root?.line ?? chain.at(-1)?.line ?? failure.line,
    outcome: 'fails',
    outcomeCertain: true,
    stage,
    ...where,
    beanIsDefaultName: !path.length,
    dependencyPath: path.length > 1 ? path : undefined,
    cause,
    frame,
    message: `${isEarlier ? 'An earlier' : 'The'} start failed${inHook(where)}.${root ? '' : ' The log shows no cause: it ends before the root exception.'}`,
    fix: advice?.fix ?? (report?.action.join(' ') || fallback),
    guide: advice?.guide ?? READ_A_TRACE,
    notes: root?.mayGoDeeper
      ? [
          'The trace is not whole. If it had more “Caused by” lines, the last of them is the root cause.',
        ]
      : [],
  };
}
