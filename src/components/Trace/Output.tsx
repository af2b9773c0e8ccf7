import Translate, { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { milestoneNote, shownLabel, stepNote } from '../../trace/step-names';
import type { RecordedStep } from '../../trace/recording';
import { isObservation, stepLabel } from '../../trace/labels';
import type { Step } from '../../runtime/trace';
import styles from './output.module.css';
import { routineEvents } from './routine-events';
import { groupAdjacent } from './group-adjacent';

type Line = RecordedStep & Pick<Step, 'tie' | 'endless' | 'channel'>;

interface Props {
  /** Of a trace or of a recording. */
  steps: readonly (Step | RecordedStep)[];
  before?: ReactNode;
  /** How the run ended. */
  children: ReactNode;
}

function Row({ step, routine }: { step: Line; routine: boolean }): ReactNode {
  const milestone = milestoneNote(step);
  const note = stepNote(step);
  const look = milestone ? styles.milestone : styles[step.kind];
  return (
    <div className={clsx(styles.row, look, routine && styles.routine)} data-channel={step.channel}>
      {step.thread !== 'main' && <span className={styles.thread}>{step.thread} </span>}
      <span className={styles.label} data-step={step.kind}>
        {step.kind === 'log' ? (
          <>
            <span className={styles.prefix}>log: </span>
            {step.text}
          </>
        ) : (
          shownLabel(stepLabel(step))
        )}
      </span>{' '}
      {step.endless && (
        <span className={styles.endless}>
          ↻ <Translate id="output.endless">repeats for ever</Translate>{' '}
        </span>
      )}
      {note && <span className={styles.note}>{note} </span>}
    </div>
  );
}

const Steps = memo(function Steps({ steps }: Pick<Props, 'steps'>): ReactNode {
  const lines = steps.filter((step) => isObservation(step as Step)) as Line[];
  if (lines.length === 0) return null;
  const routine = routineEvents(lines);
  const rows = (some: Line[]) =>
    some.map((step, index) => <Row key={index} step={step} routine={routine.has(step)} />);
  const tie = (tied: Line[], key: number) => (
    <div key={key} className={styles.tie}>
      <div className={styles.tieTitle}>
        <Translate id="output.tie">In any order</Translate>{' '}
      </div>
      {groupAdjacent(tied, (line) => line.tie?.member).map((member, index) => (
        <div key={index} className={styles.member}>
          {rows(member)}
        </div>
      ))}
    </div>
  );
  return (
    <div className={styles.steps}>
      {groupAdjacent(lines, (line) => line.tie?.group).map((group, index) =>
        group[0].tie ? tie(group, index) : rows(group),
      )}
      {/* The stylesheet reads the box, so it works without JavaScript. */}
      {routine.size > 0 && (
        <label className={styles.showRoutine}>
          <input type="checkbox" />
          <Translate id="output.routine">Show all of Spring’s events</Translate>{' '}
        </label>
      )}
    </div>
  );
});

/** What a run did, step by step, and how it ended. */
export default function Output({ steps, before, children }: Props): ReactNode {
  const label = translate({ id: 'block.output', message: 'Output' });
  return (
    <div role="log" aria-label={label} className={styles.output}>
      {before}
      <Steps steps={steps} />
      {children}
    </div>
  );
}
