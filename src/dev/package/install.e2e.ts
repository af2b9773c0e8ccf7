import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { runAndEditInChinese } from '../e2e/chinese-block';
import { runAndEdit } from '../e2e/expected-output';
import { expect, open, test } from '../e2e/fixtures';
import { env, npm } from './npm';

const checkout = resolve('.');

const SOURCES = {
  // This packs the last build. prepare.e2e.ts shows that a plain `npm pack` builds first.
  'a tarball'(folder) {
    for (const built of ['build', 'dist']) {
      if (!existsSync(built)) throw new Error(`No ${built}/. Run "npm run build" first.`);
    }
    npm(checkout, 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder);
    return join(folder, `boot-order-${version}.tgz`);
  },
  // This installs the last commit, not the work tree.
  'a git URL': () => `git+${pathToFileURL(checkout)}`,
};

const PROGRAM = `
import { Component, SpringApplication, type CommandLineRunner } from 'boot-order';
@Component
class Greeter implements CommandLineRunner {
  run(args: string[]) { console.log('Hello', args); }
}
export const main = (args: string[]) => SpringApplication.run([Greeter], args);
`;

const IMPORTER = `
import { Component, PostConstruct, println, simulate, SpringApplication, type Trace } from 'boot-order';
@Component
class Cache {
  @PostConstruct load() { println('loaded'); }
}
const trace: Trace = await simulate(() => SpringApplication.run([Cache]), { boot: '3.5' });
// @ts-expect-error The types are real, not any.
trace.outcome.kind = 'other' as string;
console.log(trace.steps.flatMap((step) => (step.kind === 'log' ? step.text : [])).join());
`;

for (const [source, locate] of Object.entries(SOURCES)) {
  test.describe.serial(`installed from ${source}`, () => {
    let folder;
    let server;
    let address;
    const bin = (name) => join(folder, 'node_modules/.bin', name);
    const run = (command, ...args) =>
      spawnSync(command, args, { cwd: folder, env, encoding: 'utf8' });

    async function installAndServe() {
      folder = mkdtempSync(join(tmpdir(), 'boot-order-install-'));
      writeFileSync(join(folder, 'package.json'), '{}');
      npm(folder, 'install', '--prefer-offline', '--no-audit', locate(folder));
      server = spawn(bin('boot-order'), ['serve', '--port', '0'], { cwd: folder, env });
      const [line] = await once(server.stdout, 'data');
      return /http:\S+/.exec(line)[0];
    }

    test.afterAll(() => {
      server?.kill();
      rmSync(folder, { recursive: true, force: true });
    });

    test.use({
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      baseURL: async ({}, provide) => provide((address ??= await installAndServe())),
    });

    test('brings neither Docusaurus nor React, nor its own sources', () => {
      const installed = readdirSync(join(folder, 'node_modules'));
      expect(installed).toContain('boot-order');
      expect(installed.filter((name) => /docusaurus|react/.test(name))).toEqual([]);
      expect(existsSync(join(folder, 'node_modules/boot-order/src'))).toBe(false);
    });

    test('runs an example and a file', () => {
      writeFileSync(join(folder, 'greeter.ts'), PROGRAM);
      expect(run(bin('boot-order'), '--version').stdout).toBe(`${version}\n`);
      expect(run(bin('boot-order'), 'run', 'all-seven').stdout).toContain('port opens');
      const own = run(bin('boot-order'), 'run', 'greeter.ts', '--', '--name=Ada');
      expect([own.status, own.stderr]).toEqual([0, '']);
      expect(own.stdout).toContain('log: Hello [--name=Ada]');
    });

    test('explains Java', () => {
      const java = '@Component class Cache {\n  @PostConstruct void load() {}\n}\n';
      writeFileSync(join(folder, 'Cache.java'), java);
      const { stdout } = run(bin('boot-order'), 'explain', 'Cache.java', '--json');
      expect(JSON.parse(stdout).steps).toContainEqual(
        expect.objectContaining({ hook: 'post-construct', bean: 'cache', method: 'load', line: 2 }),
      );
    });

    test('can be imported, with types, and required', () => {
      writeFileSync(join(folder, 'importer.mts'), IMPORTER);
      const flags = ['--strict', '--target', 'es2022', '--module', 'nodenext'];
      expect(run(bin('tsc'), ...flags, 'importer.mts').stdout).toBe('');
      expect(run('node', 'importer.mjs').stdout).toBe('loaded\n');
      expect(run('node', '-p', "typeof require('boot-order').simulate").stdout).toBe('function\n');
    });

    test('serves a site whose live blocks run and can be edited', async ({ page }) => {
      await open(page, '/docs/hooks/post-construct');
      await runAndEdit(page);
    });

    test('serves the Chinese edition too', async ({ page }) => {
      await open(page, '/zh-CN/docs/hooks/post-construct');
      await runAndEditInChinese(page);
    });
  });
}
