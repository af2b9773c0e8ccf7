import { nameSteps, type TraceOrRecording } from '../../guide/claims/named-steps';
import { relationFaults } from '../../guide/claims/relations';
import { say } from '../../trace/say';
import type { Goal } from './goals';

export interface Grade {
  text: string;
  /** Why the goal is not met; absent if it is. */
  fault?: string;
}

export function grade(goals: Goal[], run: TraceOrRecording): Grade[] {
  const steps = nameSteps(run);
  return goals.map((goal) => ({
    text: goal.text,
    fault:
      run.outcome.kind === 'refused'
        ? say('the run did not finish')
        : relationFaults(goal, steps, { marksTies: true })[0],
  }));
}
