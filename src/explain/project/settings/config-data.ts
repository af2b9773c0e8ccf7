import { folderOf } from '../paths';
import type { Locations } from './locations';
import {
  hasPlaceholder,
  merged,
  relaxed,
  splitList,
  withValues,
  type Properties,
} from './properties';

export interface Document {
  properties: Properties;
  file: string;
  /** It is in a file such as application-prod.yml. */
  inProfileFile: boolean;
}

export interface Loading {
  /** As in `application` and `bootstrap`. */
  names: string[];
  /** Each group of locations wins over those before it. */
  groups: string[][];
  profiles: string[];
  isActive(document: Properties): boolean;
  /** What fills in the placeholders of an import, below and above the documents themselves. */
  fallback: Properties;
  overrides: Properties;
}

export const STANDARD_LOCATIONS = [
  ['optional:classpath:/', 'optional:classpath:/config/'],
  ['optional:file:./', 'optional:file:./config/'],
];

/** Later ones win. */
const ENDINGS = ['.yaml', '.yml', '.properties'];

/** ConfigDataEnvironment: the documents of one application, those that win last. */
export class ConfigData {
  readonly documents: Document[] = [];
  /** The files that did not parse, and the imports that are not in the source. */
  readonly unread = new Set<string>();
  private readonly loaded = new Set<string>();

  constructor(
    private readonly locations: Locations,
    private readonly loading: Loading,
  ) {
    for (const group of loading.groups) this.loadGroup(group);
  }

  /** The files of every profile win over the plain ones, and a later profile over an earlier one. */
  private loadGroup(group: string[]): void {
    for (const suffix of ['', ...this.loading.profiles.map((profile) => `-${profile}`)]) {
      for (const location of group) this.loadLocation(location, suffix);
    }
  }

  private loadLocation(written: string, suffix: string): void {
    const location = written.replace(/^optional:/, '');
    if (/^(?!classpath|file)[\w-]{2,}:/.test(location) || hasPlaceholder(location)) {
      this.unread.add(location);
      return;
    }
    const files = location.endsWith('/')
      ? this.loading.names.flatMap((name) => ENDINGS.map((end) => location + name + suffix + end))
      : [location.replace(/(\.\w+)?$/, `${suffix}$1`)];
    const found = files.filter((file) => this.loadFile(file, !!suffix));
    const isRequired = !suffix && location === written;
    if (isRequired && !found.length) this.unread.add(location);
  }

  /** Gives whether the file exists. */
  private loadFile(location: string, inProfileFile: boolean): boolean {
    const file = this.locations.find(location);
    if (!file || this.loaded.has(file.path)) return !!file;
    this.loaded.add(file.path);
    const documents = this.locations.files.documentsOf(file);
    if (!documents) this.unread.add(file.path);
    for (const properties of documents ?? []) {
      if (!this.loading.isActive(properties)) continue;
      this.documents.push({ properties, file: file.path, inProfileFile });
      this.loadImports(properties, location);
    }
    return true;
  }

  /** What a document imports wins over it. A location without a prefix is beside the document. */
  private loadImports(document: Properties, from: string): void {
    const written = document.get(relaxed('spring.config.import'));
    if (!written) return;
    const known = merged([
      this.loading.fallback,
      ...this.documents.map(({ properties }) => properties),
      this.loading.overrides,
    ]);
    const beside = folderOf(from) || from.slice(0, from.indexOf(':') + 1);
    const resolved = (location: string): string =>
      location.replace(/^(optional:)?(?!optional:|[\w-]+:|\/)/, (prefix) => prefix + beside);
    for (const group of splitList(withValues(written, known)))
      this.loadGroup(group.split(';').map(resolved));
  }
}
