/* eslint-disable @typescript-eslint/no-explicit-any -- The Java signature beside each function types it. */

/** A value of a running program. docs/project/java-runner.md says how each Java type is held. */
export type Value = any;

/**
 * An instance method or a constructor is given the object first. A generator function may call
 * Java methods and wait, by yielding. A field's function gives its value.
 */
export type Implementation = (...args: Value[]) => unknown;

/** Marks a method of a library class as having no body. */
export const ABSTRACT = null;

export interface LibraryClass {
  /** As in `java.util.Map$Entry`. */
  binaryName: string;
  simpleName: string;
  /** The declaration up to its opening brace. */
  header: string;
  /**
   * By Java signature, without parameter names. A bare name is a method that the model of Spring
   * calls, and that Java cannot see.
   */
  members: Record<string, Implementation | null>;
  /** The class of the model that stands for this one, such as an event. */
  host?: abstract new (...args: never[]) => object;
  /** Of an annotation, where it may stand. */
  targets?: string[];
}

const byName = new Map<string, LibraryClass>();
const byHost = new Map<unknown, LibraryClass>();

/**
 * Adds a class of the JDK or of Spring. The compiler checks calls against the signatures, and the
 * program runs the functions. Of classes with one simple name, the first is the one meant by it.
 */
export function declare(
  packageName: string,
  header: string,
  members: LibraryClass['members'] = {},
  host?: LibraryClass['host'],
): LibraryClass {
  const [, name] = /(?:class|interface|enum) ([\w.]+)/.exec(header)!;
  const binaryName = `${packageName}.${name.replaceAll('.', '$')}`;
  const type = { binaryName, simpleName: name.replace(/.*\./, ''), header, members, host };
  if (byName.has(binaryName)) throw new Error(`${binaryName} is declared twice.`);
  byName.set(binaryName, type);
  if (!byName.has(name)) byName.set(name, type);
  if (host) byHost.set(host, type);
  return type;
}

/** Takes a binary name, or a name such as `String` or `Map.Entry`. */
export function findLibraryClass(name: string): LibraryClass | undefined {
  return byName.get(name);
}

export function libraryClassOfHost(host: unknown): LibraryClass | undefined {
  return byHost.get(host);
}

export function libraryClasses(): LibraryClass[] {
  return [...new Set(byName.values())];
}

export function withoutTypeArguments(text: string): string {
  while (text.includes('<')) text = text.replace(/<[^<>]*>/g, '');
  return text;
}

/** What a method goes by at run time: its name and the simple names of its erased parameters. */
export function keyOfSignature(signature: string, className: string): string {
  const [, name, parameters] = /(\w+)\((.*)\)/.exec(withoutTypeArguments(signature))!;
  const erased = parameters
    .replaceAll('...', '[]')
    .replace(/\w+\.| /g, '')
    .replace(/\b[A-Z]\b/g, 'Object');
  return `${name === className ? '<init>' : name}(${erased})`;
}
