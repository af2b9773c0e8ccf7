import type { Unread } from '../../report';
import { baseName } from '../../wording';
import type { TextFile } from '../input';
import { isVersion, type Build, type Coordinates, type Dependency, type Exclusion } from './build';
import { GradleProject, type ProjectStatement } from './gradle-project';
import { commandOf, namedArgument, stringsIn, type Statement } from './gradle-script';
import { GradleTree } from './gradle-tree';

/** The configurations of the runtime class path, by whether the modules that use this one get them. */
const TRANSITIVE = /^(implementation|api|compile|runtime|runtimeOnly)$/;
const NOT_TRANSITIVE = /^(provided(Runtime|Compile)|developmentOnly|optional)$/;

const EVERY_CONFIGURATION = /^(all|configureEach|each|forEach)$/;

const PROJECT = /\bproject\s*\([^)"']*["']([^"']+)|\bprojects\.([\w.]+)/g;

/** A dependency, with the path of the project that it names. */
type GradleDependency = Dependency & { project?: string };

function exclusionOf({ head }: Statement): Coordinates[] {
  if (!/(^|\.)exclude\b/.test(head)) return [];
  const [group, artifact] = ['group', 'module'].map((name) => namedArgument(head, name));
  const [first = '*', second = '*'] = group || artifact ? [group, artifact] : stringsIn(head);
  return first === '*' && second === '*' ? [] : [{ group: first, artifact: second }];
}

/** As in `configurations.all { exclude … }`. Those of other class paths do not count. */
function configurationExclusions({ within, statement, inactive }: ProjectStatement): Exclusion[] {
  const path = [...within, statement.head.split(/\bexclude\b/)[0]].join(' ');
  const [container, ...names] = path.match(/\w+/g) ?? [];
  if (inactive || container !== 'configurations') return [];
  const transitive = names.some((name) => EVERY_CONFIGURATION.test(name) || TRANSITIVE.test(name));
  if (!transitive && !names.includes('runtimeClasspath')) return [];
  return exclusionOf(statement).map((each) => ({ ...each, transitive }));
}

/** `group:artifact:version`, for each library that a statement names in whatever form. */
function notationsIn(head: string, project: GradleProject): string[] {
  const [group, name] = ['group', 'name'].map((part) => namedArgument(head, part));
  if (group && name)
    return [project.interpolate(`${group}:${name}:${namedArgument(head, 'version')}`)];
  const strings = stringsIn(head.replace(/^"\w+"/, '')).map((text) => project.interpolate(text));
  const accessors = head.replace(/(["']).*?\1/g, '').match(/\b[a-z]\w*(\.\w+)*/gi) ?? [];
  const named = accessors.flatMap((accessor) => {
    const name = accessor.replace(/(\.asProvider)?(\.get)?$/, '');
    return project.root.catalog.get(name) ?? project.valueOf(name) ?? [];
  });
  const whole = [...strings, ...named].filter((text) => /^[^:]+:/.test(text));
  return whole.length || strings.length < 2 ? whole : [strings.join(':')];
}

function dependenciesIn(
  { statement, inactive }: ProjectStatement,
  project: GradleProject,
): GradleDependency[] {
  const { head, block } = statement;
  const command = commandOf(statement);
  const transitive = TRANSITIVE.test(command);
  const addsNoBeans = /\b((enforcedP|p)latform|kotlin)\s*\(/.test(head);
  if ((!transitive && !NOT_TRANSITIVE.test(command)) || addsNoBeans) return [];
  const isIntransitive = block.some((each) => /^(isT|t)ransitive\W+false/.test(each.head));
  const exclusions = isIntransitive ? [{ group: '*', artifact: '*' }] : block.flatMap(exclusionOf);
  const how = { transitive, exclusions, inactive };
  const projects = [...head.matchAll(PROJECT)].map(([, path, accessor]) => path ?? accessor);
  if (projects.length)
    return projects.map((path) => ({
      ...how,
      group: '',
      artifact: path.replace(/.*:/, ''),
      project: path,
    }));
  const notations = notationsIn(head, project);
  // What cannot be read stands as a library that is not known.
  return (notations.length ? notations : [`:${head.replaceAll(':', ' ')}`]).map((notation) => {
    const [group, artifact] = notation.split(':');
    return { ...how, group, artifact };
  });
}

function bootVersionIn({ head }: Statement, project: GradleProject): string | undefined {
  const [, version] =
    /^id\W+org\.springframework\.boot["')\s.]+version\b[\s(]*(.*)/.exec(head) ?? [];
  if (version) {
    const [text] = stringsIn(version);
    return text ? project.interpolate(text) : project.valueOf(/^[\w.]*(\(\))?/.exec(version)![0]);
  }
  const BOOT = /^org\.springframework\.boot:(?:spring-boot[\w-]*:)?(.*)/;
  return notationsIn(head, project)
    .map((notation) => BOOT.exec(notation)?.[1])
    .find(isVersion);
}

/** From the plugin, a BOM or a dependency, or else from a variable that is named for it. */
function bootOf(project: GradleProject): Build['boot'] {
  for (const { statement, file } of [...project.statements, ...project.statementsAbove()]) {
    const version = bootVersionIn(statement, project);
    if (isVersion(version)) return { version, file };
  }
  const catalog = [...project.root.catalog].map(
    ([name, [value]]) =>
      [name.replace(/^\w+\.versions\./, ''), { value, file: 'the version catalog' }] as const,
  );
  const [, named] =
    [...project.variables, ...catalog].find(
      ([name, { value }]) => /^spring[-_.]?boot([-_.]?version)?$/i.test(name) && isVersion(value),
    ) ?? [];
  return named && { version: named.value, file: named.file };
}

/** Blocks that only say when their content runs. */
const DEFERRING_BLOCK = /^(afterEvaluate|plugins\.with\w+\b.*|pluginManager\.withPlugin\b.*)$/;

function buildOf(project: GradleProject): Build & { dependencies: GradleDependency[] } {
  const { folder, statements } = project;
  const declarations = statements
    .filter(
      ({ within }) =>
        within.filter((head) => !DEFERRING_BLOCK.test(head)).join() === 'dependencies',
    )
    // Gradle takes the configurations in the order of their names, so `api` comes first.
    .sort((a, b) => commandOf(a.statement).localeCompare(commandOf(b.statement), 'en'));
  const addsDependenciesInLoop = project
    .statementsAbove()
    .some(
      ({ statement: { head, block } }) =>
        /\.(each|forEach|findAll|filter)\b|^configure\s*\(\s*\w+(?<!projects)\s*\)/.test(head) &&
        block.some((each) => each.head === 'dependencies'),
    );
  return {
    tool: 'gradle',
    group: '',
    artifact: baseName(folder.slice(0, -1)),
    folder,
    dependencies: declarations.flatMap((each) => dependenciesIn(each, project)),
    exclusions: statements.flatMap(configurationExclusions),
    unreadParts: [
      ...project.unreadParts,
      ...(addsDependenciesInLoop ? ['a loop in the build'] : []),
    ],
    boot: bootOf(project),
    resourceFolders: [`${folder}src/main/resources/`],
    copyResource: () => undefined,
  };
}

export function gradleBuilds(files: TextFile[], unread: Unread[]): Build[] {
  const tree = new GradleTree(files, unread);
  const builds = new Map(
    tree.folders.map((folder) => [folder, buildOf(new GradleProject(folder, tree))]),
  );
  for (const [folder, build] of builds) {
    for (const dependency of build.dependencies as GradleDependency[]) {
      if (!dependency.project) continue;
      dependency.module = builds.get(tree.findProject(dependency.project, folder)!);
      build.hasUnresolvedModule ||= !dependency.module;
    }
  }
  return [...builds.values()];
}
