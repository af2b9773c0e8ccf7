import { translate } from '@docusaurus/Translate';
import assets from '@generated/explain/default/assets.json';
import { splitCommandLine } from '../../live/command-line';
import { download } from '../../live/download';
import { once } from '../../live/once';
import { say } from '../../trace/say';
import { EMPTY, withFiles, type Workspace } from './workspace';
import { loadWorkspace } from './workspace-storage';

interface Twin {
  id: string;
  java: Record<string, string>;
  args: string[];
}

const loadTwins = once(async (): Promise<Twin[]> =>
  JSON.parse(await (await download(say('The example'), assets.twins)).text()),
);

export interface Opened {
  /** What edits are stored under: an example's id, a share link, or '' for the reader's own code. */
  draftName: string;
  workspace: Workspace;
  /** The example as it is in the guide. */
  original?: Workspace;
  problem?: string;
}

/** A live block hands its edited Java over as a share link. */
async function openLink(fragment: string): Promise<Opened> {
  const { decodeShared } = await import('../../live/share-link');
  const { java = {}, args, profiles } = await decodeShared(fragment);
  const files = Object.entries(java).map(([path, content]) => ({ path, content }));
  if (!files.length) throw new Error(say('This link has no Java.'));
  const active = profiles.trim() ? [`--spring.profiles.active=${profiles}`] : [];
  const original = { ...withFiles(files), args: [...active, ...splitCommandLine(args)] };
  return { draftName: fragment, workspace: loadWorkspace(fragment) ?? original, original };
}

/** Follows the fragment of /explain: none, `#example=<id>` or a share link. */
export async function openAddress(fragment: string): Promise<Opened> {
  const own = { draftName: '', workspace: loadWorkspace('') ?? EMPTY };
  if (/^#v\d+=/.test(fragment)) {
    return openLink(fragment).catch(({ message }) => ({ ...own, problem: message }));
  }
  const id = /^#example=(.{1,100})/.exec(fragment)?.[1];
  if (!id) return own;
  const twin = (await loadTwins()).find((each) => each.id === id);
  if (!twin)
    return {
      ...own,
      problem: translate(
        { id: 'explain.example.unknown', message: 'There is no example “{id}”.' },
        { id },
      ),
    };
  const files = Object.entries(twin.java)
    .filter(([path]) => !path.endsWith('.sql'))
    .map(([path, content]) => ({ path, content }));
  const original = { ...withFiles(files), args: twin.args };
  return { draftName: id, workspace: loadWorkspace(id) ?? original, original };
}
