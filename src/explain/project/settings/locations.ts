import { memo } from '../../../java/memo';
import type { Unread } from '../../report';
import { baseName } from '../../wording';
import type { Modules } from '../builds/modules';
import type { TextFile } from '../input';
import { folderOf, resolvePath } from '../paths';
import { parseDocuments, SettingsError } from './documents';
import { markedToken, type Properties } from './properties';

/** The settings files of a source tree, each parsed once. */
export class SettingsFiles {
  readonly byPath: Map<string, TextFile>;
  private readonly unopened: Set<string>;

  constructor(
    readonly all: TextFile[],
    readonly modules: Modules,
    private readonly unread: Unread[],
  ) {
    this.byPath = new Map(all.map((file) => [file.path, file]));
    this.unopened = new Set(unread.map(({ file }) => file));
  }

  /** Undefined if the file could not be opened or does not parse, which is reported. */
  documentsOf(file: TextFile): Properties[] | undefined {
    if (this.unopened.has(file.path)) return undefined;
    const parsed = this.parse(file);
    if (!(parsed instanceof SettingsError)) return parsed;
    this.report({ file: file.path, line: parsed.line, reason: parsed.message });
    return undefined;
  }

  report(problem: Unread): void {
    if (!this.unread.some(({ file }) => file === problem.file)) this.unread.push(problem);
  }

  /** For a file that the application does not load, so that a fault in it is not reported. */
  documentsIfValid(file: TextFile): Properties[] {
    const parsed = this.parse(file);
    return parsed instanceof SettingsError ? [] : parsed;
  }

  private readonly parse = memo((file: TextFile): Properties[] | SettingsError => {
    const copied = this.modules.buildOf(this.modules.of(file.path))?.copyResource(file);
    // The build may replace @name@ before Spring reads the file.
    const text = copied ?? file.text.replace(/(?<=[\s[,])@[\w.-]+@/g, markedToken);
    try {
      return parseDocuments(file.path, text);
    } catch (error) {
      if (error instanceof SettingsError) return error;
      throw error;
    }
  });
}

/** The folder from which Boot finds a file, since it also looks in config/. */
function locationOf(path: string): string {
  return folderOf(path).replace(/config\/$/, '');
}

/** Where one application finds a file, by a location such as `classpath:/config/application.yml`. */
export class Locations {
  private readonly classpathRoots: string[];
  /** The working directory is taken to be the module's, as under Maven and Gradle. */
  private readonly workingFolders: string[];

  /** `folders` are the modules of its class path, its own first. */
  constructor(
    readonly files: SettingsFiles,
    folders: string[],
  ) {
    const { modules, all } = files;
    this.classpathRoots = folders.flatMap(
      (folder) => modules.buildOf(folder)?.resourceFolders ?? `${folder}src/main/resources/`,
    );
    // Without a build nothing says where files belong, and a file that was named is meant to count.
    const isLoose = !modules.buildOf(folders[0]);
    const counts = ({ path, chosen }: TextFile): boolean =>
      !path.includes('src/main/resources/') &&
      (!!chosen || (isLoose && [...folders, ''].includes(modules.of(path))));
    const given = all.filter(counts).map(({ path }) => locationOf(path));
    const hasResources = all.some(({ path }) => path.startsWith(this.classpathRoots[0]));
    if (!hasResources) this.classpathRoots.push(...given.sort((a, b) => a.length - b.length));
    const named = all.filter((file) => file.chosen && counts(file));
    this.workingFolders = [folders[0], ...named.map(({ path }) => folderOf(path))];
  }

  /** Of the files with one name, a class loader gives the first. */
  find(location: string): TextFile | undefined {
    const [, scheme = 'classpath', path] = /^(?:(classpath|file)\*?:)?(.*)/s.exec(location)!;
    const isOnClasspath = scheme === 'classpath';
    if (!isOnClasspath && path.startsWith('/')) return undefined;
    return (isOnClasspath ? this.classpathRoots : this.workingFolders)
      .map((root) => this.files.byPath.get(resolvePath(root, path.replace(/^\/+/, ''))))
      .find(Boolean);
  }

  /** The documents that one profile or another would load. */
  documentsOfAnyProfile(): Properties[] {
    const roots = [...this.classpathRoots, ...this.workingFolders];
    return this.files.all
      .filter(({ path }) => /^(application|bootstrap)/.test(baseName(path)))
      .filter(({ path }) => roots.includes(locationOf(path)))
      .flatMap((file) => this.files.documentsIfValid(file));
  }
}
