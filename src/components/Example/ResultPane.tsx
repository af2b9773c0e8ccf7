import Translate, { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import type { Step } from '../../runtime/trace';
import { VersionSwitch } from '../BootVersion';
import OutcomeView from '../Trace/OutcomeView';
import Output from '../Trace/Output';
import SpringLog from '../Trace/SpringLog';
import styles from './block.module.css';
import type { ShownCode } from './CodeLink';
import { Failure, Loading } from './Notice';
import { ExplainInstead, Problems, Warnings } from './Problems';
import { Panel, Tabs } from './Tabs';
import { useLoad } from './use-load';
import type { BlockRun } from './use-run';

const loadTimeline = () => import('../Trace/Timeline');

interface Props {
  code: ShownCode;
  run: BlockRun;
  onStep(step: Step | undefined): void;
  onMove(step: Step): void;
}

function Ending({ code, run }: Pick<Props, 'code' | 'run'>): ReactNode {
  const { example, language, boot, edited } = code;
  const { outcome } = run.trace;
  if (run.problems.length > 0) return <Problems problems={run.problems} code={code} />;
  return (
    <OutcomeView outcome={outcome}>
      {!edited && <SpringLog report={example.reports[boot]} boot={boot} />}
      {language === 'java' && outcome.kind === 'refused' && outcome.source && (
        <ExplainInstead code={code} />
      )}
    </OutcomeView>
  );
}

export default function ResultPane({ code, run, onStep, onMove }: Props): ReactNode {
  const group = useId();
  const [tab, setTab] = useState('output');
  const timeline = useLoad(tab === 'timeline' ? loadTimeline : undefined);
  const Timeline = timeline.value?.default;
  const { trace, state, problem, milliseconds } = run;
  const view = clsx(styles.view, state && state !== 'done' && styles.outdated);
  const ending = <Ending code={code} run={run} />;

  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (Timeline) pane.current!.parentElement!.scrollIntoView({ block: 'nearest' });
  }, [Timeline]);

  const labels = new Map([
    ['output', translate({ id: 'block.output', message: 'Output' })],
    ['timeline', translate({ id: 'block.timeline', message: 'Timeline' })],
  ]);
  const panel = (name: string) => ({ group, name, label: labels.get(name), selected: tab });
  const what = translate({ id: 'block.part.timeline', message: 'timeline' });

  return (
    <div ref={pane} className={styles.result}>
      <div className={styles.bar}>
        <Tabs
          group={group}
          label={translate({ id: 'block.result', message: 'Result' })}
          names={[...labels.keys()]}
          labels={labels}
          selected={tab}
          onSelect={setTab}
        />
        <span className={styles.aside} aria-live="polite">
          {state === 'running' && (
            <span className={styles.running}>
              <Translate id="block.running">Running…</Translate>
            </span>
          )}
          {milliseconds !== undefined && (
            <Translate id="block.ranIn" values={{ milliseconds }}>
              {'Ran in {milliseconds} ms'}
            </Translate>
          )}
        </span>
        <VersionSwitch />
      </div>
      <Panel {...panel('output')} className={view} tabIndex={0}>
        <Output steps={trace.steps} before={<Warnings warnings={run.warnings} />}>
          {ending}
        </Output>
      </Panel>
      {tab === 'timeline' && (
        <Panel {...panel('timeline')} className={clsx(view, styles.timeline)}>
          {Timeline && <Timeline trace={trace} onStep={onStep} onMove={onMove} ending={ending} />}
          {!Timeline && !timeline.failed && <Loading what={what} />}
          {timeline.failed && <Failure what={what} onRetry={timeline.retry} />}
        </Panel>
      )}
      {problem && <Failure message={problem} onRetry={run.start} />}
    </div>
  );
}
