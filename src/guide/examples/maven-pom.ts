import { splitCommandLine } from '../../live/command-line';
import { blankCommentsAndLiterals, packageOf, publicType } from '../../live/java-text';
import type { Example } from './example';

export type Twin = Pick<Example, 'id' | 'title' | 'args' | 'libraries' | 'java'> & {
  /** Where an edit may have renamed it. */
  mainClass?: string;
};

/** By profile of examples/pom.xml, the packages that an edit may have begun to use. */
const LIBRARY_PACKAGES = {
  jdbc: /\borg\.springframework\.(transaction|jdbc)\./,
  javax: /\bjavax\.annotation\.(Post|Pre|Resource|\*)/,
};

const LOMBOK = ['<groupId>org.projectlombok</groupId>', '<artifactId>lombok</artifactId>'];

/** From version 23 on, javac runs only the annotation processors that it is given by name. */
const LOMBOK_PROCESSOR = `
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
${indent(LOMBOK, 14)}
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>`;

function codeOf({ java }: Twin): string {
  return Object.values(java).map(blankCommentsAndLiterals).join('\n');
}

const usesLombok = (twin: Twin): boolean => /\blombok\./.test(codeOf(twin));

/** The contents of each such element. Enough for our own pom, and no parser for others. */
function elements(xml: string, name: string): string[] {
  return [...xml.matchAll(new RegExp(`<${name}>(.*?)</${name}>`, 'gs'))].map((match) => match[1]);
}

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function indent(lines: string[], spaces: number): string {
  return lines.map((line) => ' '.repeat(spaces) + line).join('\n');
}

/** The dependencies that examples/pom.xml gives this twin, as lines of XML. */
function dependencies(twin: Twin, release: string, pom: string): string[] {
  const used = Object.entries(LIBRARY_PACKAGES).filter(([, name]) => name.test(codeOf(twin)));
  const libraries = [...twin.libraries, ...used.map(([id]) => id)];
  const profile = (id: string) =>
    elements(pom, 'profile').find((xml) => elements(xml, 'id')[0] === id);
  const profiles = libraries.map((id) => {
    const found = profile(id);
    if (!found) throw new Error(`examples/pom.xml has no library "${id}".`);
    return found;
  });
  const common = pom.replace(/<(dependencyManagement|profiles)>.*<\/\1>/gs, '');
  const properties = (profile(`boot-${parseInt(release)}`) ?? '') + common;
  const all = [common, ...profiles]
    .flatMap((xml) => elements(xml, 'dependency'))
    .map((xml) => xml.trim().replace(/\$\{(.+?)\}/g, (_, name) => elements(properties, name)[0]));
  if (usesLombok(twin)) all.push([...LOMBOK, '<scope>provided</scope>'].join('\n'));
  return [...new Set(all)].flatMap((xml) => [
    '<dependency>',
    ...xml.split(/\n\s*/).map((line) => `  ${line}`),
    '</dependency>',
  ]);
}

/** A pom for this twin alone. `sharedPom` is the text of examples/pom.xml. */
export function pomOf(twin: Twin, release: string, sharedPom: string): string {
  const args = splitCommandLine(twin.args).map((arg) => `  <argument>${escapeXml(arg)}</argument>`);
  const app = twin.java['App.java'];
  const { mainClass = [packageOf(app), publicType(app) ?? 'App'].filter(Boolean).join('.') } = twin;
  const configuration = [
    `<mainClass>${escapeXml(mainClass)}</mainClass>`,
    ...(args.length > 0 ? ['<arguments>', ...args, '</arguments>'] : []),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>${release}</version>
    <relativePath/>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>${twin.id}</artifactId>
  <version>0.0.1-SNAPSHOT</version>
  <description>${escapeXml(twin.title)}</description>

  <dependencies>
${indent(dependencies(twin, release, sharedPom), 4)}
  </dependencies>

  <build>
    <finalName>app</finalName>
    <plugins>${usesLombok(twin) ? LOMBOK_PROCESSOR : ''}
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <configuration>
${indent(configuration, 10)}
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
`;
}
