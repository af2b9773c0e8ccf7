import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { npm } from './npm';

// The install from git runs prepare.mjs with the real build. This tries its other cases, in a
// package whose build only notes that it ran.
test('npm pack builds the site for the root, and an install in a checkout builds nothing', () => {
  const folder = test.info().outputPath('checkout');
  const builds = join(folder, 'builds.txt');
  const scripts = {
    prepare: `node "${resolve('src/dev/package/prepare.mjs')}"`,
    build: 'echo $BASE_URL | tee -a builds.txt',
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'site', version: '1.0.0', scripts }),
  );

  npm(folder, 'install', '--offline');
  npm(folder, 'pack', '--silent', '--ignore-scripts');
  expect(existsSync(builds)).toBe(false);

  expect(npm(folder, 'pack', '--silent')).toBe('site-1.0.0.tgz\n');
  expect(readFileSync(builds, 'utf8')).toBe('/\n');
});
