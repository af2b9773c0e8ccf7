import type { TextFile } from '../input';

/** In an exclusion, `*` stands for any name. */
export interface Coordinates {
  group: string;
  artifact: string;
}

export interface Exclusion extends Coordinates {
  /** Whether it also holds where another module depends on this one. */
  transitive: boolean;
}

/** One that is on the class path when the module runs. */
export interface Dependency extends Coordinates {
  /** The module of the same tree that it names. */
  module?: Build;
  /** Whether the modules that depend on this one get it too. */
  transitive: boolean;
  exclusions: Coordinates[];
  /** Only a build with another profile or property has it. */
  inactive?: boolean;
}

/** What Maven or Gradle makes of one module's build file, with all that it inherits. */
export interface Build extends Coordinates {
  tool: 'maven' | 'gradle';
  folder: string;
  dependencies: Dependency[];
  /** Left out of the module's class path, by whatever way they come. */
  exclusions: Exclusion[];
  /** What may add libraries but was not read, such as a parent that is not in the source. */
  unreadParts: string[];
  /** The build names a module that could not be found, so any module may be on the class path. */
  hasUnresolvedModule?: boolean;
  boot?: { version: string; file: string };
  /** The folders whose files go to the root of the class path. */
  resourceFolders: string[];
  /** A resource as the build copies it. Undefined if the build may change it in an unknown way. */
  copyResource(file: TextFile): string | undefined;
}

export function isVersion(text?: string): text is string {
  return /^\d+\.\d+[\w.-]*$/.test(text ?? '');
}

export function isExcluded({ group, artifact }: Coordinates, exclusions: Coordinates[]): boolean {
  return exclusions.some(
    (each) => [group, '*'].includes(each.group) && [artifact, '*'].includes(each.artifact),
  );
}
