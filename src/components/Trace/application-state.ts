import type { Explanation, Step } from '../../runtime/trace';

type BeanState = Extract<Explanation, { kind: 'bean' }>['state'] | 'not created';

interface ApplicationState {
  portOpen: boolean;
  acceptsTraffic: boolean;
  /** Every bean of the run, in the order in which its creation begins. */
  beans: Map<string, BeanState>;
}

/** What is true once the step at an index has begun. */
export function stateAt(steps: readonly Step[], index: number): ApplicationState {
  const state: ApplicationState = { portOpen: false, acceptsTraffic: false, beans: new Map() };
  for (const step of steps) {
    if (step.kind === 'bean') state.beans.set(step.bean, 'not created');
  }
  for (const step of steps.slice(0, index + 1)) {
    if (step.kind === 'bean') state.beans.set(step.bean, step.state);
    if (step.kind === 'port') state.portOpen = step.open;
    if (step.kind === 'event' && step.event.startsWith('ReadinessState.')) {
      state.acceptsTraffic = step.event === 'ReadinessState.ACCEPTING_TRAFFIC';
    }
  }
  return state;
}
