import { parser } from '../testing';
import { findApplications, type Application, type Choices } from './application';
import { textInput } from './input';
import { readSources } from './sources';

/** The first application of the files, which are given by path. */
export async function applicationOf(
  files: Record<string, string>,
  choices: Choices = {},
): Promise<Application> {
  const input = Object.entries(files).map(([path, text]) => ({
    ...textInput({ path, text }),
    chosen: false,
  }));
  return findApplications(await readSources(await parser, input, {}), choices)[0];
}

export function dependency(artifact: string, rest = ''): string {
  const project = /^spring-(boot|cloud)/.exec(artifact)?.[1];
  const group = project ? `org.springframework.${project}` : 'g';
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${rest}</dependency>`;
}

export function dependencies(...all: string[]): string {
  return `<dependencies>${all.join('')}</dependencies>`;
}

export function pom(artifact: string, ...inside: string[]): string {
  return `<?xml version="1.0"?><!-- a --><project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>${artifact}</artifactId><version>1</version>${inside.join('')}</project>`;
}

export function bootParent(version: string): string {
  return `<parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>${version}</version><relativePath/></parent>`;
}

export function bootPom(version: string, ...artifacts: string[]): string {
  return pom(
    'app',
    bootParent(version),
    dependencies(...artifacts.map((each) => dependency(each))),
  );
}
