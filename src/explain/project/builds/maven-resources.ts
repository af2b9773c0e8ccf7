import type { TNode } from 'txml/txml';
import { folderOf, resolveFolder } from '../paths';
import { markedToken } from '../settings/properties';
import type { Build } from './build';
import type { EffectivePom } from './effective-pom';
import { elements, textAt } from './pom';

interface Resource {
  folder: string;
  filtering: boolean;
  includes: string[];
  excludes: string[];
}

function matchesGlob(path: string, glob: string): boolean {
  const parts: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
  const pattern = glob
    .replace(/\/$/, '/**')
    .replace(/\*\*\/|\*\*|\W/g, (part) => parts[part] ?? `\\${part}`);
  return new RegExp(`^${pattern}$`).test(path);
}

function covers({ folder, includes, excludes }: Resource, path: string): boolean {
  const matches = (glob: string): boolean => matchesGlob(path.slice(folder.length), glob);
  return (
    path.startsWith(folder) &&
    (!includes.length || includes.some(matches)) &&
    !excludes.some(matches)
  );
}

/** A POM's own list of resources replaces the one that it would inherit. */
function declaredResources(pom: EffectivePom, folder: string): Resource[] | undefined {
  const declaring = pom.lineage
    .map(({ active }) => active.flatMap((each) => elements(each, 'build', 'resources', 'resource')))
    .find(({ length }) => length);
  const texts = (node: TNode, list: string): string[] =>
    elements(node, list, '*').map((each) => pom.text(each)!);
  return declaring?.map((node) => ({
    folder: resolveFolder(folder, pom.text(node, 'directory') ?? ''),
    filtering: pom.text(node, 'filtering') === 'true',
    includes: texts(node, 'includes'),
    excludes: texts(node, 'excludes'),
  }));
}

/** spring-boot-starter-parent turns `${name}` off, which is Spring's own form. */
function fillsInDollars(pom: EffectivePom, hasBootParent: boolean): boolean {
  const setting = [
    ...pom.all('build', 'plugins', 'plugin'),
    ...pom.all('build', 'pluginManagement', 'plugins', 'plugin'),
  ]
    .map((plugin) => textAt(plugin, 'configuration', 'useDefaultDelimiters'))
    .find(Boolean);
  return setting ? setting === 'true' : !hasBootParent;
}

/** Where maven-resources-plugin takes files from, and what it fills in. */
export function mavenResources(pom: EffectivePom): Pick<Build, 'resourceFolders' | 'copyResource'> {
  const folder = folderOf(pom.lineage[0].path);
  const standard = `${folder}src/main/resources/`;
  const parent = pom.text(pom.outsideParent, 'artifactId');
  const hasBootParent = /^spring-(boot|cloud)-starter-parent$/.test(parent ?? '');
  const includes = ['yml', 'yaml', 'properties'].map((ending) => `**/application*.${ending}`);
  const declared = declaredResources(pom, folder);
  const resources = declared ?? [
    { folder: standard, filtering: hasBootParent, includes, excludes: [] },
  ];
  const tokens = fillsInDollars(pom, hasBootParent)
    ? /@([\w.-]+)@|\$\{([\w.-]+)}/g
    : /@([\w.-]+)@/g;
  // Another plugin's execution, a profile or a parent that was not read can filter too.
  const mayFilterOtherwise =
    (!!parent && !hasBootParent) ||
    pom.lineage.some(({ project }) => hasFiltering(project, 'profiles', 'profile')) ||
    pom.all('build', 'plugins', 'plugin', 'executions').length > 0;
  return {
    resourceFolders: [...new Set([...resources.map((each) => each.folder), standard])],
    copyResource({ path, text }) {
      if (!resources.some((each) => each.filtering && covers(each, path)))
        return mayFilterOtherwise ? undefined : text;
      // A name that the POM lacks may be given with -D.
      return text.replace(tokens, (token, between: string | undefined, inBraces: string) => {
        return pom.value(between ?? inBraces) ?? (between ? markedToken(token) : token);
      });
    },
  };
}

function hasFiltering(project: TNode, ...path: string[]): boolean {
  return elements(project, ...path, 'build', 'resources', 'resource', 'filtering').length > 0;
}
