import type { TNode } from 'txml/txml';
import { append, memo } from '../../../java/memo';
import { sharedLength } from '../../../java/source/names';
import type { Unread } from '../../report';
import type { TextFile } from '../input';
import { folderOf, resolveFolder, resolvePath } from '../paths';
import { isVersion, type Build, type Coordinates, type Dependency } from './build';
import { EffectivePom } from './effective-pom';
import { mavenResources } from './maven-resources';
import { elements, parsePom, textAt, type Pom } from './pom';

const BOOT_GROUP = 'org.springframework.boot';

/** Parents that are known to add no dependency. */
const PLAIN_PARENTS = /^(spring-(boot|cloud)-(starter-parent|dependencies)|apache|oss-parent)$/;

/** An element, with the POM whose properties fill it in. */
interface PomElement {
  node: TNode;
  pom: EffectivePom;
}

const keyOf = ({ group, artifact }: Coordinates): string => `${group}:${artifact}`;

/** Of POMs with the same coordinates, as in two samples of one tree, the nearest. */
function nearest(poms: Pom[] | undefined, from: Pom): Pom | undefined {
  const nearness = ({ path }: Pom): number => sharedLength(path, from.path);
  return poms?.reduce((best, each) => (nearness(each) > nearness(best) ? each : best));
}

/** The POMs of one tree, which find each other by their coordinates. */
class Reactor {
  private readonly byPath: Map<string, Pom>;
  private readonly byWrittenKey = new Map<string, Pom[]>();
  private readonly byKey = new Map<string, Pom[]>();

  constructor(poms: Pom[]) {
    this.byPath = new Map(poms.map((pom) => [pom.path, pom]));
    for (const pom of poms)
      append(this.byWrittenKey, keyOf(new EffectivePom([pom]).coordinates), pom);
    for (const pom of poms) append(this.byKey, keyOf(this.effective(pom).coordinates), pom);
  }

  readonly effective = memo((pom: Pom): EffectivePom => {
    const lineage = new Set([pom]);
    for (const each of lineage) {
      const parent = this.parentOf(each);
      if (parent) lineage.add(parent);
    }
    return new EffectivePom([...lineage]);
  });

  find(coordinates: Coordinates, from: Pom): Pom | undefined {
    return nearest(this.byKey.get(keyOf(coordinates)), from);
  }

  private parentOf(pom: Pom): Pom | undefined {
    const [parent] = elements(pom.project, 'parent');
    if (!parent) return undefined;
    const wanted = new EffectivePom([pom]).coordinatesOf(parent);
    const relative = textAt(parent, 'relativePath') ?? '..';
    const folder = folderOf(pom.path);
    const beside =
      this.byPath.get(resolvePath(folder, relative)) ??
      this.byPath.get(`${resolveFolder(folder, relative)}pom.xml`);
    // Maven 4 lets a POM leave out its parent's coordinates.
    const fits = beside && [textAt(beside.project, 'artifactId'), ''].includes(wanted.artifact);
    return fits && beside !== pom ? beside : nearest(this.byWrittenKey.get(keyOf(wanted)), pom);
  }

  /** The entries of dependencyManagement, then those of the BOMs of this tree that it imports. */
  managed(pom: Pom): PomElement[] {
    const boms = new Set([pom]);
    const entries = [];
    for (const each of boms) {
      const effective = this.effective(each);
      for (const node of effective.all('dependencyManagement', 'dependencies', 'dependency')) {
        entries.push({ node, pom: effective });
        const isImport = textAt(node, 'scope') === 'import';
        const bom = isImport && this.find(effective.coordinatesOf(node), each);
        if (bom) boms.add(bom);
      }
    }
    return entries;
  }
}

function exclusionsOf(node: TNode | undefined, pom: EffectivePom): Coordinates[] {
  return elements(node, 'exclusions', 'exclusion').map((each) => pom.coordinatesOf(each));
}

/** The POM's own come before those that it inherits, and replace them. */
function dependenciesOf(pom: EffectivePom, managed: PomElement[]): Dependency[] {
  const management = new Map(
    managed.toReversed().map((entry) => [keyOf(entry.pom.coordinatesOf(entry.node)), entry]),
  );
  const declaredIn = (parts: TNode[]): TNode[] =>
    parts.flatMap((part) => elements(part, 'dependencies', 'dependency'));
  const active = pom.lineage.flatMap((each) => declaredIn(each.active.toReversed()));
  const inactive = pom.lineage.flatMap((each) => declaredIn(each.inactive));
  const seen = new Set<string>();
  return [...active, ...inactive].flatMap((node, at) => {
    const coordinates = pom.coordinatesOf(node);
    const key = keyOf(coordinates);
    if (textAt(node, 'type') === 'test-jar' || seen.has(key)) return [];
    seen.add(key);
    const entry = management.get(key);
    const scope = pom.text(node, 'scope') ?? entry?.pom.text(entry.node, 'scope') ?? 'compile';
    if (scope === 'test') return [];
    return {
      ...coordinates,
      transitive: !/^(provided|system)$/.test(scope) && pom.text(node, 'optional') !== 'true',
      exclusions: [...exclusionsOf(node, pom), ...exclusionsOf(entry?.node, entry?.pom ?? pom)],
      inactive: at >= active.length,
    };
  });
}

function bootVersionOf(pom: EffectivePom, managed: PomElement[]): string | undefined {
  const own = (nodes: TNode[]): PomElement[] => nodes.map((node) => ({ node, pom }));
  const versions = [
    ...own(pom.outsideParent ? [pom.outsideParent] : []),
    ...managed.filter(({ node }) => textAt(node, 'scope') === 'import'),
    ...managed,
    ...own(pom.all('dependencies', 'dependency')),
    ...own(pom.all('build', 'plugins', 'plugin')),
  ]
    .filter((entry) => entry.pom.text(entry.node, 'groupId') === BOOT_GROUP)
    .map((entry) => entry.pom.text(entry.node, 'version'));
  return [...versions, pom.value('spring-boot.version')].find(isVersion);
}

function buildOf(pom: EffectivePom, managed: PomElement[]): Build {
  const [{ path }] = pom.lineage;
  const version = bootVersionOf(pom, managed);
  const parent = pom.outsideParent && pom.coordinatesOf(pom.outsideParent);
  const isPlain = !parent || parent.group === BOOT_GROUP || PLAIN_PARENTS.test(parent.artifact);
  return {
    tool: 'maven',
    ...pom.coordinates,
    folder: folderOf(path),
    dependencies: dependenciesOf(pom, managed),
    exclusions: [],
    unreadParts: isPlain ? [] : [`the parent ${parent.artifact}`],
    boot: version ? { version, file: path } : undefined,
    ...mavenResources(pom),
  };
}

export function mavenBuilds(files: TextFile[], unread: Unread[]): Build[] {
  const poms = files.flatMap((file) => {
    const pom = parsePom(file);
    if (!pom) unread.push({ file: file.path, reason: 'It did not parse as a Maven project.' });
    return pom ?? [];
  });
  const reactor = new Reactor(poms);
  const builds = new Map(
    poms.map((pom) => [pom, buildOf(reactor.effective(pom), reactor.managed(pom))]),
  );
  for (const [pom, { dependencies }] of builds) {
    for (const dependency of dependencies)
      dependency.module = builds.get(reactor.find(dependency, pom)!);
  }
  return [...builds.values()];
}
