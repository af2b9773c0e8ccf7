import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { bundledCommand } from '../dev/testing/command';
import { loadExamples } from '../guide/examples/load';

const folder = mkdtempSync(join(tmpdir(), 'boot-order-cli-'));
const cli = bundledCommand('main');

afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('a fault in the command itself gives status 2', async () => {
  const fault = file('fault.cjs', "console.log = () => { throw new RangeError('Out of ink'); };");
  const log = 'examples/failure-in-bean/recordings/4.2.log';
  expect(
    await cli(['explain', log], { NODE_OPTIONS: `--require ${JSON.stringify(fault)}` }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: Boot Order itself has failed.*\nRangeError: Out of ink/),
  });
});

test('--version and --help succeed', async () => {
  expect(await cli(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(await cli(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('serve'),
  });
});

test.each([
  [[], 'Usage: boot-order'],
  [['ru'], "unknown command 'ru'"],
  [['run'], 'Name a Java file, a folder, a .ts file or an example'],
  [['run', 'seven'], 'Similar: all-seven'],
  [['run', '../nowhere/all-seven'], '"boot-order run --list" has them all'],
  [['run', 'App.java'], 'There is no file App.java.'],
  [['run', 'missing.ts'], 'There is no file missing.ts.'],
  [['run', 'all-seven', '--boot', '2.7'], 'Allowed choices are 4.2'],
  [['serve', '--port', '80a'], 'A port is a whole number'],
  [['serve', '--port', '65536'], 'A port is a whole number'],
])('%j is a wrong call', async (args, message) => {
  const { status, stdout, stderr } = await cli(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

describe('run', () => {
  test('prints an example as a timeline, in colour only when asked', async () => {
    const { status, stdout } = await cli(['run', 'all-seven'], { CI: 'true' });
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^Creating beans\n[^]*\(@PostConstruct\)[^]*^ {2}port opens\n[^]*^Runners$/m,
    );
    expect(stdout).not.toContain('\x1b');
    expect((await cli(['run', 'all-seven'], { FORCE_COLOR: '1' })).stdout).toContain('\x1b[32m');
    const both = await cli(['run', 'all-seven'], { FORCE_COLOR: '1', NO_COLOR: '1' });
    expect(both.stdout).toBe(stdout);
  });

  test('lists the examples, and shows the recording of one that cannot run', async () => {
    const examples = loadExamples();
    expect((await cli(['run', '--list'])).stdout.trim().split('\n')).toHaveLength(examples.length);
    const id = 'init-method-xml';
    const { stdout } = await cli(['run', id, '--boot', '3.5']);
    expect(stdout).toContain(`${id} cannot run here: `);
    expect(stdout).toContain('This was recorded on Spring Boot 3.5.');
  });

  test('hands on what follows --, and prints it as text', async () => {
    const path = file('echo.ts', 'export function main(args) { console.log(args); }');
    const { stdout } = await cli(['run', path, '--', '--boot', '\x1b[2J\u202e']);
    expect(stdout).toContain('log: [--boot, \\u001b[2J\\u202e]');
  });

  test('a program that fails has status 1, and names its line', async () => {
    const path = file('throws.ts', 'export function main() {\n  throw new Error("boom");\n}');
    const { status, stdout } = await cli(['run', path]);
    expect(status).toBe(1);
    expect(stdout).toContain('RuntimeException: boom (line 2)');
  });

  test('reads a file as Windows saves it', async () => {
    const source = '\ufeffexport function main() {\r\n  console.log("größe");\r\n}';
    const path = file('wide.ts', Buffer.from(source, 'utf16le'));
    expect((await cli(['run', path])).stdout).toContain('log: größe\n');
    const binary = file('image.ts', Buffer.from([0x89, 0x50, 0, 0, 0x1a]));
    expect((await cli(['run', binary])).stderr).toContain('is not a text file');
  });

  test('a file that cannot be run has status 2', async () => {
    const path = file('broken.ts', '\nconst a = ;');
    expect(await cli(['run', path])).toMatchObject({
      status: 2,
      stderr: `error: ${path}:2: Expression expected.\n`,
    });
    mkdirSync(join(folder, 'folder.ts'));
    expect((await cli(['run', join(folder, 'folder.ts')])).stderr).toContain('is not a file');
  });
});

describe('run, on Java', () => {
  const app = (body) =>
    `package shop;\n@SpringBootApplication public class App {\n  public static void main(String[] args) {\n    ${body}\n  }\n}`;

  test('runs a file as Windows saves it, with its arguments', async () => {
    const source = app('System.out.println("größe " + args[0]); System.err.println("oops");');
    const wide = Buffer.from(`\ufeff${source.replaceAll('\n', '\r\n')}`, 'utf16le');
    const { status, stdout } = await cli(['run', file('wide/App.java', wide), '--', 'a b']);
    expect(status).toBe(0);
    expect(stdout).toContain('log: größe a b\n  log: oops  (System.err)\n');
  });

  test('runs a Maven project with its properties, and without its tests or output', async () => {
    file('maven/src/main/java/shop/App.java', app('SpringApplication.run(App.class, args);'));
    file(
      'maven/src/main/java/shop/build/Greeter.java',
      'package shop.build; @Component class Greeter { Greeter(@Value("${name}") String name) { System.out.println(name); } }',
    );
    file('maven/src/main/resources/application.properties', Buffer.from('name=Zoë', 'latin1'));
    file('maven/src/test/java/shop/AppTest.java', 'not Java');
    file('maven/target/Generated.java', 'not Java');
    const { status, stdout } = await cli(['run', join(folder, 'maven')]);
    expect([status, stdout]).toEqual([0, expect.stringContaining('log: Zoë\n')]);

    file('maven/src/main/resources/application.yml', 'name: Ada');
    const refused = await cli(['run', join(folder, 'maven')]);
    expect(refused.status).toBe(2);
    expect(refused.stderr).toMatch(/application\.yml:1: unsupported: [^]*boot-order explain/);
  });

  test('names the line of an error, and a folder without Java', async () => {
    const path = file('wrong/App.java', app('int count = "three";'));
    const { status, stderr } = await cli(['run', path]);
    expect(status).toBe(2);
    expect(stderr).toContain(`${path}:4: error: incompatible types`);
    expect((await cli(['run', dirname(file('empty/notes.txt', ''))])).stderr).toContain('no Java');
  });
});
