import {
  createReadStream,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Stats,
} from 'node:fs';
import { join, normalize, resolve, sep } from 'node:path';
import type { GivenFile } from '../explain/given-files';
import { checkEntries, roleOf, skipsFolder } from '../explain/project/input';
import type { Unread } from '../explain/report';
import { buildFilesAbove } from './build-files-above';
import { UsageError } from './usage-error';

const PROBLEMS: Record<string, string | undefined> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  ELOOP: 'is a symbolic link that leads back to itself',
  EACCES: 'may not be read',
};

function problemOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return PROBLEMS[code] ?? `cannot be read: ${message}`;
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** The files under the paths. Each is visited once, however many links lead to it. */
export function findFiles(paths: string[]): { files: GivenFile[]; unread: Unread[] } {
  const files: GivenFile[] = [];
  const unread: Unread[] = [];
  const seen = new Set<string>();
  const links: string[] = [];
  let entries = 0;

  function visit(path: string, stats: Stats, chosen = false): void {
    const realPath = realpathSync.native(path);
    if (seen.has(realPath)) return;
    seen.add(realPath);
    const shown = withSlashes(path);
    if (stats.isFile()) {
      const read = (): Uint8Array => readFileSync(path);
      const chunks = (): AsyncIterable<Uint8Array> => createReadStream(path);
      files.push({ path: shown, size: stats.size, read, chunks, chosen });
    } else if (!stats.isDirectory()) {
      unread.push({ file: shown, reason: 'It is neither a file nor a folder.' });
    } else {
      const children = readdirSync(path, { withFileTypes: true });
      checkEntries((entries += children.length));
      for (const child of children) {
        const inner = join(path, child.name);
        // A file goes by its own path where it has one, so links come last.
        if (child.isSymbolicLink()) links.push(inner);
        else if (isWanted(inner, child.isDirectory())) visitFound(inner);
      }
    }
  }

  function isWanted(path: string, isFolder: boolean): boolean {
    const whole = withSlashes(resolve(path));
    return isFolder ? !skipsFolder(whole) : !!roleOf(whole);
  }

  function visitFound(path: string): void {
    try {
      const stats = statSync(path);
      if (isWanted(path, stats.isDirectory())) visit(path, stats);
    } catch (error) {
      if (!('code' in (error as Error))) throw error;
      // A link to nowhere is of interest only if its name is.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT' && !isWanted(path, false)) return;
      unread.push({ file: withSlashes(path), reason: `It ${problemOf(error)}.` });
    }
  }

  for (const path of paths) {
    try {
      visit(normalize(path), statSync(path), true);
      if (statSync(path).isDirectory()) links.push(...buildFilesAbove(path));
    } catch (error) {
      if (!('code' in (error as Error))) throw error;
      throw new UsageError(`${path} ${problemOf(error)}.`);
    }
  }
  for (const link of links) visitFound(link);
  return { files, unread };
}
