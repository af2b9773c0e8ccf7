import { parse, type TNode } from 'txml/txml';
import type { TextFile } from '../input';

export interface Pom {
  path: string;
  project: TNode;
  /** The project and its active profiles, the one that wins first. */
  active: TNode[];
  inactive: TNode[];
}

/** The elements at the end of a path of names, in which `*` stands for any. */
export function elements(node: TNode | undefined, ...path: string[]): TNode[] {
  const step = (nodes: TNode[], name: string): TNode[] =>
    nodes.flatMap(({ children }) =>
      children.flatMap((child) =>
        typeof child === 'object' && (name === '*' || child.tagName === name) ? [child] : [],
      ),
    );
  return path.reduce(step, node ? [node] : []);
}

/** Undefined without the element, and empty for an empty one. */
export function textAt(node: TNode | undefined, ...path: string[]): string | undefined {
  const children = elements(node, ...path)[0]?.children;
  const texts = children?.filter((child) => typeof child === 'string');
  return texts?.join('').trim();
}

/** Whether a build with no `-P` or `-D` meets the conditions. The JDK is taken to be a new one. */
function isActivated(profile: TNode): boolean {
  const conditions = elements(profile, 'activation', '*').filter(
    ({ tagName }) => tagName !== 'activeByDefault',
  );
  const holds = (condition: TNode): boolean => {
    if (condition.tagName === 'jdk') return /^!|,\s*[)\]]$/.test(textAt(condition)!);
    const negated = ['name', 'value'].some((part) => textAt(condition, part)?.startsWith('!'));
    return condition.tagName === 'property' && negated;
  };
  return conditions.length > 0 && conditions.every(holds);
}

/** A profile that is active by default gives way to any other of its POM that is activated. */
function activeProfiles(profiles: TNode[]): TNode[] {
  const activated = profiles.filter(isActivated);
  return activated.length
    ? activated
    : profiles.filter((each) => textAt(each, 'activation', 'activeByDefault') === 'true');
}

/** Undefined for a file that is no Maven project. */
export function parsePom({ path, text }: TextFile): Pom | undefined {
  try {
    // The parser takes `<!-->` for a whole comment.
    const xml = text.replace(/<!--[\s\S]*?(-->|$)/g, '');
    const root = { children: parse(xml, { selfClosingTags: [], decodeEntities: true }) } as TNode;
    const [project] = elements(root, 'project');
    if (!project) return undefined;
    const profiles = elements(project, 'profiles', 'profile');
    const active = activeProfiles(profiles);
    const inactive = profiles.filter((each) => !active.includes(each));
    return { path, project, active: [...active.toReversed(), project], inactive };
  } catch {
    return undefined;
  }
}
