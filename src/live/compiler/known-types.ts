import '../../java/library';
import { findLibraryClass, libraryClasses } from '../../java/vm/library-classes';
import type { Files } from '../inputs';
import { declaredTypes, hasImport, blankCommentsAndLiterals } from '../java-text';

export interface KnownType {
  name: string;
  packageName: string;
  isAnnotation: boolean;
  /** Of the types with this name, the one that the compiler takes where there is no import. */
  isDefault: boolean;
}

/** The top-level types of the library. */
export function knownTypes(): KnownType[] {
  return libraryClasses()
    .filter(({ binaryName }) => !binaryName.includes('$'))
    .map((type) => ({
      name: type.simpleName,
      packageName: type.binaryName.slice(0, -type.simpleName.length - 1),
      isAnnotation: type.header.includes('@interface'),
      isDefault: findLibraryClass(type.simpleName) === type,
    }));
}

/** For code that does not compile here: by file, an import for each known name that lacks one. */
export function guessImports(files: Files): Record<string, string[]> {
  const sources = Object.entries(files).filter(([file]) => file.endsWith('.java'));
  const declared = sources.flatMap(([, text]) => declaredTypes(text));
  const types = knownTypes().filter(({ name, isDefault }) => isDefault && !declared.includes(name));
  return Object.fromEntries(
    sources.map(([file, text]) => {
      const used = new Set(blankCommentsAndLiterals(text).match(/(?<![\w$.])[A-Z][\w$]*/g));
      const missing = types.filter((type) => used.has(type.name) && !hasImport(text, type));
      return [file, missing.map(({ packageName, name }) => `${packageName}.${name}`)];
    }),
  );
}
