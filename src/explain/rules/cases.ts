import { describe, expect, test } from 'vitest';
import type { ExplainOptions } from '../explain';
import type { Rule } from '../report';
import { explainText, MAIN } from '../testing';

/** One App.java, or files by path with App.java among them. */
type Input = string | Record<string, string>;

/** A line that must have a finding of the rule ends in its severity. No other line may have one. */
export function cases(
  rule: Rule,
  table: Record<string, Input>,
  options: ExplainOptions = { boot: '4.2' },
): void {
  describe(rule, () => {
    test.each(Object.entries(table))('%s', async (_, input) => {
      const files = typeof input === 'string' ? { 'App.java': input } : input;
      const code = files['App.java'];
      const java = /SpringBootApplication|no main/.test(code) ? code : code + MAIN;
      const expected = java.split('\n').flatMap((text, at) => {
        const severity = /\/\/ (error|warning|note)$/.exec(text)?.[1];
        return severity ? `${at + 1}: ${severity}` : [];
      });
      const { findings, unread } = await explainText({ ...files, 'App.java': java }, options);
      const found = findings.filter((each) => each.rule === rule).sort((a, b) => a.line - b.line);
      expect(found.map(({ line, severity }) => `${line}: ${severity}`)).toEqual(expected);
      expect(unread.filter(({ file }) => file.endsWith('.java'))).toEqual([]);
    });
  });
}

/** A bean A with the code in its `@PostConstruct` method, and with further members. */
export function init(code: string, members = ''): string {
  return `@Component class A { ${members}\n @PostConstruct void f() throws Exception {\n ${code}\n } }`;
}

/** A Maven build with these artifacts of Spring Boot. */
export function pom(version: string, ...artifacts: string[]): string {
  const group = '<groupId>org.springframework.boot</groupId>';
  const dependencies = artifacts.map(
    (name) => `<dependency>${group}<artifactId>${name}</artifactId></dependency>`,
  );
  return `<project><parent>${group}<artifactId>spring-boot-starter-parent</artifactId><version>${version}</version></parent>
    <artifactId>shop</artifactId><dependencies>${dependencies.join('')}</dependencies></project>`;
}

/** The code as a web application with a build file, and with further files. */
export function inProject(java: string, more: Record<string, string> = {}): Input {
  return { 'App.java': java, 'pom.xml': pom('4.2.0', 'spring-boot-starter-web'), ...more };
}
