import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { decode, utf16Encoding } from '../explain/project/decode';
import type { Files } from '../live/inputs';
import { printable } from './terminal';
import { UsageError } from './usage-error';

const MAX_FILES = 2_000;

/** Java, and the resources that change a start. The compiler refuses those that it cannot read. */
const WANTED =
  /^(?!module-info|package-info)[^.].*\.java$|^application(-.+)?\.(properties|ya?ml)$|^spring\.factories$|\.imports$/i;

const BUILD_OUTPUT = ['target', 'build', 'out'];

function attempt<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${(error as Error).message}`);
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Spring Boot reads a properties file as ISO 8859-1, whatever it was saved in. */
function propertiesText(path: string, bytes: Buffer): string | undefined {
  const hasMark = bytes.toString('utf8', 0, 3) === '\ufeff';
  if (!hasMark && !(bytes.length > 1 && utf16Encoding(bytes))) return bytes.toString('latin1');
  const note =
    'is in UTF-16 or has a byte-order mark. It is read here, but Spring Boot would misread it.';
  console.error(printable(`warning: ${path} ${note}`));
  return decode(bytes);
}

export function readText(path: string): string {
  if (!existsSync(path)) throw new UsageError(`There is no file ${path}.`);
  if (!statSync(path).isFile()) throw new UsageError(`${path} is not a file.`);
  const bytes = attempt(path, () => readFileSync(path));
  const text = path.endsWith('.properties') ? propertiesText(path, bytes) : decode(bytes);
  if (text === undefined) throw new UsageError(`${path} is not a text file.`);
  return text;
}

function isSkipped(parent: string, name: string, isTop: boolean): boolean {
  if (name.startsWith('.') || name === 'node_modules') return true;
  if (name === 'test' && basename(parent) === 'src') return true;
  // Further down, `build` may be a package.
  const isProject = isTop || ['pom.xml', 'src'].some((each) => existsSync(join(parent, each)));
  return isProject && BUILD_OUTPUT.includes(name);
}

function findSources(top: string): string[] {
  const found: string[] = [];
  const seen = new Set<string>();
  (function visit(folder: string): void {
    // A symbolic link can lead back to a folder above.
    const realPath = realpathSync(folder);
    if (seen.has(realPath)) return;
    seen.add(realPath);
    for (const name of attempt(folder, () => readdirSync(folder)).sort()) {
      const path = join(folder, name);
      if (isFolder(path)) {
        if (!isSkipped(folder, name, folder === top)) visit(path);
      } else if (WANTED.test(name)) found.push(path);
      if (found.length > MAX_FILES) {
        throw new UsageError(
          `${top} has more than ${MAX_FILES} source files. Name one application.`,
        );
      }
    }
  })(top);
  return found;
}

/** A Java file, or a folder's application: src/main where Maven's layout has one, else all of it. */
export function readJava(target: string): Files {
  const main = join(target, 'src', 'main');
  const paths = isFolder(target) ? findSources(isFolder(main) ? main : target) : [target];
  if (!paths.some((path) => /\.java$/i.test(path))) {
    throw new UsageError(`There is no Java in ${target}, outside tests and build output.`);
  }
  const nameOf = (path: string) => path.replaceAll(sep, '/').replace(/\.java$/i, '.java');
  return Object.fromEntries(paths.map((path) => [nameOf(path), readText(path)]));
}
