import { memo } from '../../../java/memo';
import type { Unread } from '../../report';
import { baseName } from '../../wording';
import type { TextFile } from '../input';
import { folderOf, foldersUpFrom, resolveFolder, resolvePath } from '../paths';
import { commandOf, everyStatement, parseScript, stringsIn, type Statement } from './gradle-script';
import { declaredCatalogs, tomlCatalog, type Catalog } from './version-catalog';

export const statementsOf = memo(({ text }: TextFile): Statement[] => parseScript(text));

const lettersAndDigits = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** One Gradle build: its root, and the projects that its settings include. */
export interface GradleRoot {
  folder: string;
  /** By project path, as in `:shop:api`, its folder. */
  projects: Map<string, string>;
  catalog: Catalog;
}

function includedProjects(settings: Statement[], root: string): Map<string, string> {
  const projects = new Map<string, string>();
  const absolute = (path: string): string => path.replace(/^:?/, ':');
  for (const statement of everyStatement(settings)) {
    const strings = stringsIn(statement.head);
    if (commandOf(statement) === 'include') {
      for (const path of strings.map(absolute))
        projects.set(path, resolveFolder(root, path.slice(1).replaceAll(':', '/')));
    } else if (/^(findP|p)roject\b.*\.projectDir\s*=/.test(statement.head) && strings[1]) {
      const folder = strings[1].replace(/^\$\{?[\w.]+}?\//, '');
      projects.set(absolute(strings[0]), resolveFolder(root, folder));
    }
  }
  return projects;
}

/** The Gradle files of a source tree, and which of them belong to which project. */
export class GradleTree {
  /** The folder of each project. */
  readonly folders: string[];
  private readonly files: Map<string, TextFile>;
  private readonly roots = new Map<string, GradleRoot>();

  constructor(
    files: TextFile[],
    private readonly unread: Unread[],
  ) {
    this.files = new Map(files.map((file) => [file.path, file]));
    const folders = new Set(files.map(({ path }) => folderOf(path)));
    const withScript = [...folders].filter((folder) => this.scriptOf(folder));
    const included = [...folders]
      .filter((folder) => this.script(folder, 'settings'))
      .flatMap((folder) => [...this.rootOf(folder).projects.values()]);
    this.folders = [...new Set([...withScript, ...included])];
  }

  file(path: string): TextFile | undefined {
    return this.files.get(path);
  }

  /** Some builds name each script after its folder. */
  scriptOf(folder: string): TextFile | undefined {
    return this.script(folder, 'build') ?? this.script(folder, baseName(folder.slice(0, -1)));
  }

  script(folder: string, stem: string): TextFile | undefined {
    return this.file(`${folder}${stem}.gradle`) ?? this.file(`${folder}${stem}.gradle.kts`);
  }

  /** A convention plugin, as in buildSrc/src/main/groovy. */
  plugin(id: string): TextFile | undefined {
    return [...this.files.values()].find(
      ({ path }) =>
        /src\/main\/(groovy|kotlin)\//.test(path) &&
        path
          .replaceAll('/', '.')
          .replace(/\.kts$/, '')
          .endsWith(`.${id}.gradle`),
    );
  }

  /** Without a settings script, the topmost build script marks the root. */
  rootOf(project: string): GradleRoot {
    const above = foldersUpFrom(project);
    const folder =
      above.find((each) => this.script(each, 'settings')) ??
      above.findLast((each) => this.scriptOf(each)) ??
      project;
    if (!this.roots.has(folder)) this.roots.set(folder, this.readRoot(folder));
    return this.roots.get(folder)!;
  }

  /** The folder of `project(':a:b')` or `projects.a.b`. Settings may have given names a prefix. */
  findProject(path: string, from: string): string | undefined {
    const root = this.rootOf(from);
    const known = path === ':' ? root.folder : root.projects.get(path);
    if (known !== undefined) return known;
    const wanted = lettersAndDigits(path);
    const named = this.folders
      .filter((folder) => folder.startsWith(root.folder) || !root.projects.size)
      .map((folder) => ({ folder, name: lettersAndDigits(folder.slice(root.folder.length)) }))
      .filter(({ name }) => name);
    const endingSo = named.filter(({ name }) => name.endsWith(wanted));
    const prefixed = named.filter(({ name }) => wanted.endsWith(name));
    return (
      endingSo.sort((a, b) => a.name.length - b.name.length)[0] ??
      prefixed.sort((a, b) => b.name.length - a.name.length)[0]
    )?.folder;
  }

  private readRoot(folder: string): GradleRoot {
    const script = this.script(folder, 'settings');
    const settings = script ? statementsOf(script) : [];
    const toml = this.file(`${folder}gradle/libs.versions.toml`);
    const standard = toml && tomlCatalog(toml);
    if (toml && !standard)
      this.unread.push({ file: toml.path, reason: 'It did not parse as a version catalog.' });
    const declared = declaredCatalogs(settings, (path) => this.file(resolvePath(folder, path)));
    const catalog = new Map([standard ?? [], ...declared].flatMap((each) => [...each]));
    return { folder, projects: includedProjects(settings, folder), catalog };
  }
}
