import { isOnlyJava, kindOfText } from '../../explain/logs/detect';
import type { OpenFile } from '../../explain/messages';
import { roleOf } from '../../explain/project/input';
import type { Workspace } from './workspace';

/** Logs hold secrets, so only what is surely source may be stored. */
function mayBeStored({ path, content }: OpenFile): boolean {
  const role = roleOf(path);
  if (typeof content !== 'string' || !role) return false;
  return role === 'java' ? isOnlyJava(content) : kindOfText(content) !== 'log';
}

const KEY_PREFIX = 'boot-order:explain:';
const FORMAT_VERSION = 1;

/** Outlives the page, so that the reader can follow a link to a guide and come back. */
const inMemory = new Map<string, Workspace>();

/** Only source text survives a reload. */
export function saveWorkspace(draftName: string, workspace: Workspace): void {
  inMemory.set(draftName, workspace);
  try {
    sessionStorage.removeItem(KEY_PREFIX + draftName);
    const isOnDisk = ({ path, content }: OpenFile): boolean =>
      typeof content !== 'string' && !!roleOf(path);
    const files = workspace.files.some(isOnDisk) ? [] : workspace.files.filter(mayBeStored);
    if (!files.length) return;
    const { path: shown } = files.find(({ path }) => path === workspace.shown) ?? files[0];
    sessionStorage.setItem(
      KEY_PREFIX + draftName,
      JSON.stringify({ version: FORMAT_VERSION, ...workspace, files, shown }),
    );
  } catch {
    // Storage is full or blocked: the code lasts until the page is reloaded.
  }
}

export function loadWorkspace(draftName: string): Workspace | undefined {
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY_PREFIX + draftName) ?? 'null');
    return inMemory.get(draftName) ?? (stored?.version === FORMAT_VERSION ? stored : undefined);
  } catch {
    return inMemory.get(draftName);
  }
}
