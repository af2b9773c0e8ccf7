import { memo, type ReactNode } from 'react';
import type { Answer } from '../../explain/answer';
import { showsFault } from '../../explain/logs/diagnosis';
import { gapsOf, isWorthSaying } from '../../explain/summary';
import DiagnosisCard from './DiagnosisCard';
import HowFar from './HowFar';
import type { Show } from './PlaceLink';
import Prediction from './Prediction';
import styles from './result.module.css';
import VerdictCard from './VerdictCard';

/** The verdicts come first: what logs show, and then what the source predicts. */
function Result({ answer, show }: { answer: Answer; show: Show }): ReactNode {
  const { report, diagnoses, sourceProblem } = answer;
  const [startup, ...rest] = report?.startups ?? [];
  // A fault in another application must not wait for the reader to choose that one.
  const others = rest.filter(({ verdict }) => showsFault(verdict));

  return (
    <>
      <div className={styles.cards} data-verdicts>
        {diagnoses.map((diagnosis, index) => (
          <DiagnosisCard key={index} diagnosis={diagnosis} show={show} />
        ))}
        {report && isWorthSaying(startup, diagnoses) && (
          <VerdictCard startup={startup} gaps={gapsOf(report)} show={show} />
        )}
        {others.map((each, index) => (
          <VerdictCard key={index} startup={each} gaps={[]} show={show} />
        ))}
        {sourceProblem && (
          <p role="alert" className={styles.problem}>
            {sourceProblem}
          </p>
        )}
      </div>
      <HowFar diagnoses={diagnoses} />
      {report && <Prediction report={report} show={show} />}
    </>
  );
}

export default memo(Result);
