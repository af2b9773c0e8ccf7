import { append, memo } from '../memo';
import type { ClassIndex, JavaClass, JavaFile } from './model';

export interface TypeName {
  /**
   * What identifies the type. Spring's and Java's own types go by their simple names, as they do in
   * the runtime. A class of the source starts with a dot, so it can never be taken for one of them.
   */
  key: string;
  source?: JavaClass;
  /** Of a library type, where the source says. */
  qualified?: string;
}

const PLATFORM = /^(org\.springframework|jakarta|javax?|lombok)\./;

export function addToIndex(index: ClassIndex, type: JavaClass): void {
  append(index.byQualifiedName, type.binaryName.replaceAll('$', '.'), type);
  append(index.bySimpleName, type.name, type);
}

export function keyOf(type: JavaClass): string {
  return `.${type.binaryName}`;
}

export function simpleName(name: string): string {
  const angle = name.indexOf('<');
  const raw = angle < 0 ? name : name.slice(0, angle);
  return raw.slice(Math.max(raw.lastIndexOf('.'), raw.lastIndexOf('$')) + 1);
}

/** A name as part of a regular expression. In code that did not parse, a name can be any text. */
export function asPattern(name: string): string {
  return name.replace(/\W/g, '\\$&');
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Of classes with one name, as in two modules, the one whose path is nearest to the file's. */
export function findClass(qualified: string, from: JavaFile): JavaClass | undefined {
  const found = from.index.byQualifiedName.get(qualified);
  if (!found || found.length === 1) return found?.[0];
  const nearness = ({ file }: JavaClass): number => sharedLength(file.path, from.path);
  return found.reduce((best, each) => (nearness(each) > nearness(best) ? each : best));
}

/** Nearly every file names the same few types of libraries. */
const libraryNames = memo<ClassIndex, Map<string, TypeName>>(() => new Map());

function named(qualified: string, from: JavaFile): TypeName {
  const source = findClass(qualified, from);
  if (source) return { key: keyOf(source), source };
  const known = libraryNames(from.index);
  if (!known.has(qualified))
    known.set(qualified, {
      key: PLATFORM.test(qualified) ? simpleName(qualified) : qualified,
      qualified,
    });
  return known.get(qualified)!;
}

function inFile(name: string, file: JavaFile): TypeName | undefined {
  const imported = file.imports.get(name);
  if (imported) return named(imported, file);
  const candidates = file.index.bySimpleName.get(name);
  if (!candidates) return undefined;
  for (const prefix of [file.packageName, ...file.wildcards]) {
    const source = findClass(prefix ? `${prefix}.${name}` : name, file);
    if (source) return { key: keyOf(source), source };
  }
  // A fragment leaves its imports out.
  if (file.imports.size || file.wildcards.length || candidates.length > 1) return undefined;
  return { key: keyOf(candidates[0]), source: candidates[0] };
}

/** The classes being searched, since `class A extends A.B` would send the search in a circle. */
const searching = new Set<JavaClass>();

function memberClass(type: JavaClass, name: string): JavaClass | undefined {
  if (searching.has(type)) return undefined;
  searching.add(type);
  let found = type.members.find((member) => member.name === name);
  for (const written of [type.superclass ?? [], type.interfaces].flat()) {
    if (found) break;
    const { source } = resolveName(written.replace(/<.*/s, '').trim(), type);
    found = source && memberClass(source, name);
  }
  searching.delete(type);
  return found;
}

/** What a name such as `Outer.Inner` means inside a class. */
export function resolveName(name: string, scope: JavaClass): TypeName {
  const [first, ...rest] = name.includes('.') ? name.split('.') : [name];
  let source: JavaClass | undefined;
  if (scope.file.index.bySimpleName.get(first)?.some(({ outer }) => outer)) {
    for (let each: JavaClass | undefined = scope; each && !source; each = each.outer) {
      source = memberClass(each, first);
    }
  }
  const head = source ? { key: keyOf(source), source } : inFile(first, scope.file);
  if (!rest.length) return head ?? { key: name };
  if (!head?.source) return named([head?.qualified ?? first, ...rest].join('.'), scope.file);
  source = head.source;
  for (const part of rest) source &&= memberClass(source, part);
  return source ? { key: keyOf(source), source } : { key: name };
}
