import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { sourceText } from '../../trace/outcome-text';
import { STAGE_NAMES } from '../../trace/stages';
import { rowLabel } from '../../trace/step-names';
import { why } from '../../trace/why';
import type { Step } from '../../runtime/trace';
import { stateAt } from './application-state';
import styles from './timeline.module.css';

const MOST_BEANS = 12;

/** A bean is never called ready here, as that is Boot's word for the whole application. */
const stateNames = () => ({
  open: translate({ id: 'timeline.state.open', message: 'open' }),
  closed: translate({ id: 'timeline.state.closed', message: 'closed' }),
  accepting: translate({ id: 'timeline.state.accepting', message: 'accepting' }),
  refusing: translate({ id: 'timeline.state.refusing', message: 'refusing' }),
  'not created': translate({ id: 'timeline.state.notCreated', message: 'not created' }),
  creating: translate({ id: 'timeline.state.creating', message: 'creating' }),
  ready: translate({ id: 'timeline.state.created', message: 'created' }),
  failed: translate({ id: 'timeline.state.failed', message: 'failed' }),
  destroyed: translate({ id: 'timeline.state.destroyed', message: 'destroyed' }),
});

function Fact({
  name,
  state,
}: {
  name: ReactNode;
  state: keyof ReturnType<typeof stateNames>;
}): ReactNode {
  return (
    <li className={styles.fact} data-state={state}>
      <b>{name}</b> {stateNames()[state]}
    </li>
  );
}

interface Props {
  steps: readonly Step[];
  index: number;
}

/** Why a step comes here, and the state of the port and the beans at that moment. */
export default function StepDetails({ steps, index }: Props): ReactNode {
  const step = steps[index];
  const { portOpen, acceptsTraffic, beans } = stateAt(steps, index);
  const all = [...beans];
  // Of many beans, show those around the one that the run has reached.
  const reached = all.findLastIndex(([name, state]) =>
    'bean' in step ? name === step.bean : state !== 'not created',
  );
  const from = Math.max(0, Math.min(reached - MOST_BEANS / 2, all.length - MOST_BEANS));
  const where = [
    STAGE_NAMES[step.stage],
    translate({ id: 'timeline.thread', message: 'thread {name}' }, { name: step.thread }),
    step.time > 0 &&
      translate({ id: 'timeline.time', message: 'at {time} ms' }, { time: step.time }),
    step.source && sourceText(step.source),
  ];
  return (
    <div className={styles.details}>
      <div role="status" className={styles.why}>
        <code>{rowLabel(step)}</code> {why(steps, index)}
      </div>
      <div className={styles.where}>{where.filter(Boolean).join(' · ')}</div>
      <ul
        className={styles.facts}
        aria-label={translate({ id: 'timeline.state', message: 'State at this step' })}
      >
        <Fact
          name={translate({ id: 'timeline.port', message: 'Port' })}
          state={portOpen ? 'open' : 'closed'}
        />
        <Fact
          name={translate({ id: 'timeline.readiness', message: 'Readiness' })}
          state={acceptsTraffic ? 'accepting' : 'refusing'}
        />
        {all.length > 0 && (
          <li className={styles.beans}>
            <Translate id="timeline.beans">Beans:</Translate>
          </li>
        )}
        {all.slice(from, from + MOST_BEANS).map(([name, state]) => (
          <Fact key={name} name={name} state={state} />
        ))}
        {all.length > MOST_BEANS && (
          <li>
            <Translate id="timeline.moreBeans" values={{ count: all.length - MOST_BEANS }}>
              {'and {count} more beans'}
            </Translate>
          </li>
        )}
      </ul>
    </div>
  );
}
