import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Report } from '../../explain/report';
import { tally } from '../../explain/wording';
import Findings from './Findings';
import Order from './Order';
import PlaceLink, { type Show } from './PlaceLink';
import styles from './result.module.css';

/** A longer list starts out closed. */
const SHORT_LIST = 8;

function List({ title, children }: { title: string; children: ReactNode[] }): ReactNode {
  if (!children.length) return null;
  return (
    <details className={styles.list} open={children.length <= SHORT_LIST}>
      <summary>
        {title} <span>{children.length}</span>
      </summary>
      <ul aria-label={title}>
        {children.map((item, index) => (
          <li key={index}>{item}</li>
        ))}
      </ul>
    </details>
  );
}

interface Props {
  report: Report;
  show: Show;
}

/** The findings in the source, and the order of the application with the most beans. */
export default function Prediction({ report, show }: Props): ReactNode {
  const { startups, findings, idle, unread } = report;
  const [startup] = startups;
  return (
    <>
      <div className={styles.heading}>
        <h2>
          <Translate id="explain.findings.title">Findings</Translate>
        </h2>
        <span className={styles.tally}>{tally(report)}</span>
      </div>
      <Findings findings={findings} show={show} />
      <List title={translate({ id: 'explain.unread.title', message: 'Not read' })}>
        {unread.map((each) => (
          <>
            <PlaceLink target={{ ...each, kind: 'error' }} show={show} /> {each.reason}
          </>
        ))}
      </List>
      <div className={styles.heading}>
        <h2>
          <Translate id="explain.order.title">Predicted order</Translate>
        </h2>
        {startups.length > 1 && <span className={styles.tally}>{startup.application}</span>}
      </div>
      <Order key={startup.application} startup={startup} show={show} />
      <List
        title={translate({ id: 'explain.idle.title', message: 'Hooks that are not in this order' })}
      >
        {idle.map((hook) => (
          <>
            <code>
              {hook.class}.{hook.method}()
            </code>{' '}
            {hook.reason} <PlaceLink target={hook} show={show} />
          </>
        ))}
      </List>
      <List title={translate({ id: 'explain.assumptions.title', message: 'Assumptions' })}>
        {startup.assumptions}
      </List>
      <p className={styles.aside}>
        <Translate id="explain.prediction.note">
          A prediction from the source: none of this code has been run.
        </Translate>{' '}
        <Link to="/docs/reference/explain">
          <Translate id="explain.prediction.reference">
            Rules, limits and the command for CI
          </Translate>
        </Link>
      </p>
    </>
  );
}
