import { kindOfText } from '../../explain/logs/detect';
import type { OpenFile } from '../../explain/messages';
import { roleOf } from '../../explain/project/input';

/** What the page has open. */
export interface Workspace {
  files: OpenFile[];
  /** The path of the file in the editor. */
  shown: string;
  /** An example's command line. */
  args?: string[];
}

export const PASTED = 'Pasted.java';
export const PASTED_LOG = 'Pasted.log';

export const EMPTY: Workspace = { files: [{ path: PASTED, content: '' }], shown: PASTED };

export function isEmpty({ files }: Workspace): boolean {
  return files.every(({ content }) => typeof content === 'string' && !content.trim());
}

export function withFiles(files: OpenFile[]): Workspace {
  const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const java = sorted.filter(({ path }) => path.endsWith('.java'));
  const main = java.find(({ path }) => /App(lication)?\.java$/.test(path));
  return { files: sorted, shown: (main ?? java[0] ?? sorted[0]).path };
}

/** As far as it shows without reading from the disk. */
export function isLogFile({ path, content }: OpenFile): boolean {
  if (typeof content !== 'string') return !roleOf(path);
  return path === PASTED_LOG ? !!content : kindOfText(content) === 'log';
}

/** With an empty page for a log beside the source. False if there is no source, or such a page. */
export function withPastedLog(workspace: Workspace): Workspace | false {
  const { files } = workspace;
  const isWanted = !isEmpty(workspace) && !files.some(({ path }) => path === PASTED_LOG);
  return (
    isWanted && {
      ...workspace,
      files: [...files, { path: PASTED_LOG, content: '' }],
      shown: PASTED_LOG,
    }
  );
}
