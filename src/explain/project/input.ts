import { baseName, count } from '../wording';

/** A file that is read only if it bears on the startup. Paths use forward slashes. */
export interface InputFile {
  path: string;
  size: number;
  read(): Uint8Array | Promise<Uint8Array>;
  /** It was named or dropped by itself, so the report says so if it is of no use. */
  chosen?: boolean;
}

export interface TextFile {
  path: string;
  text: string;
  /** As for an InputFile. */
  chosen?: boolean;
}

export function textInput({ path, text }: TextFile): InputFile {
  const bytes = new TextEncoder().encode(text);
  return { path, size: bytes.length, read: () => bytes, chosen: true };
}

/** The input as a whole cannot be explained. The message says why. */
export class InputError extends Error {}

const MEGABYTE = 1_000_000;

export const INPUT_LIMITS = {
  fileBytes: 2 * MEGABYTE,
  totalBytes: 200 * MEGABYTE,
  files: 20_000,
  /** Files and folders that a search looks at, of whatever kind. */
  entries: 200_000,
};

export function megabytes(bytes: number): string {
  return `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
}

const NARROW_DOWN = 'Give the folder of one application.';

export function checkEntries(entries: number): void {
  if (entries <= INPUT_LIMITS.entries) return;
  const limit = INPUT_LIMITS.entries.toLocaleString('en');
  throw new InputError(`There are more than ${limit} files and folders to search. ${NARROW_DOWN}`);
}

export function checkTotals(files: InputFile[]): void {
  const { fileBytes, totalBytes } = INPUT_LIMITS;
  if (files.length > INPUT_LIMITS.files) {
    const limit = INPUT_LIMITS.files.toLocaleString('en');
    throw new InputError(
      `There are ${count(files.length, 'file')} to read, and the limit is ${limit}. ${NARROW_DOWN}`,
    );
  }
  const total = files.reduce((sum, { size }) => sum + (size > fileBytes ? 0 : size), 0);
  if (total > totalBytes) {
    throw new InputError(
      `There are ${megabytes(total)} to read, and the limit is ${megabytes(totalBytes)}. ${NARROW_DOWN}`,
    );
  }
}

export type Role = 'java' | 'build' | 'registry' | 'settings' | 'xml' | 'other-language';

const ROLES: [RegExp, Role][] = [
  [/\.java$/i, 'java'],
  [/^(pom\.xml|gradle\.properties)$|.\.(gradle(\.kts)?|versions\.toml)$/, 'build'],
  [/lombok.*\.config$/, 'build'],
  [/^spring\.factories$|\.AutoConfiguration\.imports$/, 'registry'],
  [/\.(properties|ya?ml)$/, 'settings'],
  [/\.xml$/, 'xml'],
  [/\.(kt|groovy|scala)$/, 'other-language'],
];

/** What a file is to the startup. Undefined if it is nothing. */
export function roleOf(path: string): Role | undefined {
  const name = baseName(path);
  // What macOS leaves beside each file in an archive.
  if (name.startsWith('._')) return undefined;
  const role = ROLES.find(([pattern]) => pattern.test(name))?.[1];
  if (role !== 'settings') return role;
  return /(^|\/)((application|bootstrap|config\/)[^/]*|resources\/.+)$/.test(path)
    ? role
    : undefined;
}

/** Whether a search leaves a folder out: tests, build output, and the folders of tools. */
export function skipsFolder(path: string): boolean {
  const name = baseName(path);
  if (name.startsWith('.') || name === 'node_modules' || name === '__MACOSX') return true;
  // Here the name is that of a package.
  if (/(^|\/)src\/main\/(java|kotlin|resources)\//.test(path)) return false;
  return (
    /^(target|build|out|bin)$/.test(name) ||
    /(^|\/)src\/(test\w*|it|[\w-]+(Test|-test)s?)$/.test(path)
  );
}
