import { isExcluded, type Build, type Coordinates, type Dependency } from './build';
import { broughtBy, isKnownLibrary } from './libraries';

/** What one module runs with. */
export interface Classpath {
  /** The module itself, then those of the same tree, in order. */
  modules: Build[];
  /** The artifact names of its libraries, and of what they are known to bring. */
  artifacts: Set<string>;
  /** Those that only a build with another profile or property has. */
  inactiveArtifacts: Set<string>;
  /** The libraries and parts of the build that may bring anything. */
  unknown: string[];
  /** It names a module of the same project that the source does not have. */
  lacksModule: boolean;
}

interface Node {
  build: Build;
  exclusions: Coordinates[];
  /** The modules that are first reached through this one. */
  children: Node[];
  users: Node[];
}

function dependenciesOf({ build, exclusions }: Node, root: Build): Dependency[] {
  return build.dependencies.filter(
    (each) => (build === root || each.transitive) && !isExcluded(each, exclusions),
  );
}

/** What both lists exclude. */
function commonExclusions(a: Coordinates[], b: Coordinates[]): Coordinates[] {
  const ofA = a.filter((each) => isExcluded(each, b));
  return [...ofA, ...b.filter((each) => isExcluded(each, a) && !isExcluded(each, ofA))];
}

/**
 * Breadth first, since the nearest mention of a module decides its place. In Maven it also decides
 * its exclusions, while Gradle leaves out only what every way to the module excludes.
 */
function resolveModules(root: Build): Node[] {
  const first: Node = { build: root, exclusions: root.exclusions, children: [], users: [] };
  const nodes = new Map([[root, first]]);
  const queue = [first];
  for (const node of queue) {
    for (const dependency of dependenciesOf(node, root)) {
      const { module, inactive } = dependency;
      if (!module || inactive) continue;
      const exclusions = [
        ...node.exclusions,
        ...dependency.exclusions,
        ...module.exclusions.filter(({ transitive }) => transitive),
      ];
      let target = nodes.get(module);
      if (!target) {
        target = { build: module, exclusions, children: [], users: [] };
        nodes.set(module, target);
        node.children.push(target);
        queue.push(target);
      } else if (
        root.tool === 'gradle' &&
        !target.exclusions.every((each) => isExcluded(each, exclusions))
      ) {
        target.exclusions = commonExclusions(target.exclusions, exclusions);
        queue.push(target);
      }
      target.users.push(node);
    }
  }
  return [...nodes.values()];
}

function inMavenOrder(node: Node): Node[] {
  return [node, ...node.children.flatMap(inMavenOrder)];
}

/** Breadth first, but with each module after all that use it. */
function inGradleOrder(nodes: Node[]): Node[] {
  const seen = new Set<Node>();
  const visit = (node: Node): Node[] => {
    if (seen.has(node)) return [];
    seen.add(node);
    return [...node.users.flatMap(visit), node];
  };
  return nodes.flatMap(visit);
}

function withBrought(library: Coordinates, exclusions: Coordinates[]): string[] {
  const brought = broughtBy(library).filter((each) => !isExcluded(each, exclusions));
  // Boot 4 renamed the web starter, and the table has both names.
  const isRenamed = ({ artifact }: Coordinates): boolean => /starter-web(mvc)?$/.test(artifact);
  const kept = exclusions.some(isRenamed) ? brought.filter((each) => !isRenamed(each)) : brought;
  return [library.artifact, ...kept.flatMap((each) => withBrought(each, exclusions))];
}

export function classpathOf(root: Build): Classpath {
  const nodes = resolveModules(root);
  const ordered = root.tool === 'maven' ? inMavenOrder(nodes[0]) : inGradleOrder(nodes);
  const classpath: Classpath = {
    modules: ordered.map(({ build }) => build),
    artifacts: new Set(),
    inactiveArtifacts: new Set(),
    unknown: ordered.flatMap(({ build }) => build.unreadParts),
    lacksModule: ordered.some(({ build }) => build.hasUnresolvedModule),
  };
  for (const node of ordered) {
    for (const dependency of dependenciesOf(node, root)) {
      const { module, inactive, group, artifact } = dependency;
      if (module && !inactive) continue;
      const artifacts = inactive ? classpath.inactiveArtifacts : classpath.artifacts;
      const exclusions = [...node.exclusions, ...dependency.exclusions];
      for (const name of withBrought(dependency, exclusions)) artifacts.add(name);
      if (isKnownLibrary(dependency)) continue;
      classpath.unknown.push(artifact);
      classpath.lacksModule ||= !module && !inactive && !!group && group === node.build.group;
    }
  }
  return classpath;
}

export type HasLibrary = 'yes' | 'no' | 'unknown';

export function hasLibrary(classpath: Classpath | undefined, artifact: RegExp): HasLibrary {
  const isIn = (names: Set<string>): boolean => [...names].some((name) => artifact.test(name));
  if (classpath && isIn(classpath.artifacts)) return 'yes';
  const mayHave = !classpath || classpath.unknown.length > 0 || isIn(classpath.inactiveArtifacts);
  return mayHave ? 'unknown' : 'no';
}
