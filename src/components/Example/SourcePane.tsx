import { translate } from '@docusaurus/Translate';
import { type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Inputs, originalInputs, resetInputs } from '../../live/inputs';
import styles from './block.module.css';
import type { ShownCode } from './CodeLink';
import CommandLine from './CommandLine';
import CopyButton from './CopyButton';
import EditorNotices from './EditorNotices';
import { fileTabs, JAVA_TAB, TAB_LABELS, TYPESCRIPT_TAB, withFile } from './file-tabs';
import type { Mark } from './mark';
import SourceActions from './SourceActions';
import StaticCode from './StaticCode';
import { Panel, Tabs } from './Tabs';
import { useEditor } from './use-editor';
import type { BlockRun } from './use-run';

/** In pixels. Edit may be pressed on a file of one line. */
const MIN_EDITOR_HEIGHT = 260;

interface Props {
  code: ShownCode;
  setInputs(inputs: Inputs): void;
  run: BlockRun;
  mark?: Mark;
  tab: string;
  onTab(tab: string): void;
  editFromStart: boolean;
}

/** An open timeline may be holding the pane below this. */
function fullHeight(pane: HTMLElement): number {
  const files = [...pane.querySelectorAll('[translate=no]')];
  const hidden = files.map((code) => code.scrollHeight - code.clientHeight);
  return pane.getBoundingClientRect().height + Math.max(...hidden);
}

export default function SourcePane(props: Props): ReactNode {
  const { code, setInputs, run, mark, onTab, editFromStart } = props;
  const { example, inputs, language } = code;
  const group = useId();
  const pane = useRef<HTMLDivElement>(null);
  const editor = useEditor(editFromStart, language, example.java);
  const { Editor } = editor;
  const files = fileTabs(inputs, { editing: editor.wanted });
  const tab = props.tab in files ? props.tab : JAVA_TAB;

  // A file gets its editor when it is first shown, and keeps it, with its undo history.
  const [opened, setOpened] = useState<string[]>([]);
  if (Editor && !opened.includes(tab)) setOpened([...opened, tab]);
  const [editPresses, setEditPresses] = useState<Record<string, number>>({});
  const [height, setHeight] = useState<number>();

  function edit() {
    // The editor and the command line share the room that the static code had, so nothing moves.
    if (!editor.wanted) setHeight(Math.max(MIN_EDITOR_HEIGHT, fullHeight(pane.current!)));
    setEditPresses({ ...editPresses, [tab]: (editPresses[tab] ?? 0) + 1 });
    editor.open();
  }

  /** The blocks above change their language too, and with it their height. */
  function select(file: string) {
    const top = () => pane.current!.getBoundingClientRect().top;
    const before = top();
    flushSync(() => onTab(file));
    scrollBy({ top: top() - before, behavior: 'instant' });
  }

  function retry() {
    editor.open();
    if (run.problem) run.start();
  }

  const panels = Object.entries(files).map(([file, source]) => {
    const marked = (mark?.file ?? TYPESCRIPT_TAB) === file ? mark : undefined;
    return (
      <Panel key={file} group={group} name={file} label={TAB_LABELS.get(file)} selected={tab}>
        {Editor && opened.includes(file) ? (
          <Editor
            file={file}
            source={source}
            onChange={(text) => setInputs(withFile(inputs, file, text))}
            onRun={run.start}
            mark={marked}
            problems={file === tab && language === 'java' && run.settled ? run.problems : undefined}
            focusRequests={editPresses[file] ?? 0}
          />
        ) : (
          <StaticCode file={file} source={source} mark={marked} />
        )}
        <CopyButton text={source} />
        {file === tab && <EditorNotices editor={editor} onRetry={retry} />}
      </Panel>
    );
  });

  return (
    <div ref={pane} className={styles.source} style={{ height }}>
      <div className={styles.bar}>
        <Tabs
          group={group}
          label={translate({ id: 'block.files', message: 'Files' })}
          names={Object.keys(files)}
          labels={TAB_LABELS}
          selected={tab}
          onSelect={select}
        />
        <SourceActions
          onReset={() => setInputs(resetInputs(inputs, originalInputs(example), language))}
          onEdit={edit}
          onRun={run.start}
        />
      </div>
      {panels}
      {(example.args || inputs.args || Editor) && (
        <CommandLine args={inputs.args} onChange={(args) => setInputs({ ...inputs, args })} />
      )}
    </div>
  );
}
