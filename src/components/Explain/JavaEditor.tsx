import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { indentOnInput } from '@codemirror/language';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { appearance } from '../Editor/appearance';
import { java } from '../Editor/java-language';
import { markedLine, markLine } from '../Editor/marked-line';
import code from '../Example/code.module.css';
import type { Mark } from '../Example/mark';
import styles from './explain.module.css';
import { PASTED_LOG } from './workspace';

const language = new Compartment();

interface Props {
  path: string;
  /** The text to start from. Give the editor a new key to load another. */
  initialText: string;
  /** False for a log, and for whatever else is not coloured as Java. */
  isJava: boolean;
  onChange(text: string): void;
  mark?: Mark;
}

export default function JavaEditor({
  path,
  initialText,
  isJava,
  onChange,
  mark,
}: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const report = useEffectEvent(onChange);

  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current!,
        doc: initialText,
        extensions: [
          appearance,
          language.of([]),
          lineNumbers(),
          history(),
          markedLine,
          keymap.of([...defaultKeymap, ...historyKeymap]),
          placeholder(
            path === PASTED_LOG
              ? translate({
                  id: 'explain.editor.logPlaceholder',
                  message: 'Paste a log or a thread dump here.',
                })
              : translate({
                  id: 'explain.editor.placeholder',
                  message: 'Paste a log, a thread dump or Java here, or drop files or a folder.',
                }),
          ),
          EditorView.contentAttributes.of({
            'aria-label': translate(
              { id: 'explain.editor.label', message: 'Code of {path}' },
              { path },
            ),
            tabindex: '0',
          }),
          // The page opens a dropped file. The editor would paste it.
          EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
          EditorView.updateListener.of(({ docChanged, state }) => {
            if (docChanged) report(state.doc.toString());
          }),
        ],
      }),
  );
  useEffect(() => {
    const created = (view.current = create());
    return () => created.destroy();
  }, []);
  useEffect(() => {
    view.current!.dispatch({
      effects: language.reconfigure(isJava ? [java, indentOnInput()] : []),
    });
  }, [isJava]);
  useEffect(() => markLine(view.current!, mark), [mark]);

  return <div ref={parent} className={clsx(code.code, styles.editor)} />;
}
