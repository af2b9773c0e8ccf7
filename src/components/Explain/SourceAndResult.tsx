import { translate } from '@docusaurus/Translate';
import { useCallback, useRef, useState, type ReactNode } from 'react';
import type { OpenFile } from '../../explain/messages';
import type { Mark } from '../Example/mark';
import ApplicationSelect from './ApplicationSelect';
import styles from './explain.module.css';
import type { Overrides } from './OverrideFields';
import type { Show } from './PlaceLink';
import Result from './Result';
import SourcePane from './SourcePane';
import Status from './Status';
import { useAnswer } from './use-answer';
import Welcome from './Welcome';
import type { Workspace } from './workspace';

interface Props {
  workspace: Workspace;
  onChange(workspace: Workspace): void;
  overrides: Overrides;
}

export default function SourceAndResult({ workspace, onChange, overrides }: Props): ReactNode {
  const [mainClass, setMainClass] = useState('');
  const analysis = useAnswer(workspace, overrides, mainClass);
  const [shown, setShown] = useState(workspace.shown);
  const [mark, setMark] = useState<Mark>();
  const source = useRef<HTMLElement>(null);

  const show = useCallback<Show>(({ file, line, kind = 'step' }, scroll) => {
    setShown(file);
    setMark(line ? { line, kind } : undefined);
    if (scroll) source.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  function edit(edited: OpenFile): void {
    const files = workspace.files.map((file) => (file.path === edited.path ? edited : file));
    setMark(undefined);
    onChange({ ...workspace, files, shown });
  }

  return (
    <div className={styles.panes}>
      <SourcePane
        ref={source}
        workspace={{ ...workspace, shown }}
        mark={mark}
        onShow={(file) => show({ file })}
        onEdit={edit}
      />
      <section
        aria-label={translate({ id: 'explain.result.label', message: 'Result' })}
        className={styles.result}
        data-reading={analysis.state}
      >
        <ApplicationSelect
          mainClasses={analysis.mainClasses}
          chosen={mainClass}
          onChoose={setMainClass}
        />
        {analysis.state === 'empty' ? <Welcome /> : <Status analysis={analysis} />}
        {analysis.answer && <Result answer={analysis.answer} show={show} />}
      </section>
    </div>
  );
}
