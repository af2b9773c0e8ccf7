import type { Parser } from 'web-tree-sitter';
import { codeIn, type ClassIndex, type JavaClass } from '../../java/source/model';
import { addToIndex } from '../../java/source/names';
import { readJavaFile } from '../../java/source/read-file';
import { MAX_DEPTH } from '../../java/source/code';
import type { Unread } from '../report';
import { count } from '../wording';
import { decode } from './decode';
import {
  checkTotals,
  INPUT_LIMITS,
  InputError,
  megabytes,
  roleOf,
  type InputFile,
  type Role,
  type TextFile,
} from './input';
import { LombokConfigs } from './lombok-config';

/** Everything that was given, read but not yet interpreted. */
export interface Sources {
  classes: JavaClass[];
  files: Record<Role, TextFile[]>;
  unread: Unread[];
  /** The paths of code that was not read, in which something that seems absent may be. */
  gaps: string[];
}

export interface ReadOptions {
  onProgress?(done: number, total: number): void;
  /** What the search for the files could not open. */
  unopened?: Unread[];
}

const TOO_DEEP = `Code that nests more than ${MAX_DEPTH} levels deep was left out.`;
const BROKEN = 'This line did not parse. The code around it was read as far as possible.';

const OF_NO_USE = "It is not Java, a build file or an application's settings.";
const NOT_READ = {
  xml: 'Beans defined in XML are not read.',
  'other-language': 'Only Java is read, not Kotlin, Groovy or Scala.',
};

const BEAN_FILE = /springframework\.org\/schema\/beans|<beans[\s>]/;

async function readText(file: InputFile): Promise<TextFile | Unread> {
  const unread = (reason: string): Unread => ({ file: file.path, reason });
  if (file.size > INPUT_LIMITS.fileBytes) {
    const limit = megabytes(INPUT_LIMITS.fileBytes);
    return unread(`It has ${megabytes(file.size)}, and the limit for one file is ${limit}.`);
  }
  try {
    const text = decode(await file.read());
    if (text === undefined) return unread('It is a binary file, not text.');
    return { path: file.path, text, chosen: file.chosen };
  } catch (error) {
    return unread(`It could not be opened: ${(error as Error).message}`);
  }
}

function addUnopened(sources: Sources, { path, chosen }: InputFile, role: Role, why: Unread): void {
  // Few XML files define beans.
  if (role === 'xml') return;
  sources.unread.push(why);
  // Whether a settings file matters shows only when an application looks for it.
  if (role === 'settings') sources.files.settings.push({ path, text: '', chosen });
  else sources.gaps.push(path);
}

function addJava(sources: Sources, parser: Parser, file: TextFile, index: ClassIndex): void {
  const { classes = [], brokenLines } = readJavaFile(parser, file, index) ?? {};
  for (const type of classes) {
    sources.classes.push(type);
    addToIndex(index, type);
  }
  if (brokenLines?.length === 0) return;
  sources.gaps.push(file.path);
  const [line, ...more] = brokenLines ?? [];
  const others = more.length ? `, nor did ${count(more.length, 'later line')}` : '';
  const reason = classes.length
    ? `This line did not parse${others}. The rest of the file was read as far as possible.`
    : 'It did not parse as Java.';
  sources.unread.push({ file: file.path, line, reason });
}

function addLombokConfigs(sources: Sources, index: ClassIndex): void {
  const configs = new LombokConfigs(sources.files.build);
  index.lombokConfigOf = (path) => configs.configOf(path);
  sources.unread.push(...configs.unread);
  sources.gaps.push(...configs.unread.map(({ file }) => file));
}

function nothingToExplain({ unread, files }: Sources): InputError {
  const reasons = unread.slice(0, 5).map(({ file, reason }) => `${file}: ${reason}`);
  const problem = !files.java.length
    ? 'There is no Java to read.'
    : files.java.every(({ text }) => !text.trim())
      ? 'The Java is empty.'
      : 'The Java has no class or method.';
  return new InputError([problem, ...reasons].join(' '));
}

export async function readSources(
  parser: Parser,
  input: InputFile[],
  { onProgress, unopened = [] }: ReadOptions,
): Promise<Sources> {
  const sources: Sources = {
    classes: [],
    files: { java: [], build: [], registry: [], settings: [], xml: [], 'other-language': [] },
    unread: [...unopened],
    gaps: unopened.map(({ file }) => file),
  };
  const index: ClassIndex = { byQualifiedName: new Map(), bySimpleName: new Map() };
  const useful = input.filter(({ path, chosen }) => chosen || roleOf(path));
  checkTotals(useful);
  useful.sort((a, b) => (a.path < b.path ? -1 : 1));

  for (const [done, file] of useful.entries()) {
    onProgress?.(done, useful.length);
    const role = roleOf(file.path);
    if (!role) {
      sources.unread.push({ file: file.path, reason: OF_NO_USE });
      continue;
    }
    const read = await readText(file);
    if ('reason' in read) {
      addUnopened(sources, file, role, read);
      continue;
    }
    const { path, text } = read;
    if (role === 'xml' && !BEAN_FILE.test(text)) continue;
    sources.files[role].push(read);
    if (role === 'java') addJava(sources, parser, { path, text }, index);
    if (role === 'xml' || role === 'other-language') {
      sources.unread.push({ file: path, reason: NOT_READ[role] });
      sources.gaps.push(path);
    }
  }
  onProgress?.(useful.length, useful.length);
  if (!sources.classes.length) throw nothingToExplain(sources);
  addLombokConfigs(sources, index);
  return sources;
}

/** Code is parsed on first use, so what is wrong in it is known only after the analysis. */
export function unreadInBodies({ classes }: Sources): Unread[] {
  const unread: Unread[] = [];
  for (const type of classes) {
    const { path: file, damaged } = type.file;
    for (const { cutOffLine, brokenLine } of codeIn(type)) {
      if (cutOffLine) unread.push({ file, line: cutOffLine, reason: TOO_DEEP });
      else if (brokenLine && !damaged) unread.push({ file, line: brokenLine, reason: BROKEN });
    }
  }
  return unread;
}
