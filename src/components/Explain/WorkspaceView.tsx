import Translate, { translate } from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import type { OpenFile } from '../../explain/messages';
import { InputError } from '../../explain/project/input';
import controls from '../Example/controls.module.css';
import styles from './explain.module.css';
import type { Opened } from './open-address';
import OverrideFields, { type Overrides } from './OverrideFields';
import { droppedFiles } from './picked-files';
import Picker from './Picker';
import { loadReader } from './reader';
import SourceAndResult from './SourceAndResult';
import { Busy } from './Status';
import { useDrop } from './use-drop';
import { EMPTY, isEmpty, isLogFile, withFiles, withPastedLog, type Workspace } from './workspace';
import { saveWorkspace } from './workspace-storage';

/** Holds the open files, and the ways to change which they are. */
export default function WorkspaceView({ opened }: { opened: Opened }): ReactNode {
  const { draftName, original } = opened;
  const [workspace, setWorkspace] = useState(opened.workspace);
  /** Goes up whenever other files take the place of the open ones. */
  const [generation, setGeneration] = useState(0);
  const [replaced, setReplaced] = useState<Workspace>();
  const [overrides, setOverrides] = useState<Overrides>({ profiles: '', properties: '' });
  const [problem, setProblem] = useState(opened.problem);
  const [search, setSearch] = useState<AbortController>();

  // Ready by the time that something is pasted. If this fails, that first reading says so.
  useEffect(() => void loadReader().catch(() => {}), []);

  function change(next: Workspace): void {
    setWorkspace(next);
    saveWorkspace(draftName, next);
  }

  function replace(next: Workspace): void {
    setReplaced(isEmpty(workspace) || next === replaced ? undefined : workspace);
    setProblem(undefined);
    setGeneration(generation + 1);
    change(next);
  }

  /** Single files join the reader's own open ones. A folder takes the place of all but logs. */
  function open(files: OpenFile[]): void {
    if (!files.length)
      return setProblem(
        translate({
          id: 'explain.open.noJava',
          message: 'There is no Java there, outside tests and build output.',
        }),
      );
    const joins = files.every(({ chosen }) => chosen) && !isEmpty(workspace) && !workspace.args;
    const staying = joins ? workspace.files : workspace.files.filter(isLogFile);
    const all = new Map([...staying, ...files].map((file) => [file.path, file]));
    replace({ ...withFiles([...all.values()]), shown: withFiles(files).shown });
  }

  const dragging = useDrop(async (transfer) => {
    const controller = new AbortController();
    search?.abort();
    setSearch(controller);
    try {
      open(await droppedFiles(transfer, controller.signal));
    } catch (error) {
      const { message } = error as Error;
      if (controller.signal.aborted) return;
      setProblem(
        error instanceof InputError
          ? message
          : translate(
              { id: 'explain.open.failed', message: 'The folder could not be read: {message}' },
              { message },
            ),
      );
    } finally {
      setSearch((current) => (current === controller ? undefined : current));
    }
  });

  const button = (label: string, next?: Workspace | false, look = controls.quiet): ReactNode =>
    next && (
      <button type="button" className={look} onClick={() => replace(next)}>
        {label}
      </button>
    );
  const isEdited = original && JSON.stringify(original.files) !== JSON.stringify(workspace.files);

  return (
    <>
      <div className={styles.tools}>
        <Picker kind="folder" onPick={open} />
        <Picker kind="files" onPick={open} />
        {button(
          translate({ id: 'explain.tools.pasteLog', message: 'Paste a log' }),
          withPastedLog(workspace),
          controls.button,
        )}
        {button(
          translate({ id: 'explain.tools.clear', message: 'Clear' }),
          !isEmpty(workspace) && EMPTY,
        )}
        {button(translate({ id: 'explain.tools.reset', message: 'Reset' }), isEdited && original)}
        {button(translate({ id: 'explain.tools.undo', message: 'Undo' }), replaced)}
        {search && (
          <Busy
            text={translate({ id: 'explain.tools.searching', message: 'Looking for Java…' })}
            onCancel={() => search.abort()}
          />
        )}
        <OverrideFields overrides={overrides} onChange={setOverrides} />
      </div>
      {problem && (
        <p role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
      <SourceAndResult
        key={generation}
        workspace={workspace}
        onChange={change}
        overrides={overrides}
      />
      {dragging && (
        <div className={styles.dropZone}>
          <Translate id="explain.dropZone">
            Drop a log, a thread dump, Java files or a project folder
          </Translate>
        </div>
      )}
    </>
  );
}
