import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildFilesAbove } from './build-files-above';

test.each([
  [
    {
      'a/m/pom.xml': '<project><parent></parent></project>',
      'a/pom.xml': '<project><parent></parent></project>',
      'pom.xml': '',
    },
    ['a/pom.xml', 'pom.xml'],
  ],
  [
    {
      'a/m/pom.xml': '<project><parent><relativePath>../../p</relativePath></parent></project>',
      'p/pom.xml': '',
      'a/pom.xml': '',
    },
    ['p/pom.xml'],
  ],
  [
    {
      'a/m/pom.xml': '<project><parent><relativePath/></parent></project>',
      'a/pom.xml': '',
      'lombok.config': '',
    },
    ['lombok.config'],
  ],
  [
    { 'a/m/build.gradle': '', 'settings.gradle.kts': '', 'gradle/libs.versions.toml': '' },
    ['settings.gradle.kts', 'gradle/libs.versions.toml'],
  ],
  [{ 'a/m/build.gradle': '', 'a/m/settings.gradle': '', 'settings.gradle': '' }, []],
])('above a/m in %j are %j', (files, expected) => {
  const root = mkdtempSync(join(tmpdir(), 'boot-order-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  expect(buildFilesAbove(join(root, 'a/m')).map((path) => relative(root, path))).toEqual(
    expected.map((path) => join(path)),
  );
});
