import Translate from '@docusaurus/Translate';
import clsx from 'clsx';
import { normalizeTokens, Prism, type Token } from 'prism-react-renderer';
import { memo, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { preambleOf } from '../../live/preamble';
import { groupAdjacent } from '../Trace/group-adjacent';
import styles from './code.module.css';
import { type Mark, reveal } from './mark';

const LANGUAGES: Record<string, string> = { ts: 'typescript', xml: 'markup' };

const TOKEN_STYLES: Record<string, string> = {
  keyword: styles.keyword,
  tag: styles.keyword,
  key: styles.keyword,
  string: styles.literal,
  number: styles.literal,
  boolean: styles.literal,
  'attr-value': styles.literal,
  comment: styles.comment,
  decorator: styles.annotation,
  annotation: styles.annotation,
};

/** Neighbours of one style become one node, which keeps the HTML small. */
function lineView(tokens: Token[]): ReactNode {
  const styled = tokens
    .filter(({ empty }) => !empty)
    .map(({ types, content }) => ({
      content,
      className: types.map((type) => TOKEN_STYLES[type]).findLast(Boolean),
    }));
  return groupAdjacent(
    [...styled, { content: '\n', className: undefined }],
    (token) => token.className,
  ).map((group, index) => {
    const text = group.map(({ content }) => content).join('');
    const { className } = group[0];
    return className ? (
      <span key={index} className={className}>
        {text}
      </span>
    ) : (
      text
    );
  });
}

interface Props {
  file: string;
  source: string;
  mark?: Mark;
}

/** Highlighted code with its imports folded, which needs no JavaScript once it is in the HTML. */
export default memo(function StaticCode({ file, source, mark }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const tokens = useMemo(() => {
    const extension = file.slice(file.lastIndexOf('.') + 1);
    const grammar = Prism.languages[LANGUAGES[extension] ?? extension] ?? {};
    return normalizeTokens(Prism.tokenize(source.trimEnd(), grammar));
  }, [file, source]);

  useEffect(() => {
    const line = box.current!.querySelector<HTMLElement>('[data-mark]');
    if (line) reveal(box.current!, line.offsetTop, line.offsetHeight);
  }, [mark]);

  const lines = tokens.map((line, index) => (
    <span
      key={index}
      className={styles.line}
      data-line={index + 1}
      data-mark={mark?.line === index + 1 ? mark.kind : undefined}
    >
      {lineView(line)}
    </span>
  ));
  const preamble = preambleOf(source);
  const folded = preamble ? preamble.split('\n').length : 0;

  return (
    <div ref={box} className={clsx(styles.code, styles.scroller)} tabIndex={0} translate="no">
      {folded > 0 && (
        <details>
          <summary className={styles.line} data-line={1}>
            <span className={styles.fold}>
              <Translate id="block.imports">imports</Translate>
            </span>
          </summary>
          <pre>{lines.slice(0, folded)}</pre>
        </details>
      )}
      <pre>{lines.slice(folded)}</pre>
    </div>
  );
});
