import Translate, { translate } from '@docusaurus/Translate';
import { useCallback, useMemo, type ReactNode, type Ref } from 'react';
import { kindOfText } from '../../explain/logs/detect';
import type { OpenFile } from '../../explain/messages';
import { decode } from '../../explain/project/decode';
import { INPUT_LIMITS } from '../../explain/project/input';
import controls from '../Example/controls.module.css';
import type { Mark } from '../Example/mark';
import { Failure, Loading } from '../Example/Notice';
import { useLoad } from '../Example/use-load';
import styles from './explain.module.css';
import FileOptions from './FileOptions';
import { PASTED, type Workspace } from './workspace';

const SNIFFED_LENGTH = 20_000;

const loadEditor = () => import('./JavaEditor');

async function textOf(content: Blob): Promise<{ text?: string }> {
  if (content.size > INPUT_LIMITS.fileBytes) return {};
  return { text: decode(new Uint8Array(await content.arrayBuffer())) };
}

interface Props {
  workspace: Workspace;
  onShow(path: string): void;
  onEdit(file: OpenFile): void;
  mark?: Mark;
  ref: Ref<HTMLElement>;
}

export default function SourcePane({ workspace, onShow, onEdit, mark, ref }: Props): ReactNode {
  const { files, shown } = workspace;
  const { content } = files.find(({ path }) => path === shown)!;
  const blob = typeof content === 'string' ? undefined : content;
  const editor = useLoad(loadEditor);
  const loadText = useCallback(() => textOf(blob!), [blob]);
  const loaded = useLoad(blob && loadText);
  const text = typeof content === 'string' ? content : loaded.value?.text;
  const isLog = useMemo(() => kindOfText(text?.slice(0, SNIFFED_LENGTH) ?? '') === 'log', [text]);
  const Editor = editor.value?.default;

  return (
    <section
      ref={ref}
      aria-label={translate({ id: 'explain.source.label', message: 'Source' })}
      className={styles.source}
    >
      <div className={styles.bar}>
        {files.length > 1 ? (
          <>
            <select
              className={controls.input}
              aria-label={translate({ id: 'explain.source.file', message: 'File' })}
              value={shown}
              onChange={(event) => onShow(event.target.value)}
            >
              <FileOptions paths={files.map(({ path }) => path)} />
            </select>
            <span className={styles.quiet}>
              <Translate
                id="explain.source.count"
                values={{ count: files.length.toLocaleString('en') }}
              >
                {'{count} files'}
              </Translate>
            </span>
          </>
        ) : (
          <b>
            {shown === PASTED && (isLog || !text)
              ? translate({ id: 'explain.source.pasted', message: 'Pasted text' })
              : shown}
          </b>
        )}
      </div>
      {Editor && text !== undefined ? (
        <Editor
          key={shown}
          path={shown}
          initialText={text}
          isJava={shown.endsWith('.java') && !isLog}
          mark={mark}
          onChange={(edited) => onEdit({ path: shown, content: edited })}
        />
      ) : (
        <div className={styles.blank}>
          {editor.failed && (
            <Failure
              message={translate({
                id: 'explain.editor.failed',
                message: 'The editor could not be loaded.',
              })}
              onRetry={editor.retry}
            />
          )}
          {!Editor && !editor.failed && (
            <Loading what={translate({ id: 'block.part.editor', message: 'editor' })} />
          )}
          {Editor &&
            loaded.value &&
            translate({
              id: 'explain.source.tooLarge',
              message: 'This file is binary or too large to show.',
            })}
          {Editor &&
            loaded.failed &&
            translate({
              id: 'explain.source.gone',
              message: 'This file has changed or gone since it was opened. Open it again.',
            })}
        </div>
      )}
    </section>
  );
}
