import { strToU8, zipSync } from 'fflate';
import { quote } from 'shlex';
import { BOOT_VERSIONS, type BootVersion } from '../../runtime/versions';
import type { Inputs } from '../../live/inputs';
import { packageOf, publicType, withImports } from '../../live/java-text';
import { pomOf, type Twin } from './maven-pom';

/** What the twins share: the text of examples/pom.xml, and the files of examples/support/. */
export interface TwinBuild {
  pom: string;
  support: Record<string, string>;
}

function readmeOf({ title, args }: Twin, release: string): string {
  return `# ${title}

An example from Boot Order, for Spring Boot ${release}. It needs Maven and a JDK, version 17 or later.

    mvn spring-boot:run

Or, as a jar:

    mvn package
    ${`java -jar target/app.jar ${args}`.trim()}

A web application listens on port 8080 until you press Ctrl+C.
`;
}

/** Spring Boot reads a properties file as ISO 8859-1, and the zip is written in UTF-8. */
function contentOf(file: string, text: string): string {
  if (!file.endsWith('.properties')) return text;
  const escape = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[\x80-\uffff]/g, escape);
}

function pathOf(file: string, text: string): string {
  if (!file.endsWith('.java')) return `src/main/resources/${file}`;
  const type = publicType(text);
  return ['src/main/java', ...packageOf(text).split('.'), type ? `${type}.java` : file]
    .filter(Boolean)
    .join('/');
}

/** The twin with the reader's edits. `needs` is what the page's compiler found, for edited Java. */
export function editedTwin(
  twin: Twin,
  { java, args, profiles }: Inputs,
  needs: { imports: Record<string, string[]>; mainClass?: string } = { imports: {} },
): Twin {
  const files = Object.entries(java).map(([file, text]) => [
    file,
    withImports(text, needs.imports[file] ?? []),
  ]);
  // As in the page, the command line has the last word.
  const setsProfiles = profiles.trim() && !args.includes('--spring.profiles.active');
  return {
    ...twin,
    java: Object.fromEntries(files),
    args: setsProfiles ? `${args} ${quote(`--spring.profiles.active=${profiles}`)}`.trim() : args,
    mainClass: needs.mainClass,
  };
}

/** The twin as a Maven project of its own: its files by path. */
export function mavenProject(
  twin: Twin,
  boot: BootVersion,
  build: TwinBuild,
): Record<string, string> {
  const { release } = BOOT_VERSIONS[boot];
  const sources = Object.values(twin.java).join('\n');
  const support = Object.entries(build.support).filter(([file, text]) =>
    sources.includes(`${packageOf(text)}.${file.replace('.java', '')}`),
  );
  const files = [...Object.entries(twin.java), ...support];
  return {
    'pom.xml': pomOf(twin, release, build.pom),
    'README.md': readmeOf(twin, release),
    ...Object.fromEntries(files.map(([file, text]) => [pathOf(file, text), contentOf(file, text)])),
  };
}

/** The project inside a folder named after the example. */
export function zipProject(
  twin: Twin,
  boot: BootVersion,
  build: TwinBuild,
): Uint8Array<ArrayBuffer> {
  const files = Object.entries(mavenProject(twin, boot, build));
  const entries = files.map(([path, text]) => [`${twin.id}/${path}`, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
