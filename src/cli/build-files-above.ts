import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { elements, parsePom, textAt, type Pom } from '../explain/project/builds/pom';
import { decode } from '../explain/project/decode';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function foldersAbove(folder: string): string[] {
  const parent = join(folder, '..');
  return resolve(parent) === resolve(folder) ? [] : [parent, ...foldersAbove(parent)];
}

/** Maven looks for a parent at its relativePath, which is the folder above unless it is given. */
function parentPoms(folder: string): string[] {
  const poms = new Map([[resolve(folder, 'pom.xml'), join(folder, 'pom.xml')]]);
  for (const pom of poms.values()) {
    const [parent] = elements(projectIn(pom), 'parent');
    const relative = textAt(parent, 'relativePath') ?? '..';
    if (!parent || !relative) break;
    const path = join(dirname(pom), relative, relative.endsWith('.xml') ? '' : 'pom.xml');
    if (isFile(path) && !poms.has(resolve(path))) poms.set(resolve(path), path);
  }
  return [...poms.values()].slice(1);
}

/** Undefined for a file that cannot be read, which the search itself reports. */
function projectIn(path: string): Pom['project'] | undefined {
  try {
    return parsePom({ path, text: decode(readFileSync(path)) ?? '' })?.project;
  } catch {
    return undefined;
  }
}

const hasScript = (folder: string, stem: string): boolean =>
  ['gradle', 'gradle.kts'].some((ending) => existsSync(join(folder, `${stem}.${ending}`)));

/** The scripts, properties and catalog of each folder up to the one with the settings script. */
function gradleFiles(folder: string): string[] {
  if (!hasScript(folder, 'build') || hasScript(folder, 'settings')) return [];
  const above = foldersAbove(folder);
  const root = above.findIndex((each) => hasScript(each, 'settings'));
  return above.slice(0, root + 1).flatMap((each) => {
    const scripts = readdirSync(each).filter((name) => /\.gradle(\.kts)?$/.test(name));
    return [...scripts, 'gradle.properties', 'gradle/libs.versions.toml'].map((name) =>
      join(each, name),
    );
  });
}

/** What the build of a module takes from outside its folder. */
export function buildFilesAbove(folder: string): string[] {
  const lombok = foldersAbove(folder).map((each) => join(each, 'lombok.config'));
  return [...parentPoms(folder), ...gradleFiles(folder), ...lombok].filter(isFile);
}
