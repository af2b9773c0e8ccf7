import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import draft4 from 'ajv/lib/refs/json-schema-draft-04.json';
import { Command } from 'commander';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MAIN } from '../explain/testing';
import { addExplainCommand } from './explain';
import { ProgressLine } from './explain-progress';
import { UsageError } from './usage-error';

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'boot-order-explain-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

async function explain(...args) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const program = new Command().exitOverride().configureOutput({ writeErr() {} });
  addExplainCommand(program);
  try {
    await program.parseAsync(['explain', ...args], { from: 'user' });
    return {
      status: process.exitCode ?? 0,
      output: log.mock.calls.join().replaceAll(`${folder}/`, ''),
    };
  } finally {
    process.exitCode = undefined;
    log.mockRestore();
  }
}

const CACHE = '@Component class Cache {\n@PostConstruct\nvoid load() {} }';
const WARM_UP = '@Component class Warmup {\n@EventListener void on(ContextStartedEvent e) {} }';

test('--json keeps to its format, and an error gives status 1', async () => {
  const server = '@Component class Zone { @EventListener void on(WebServerInitializedEvent e) {} }';
  write({
    'App.java': MAIN,
    'Cache.java': CACHE,
    'Warmup.java': WARM_UP,
    'Zone.java': server,
    'Jobs.kt': '',
  });
  const { status, output } = await explain(folder, '--json', '--boot', '3.5');
  const made = (bean, file) => ({
    hook: 'constructor-injection',
    bean,
    method: 'constructor',
    file,
    line: 1,
  });
  const text = expect.any(String);
  expect(JSON.parse(output)).toEqual({
    formatVersion: 1,
    application: 'App',
    boot: '3.5',
    outcome: 'unknown',
    diagnoses: [],
    steps: [
      made('cache', 'Cache.java'),
      { hook: 'post-construct', bean: 'cache', method: 'load', file: 'Cache.java', line: 3 },
      made('warmup', 'Warmup.java'),
      made('zone', 'Zone.java'),
      { hook: 'port-open' },
      { hook: 'ready' },
    ],
    otherSteps: [
      {
        callback: 'event-listener',
        before: 5,
        bean: 'zone',
        method: 'on',
        file: 'Zone.java',
        line: 1,
        event: 'ServletWebServerInitializedEvent',
      },
    ],
    assumptions: expect.arrayContaining(['Spring Boot 3.5, as chosen.']),
    findings: [
      {
        rule: 'never-fires',
        severity: 'warning',
        file: 'Warmup.java',
        line: 2,
        message: text,
        fix: text,
        guide: text,
      },
    ],
    silenced: 0,
    idle: [],
    unread: [{ file: 'Jobs.kt', reason: text }],
    otherApplications: [],
  });
  expect(status).toBe(0);
  expect((await explain(join(folder, 'App.java'), join(folder, 'Warmup.java'))).status).toBe(1);
});

test('the text leads with the verdict and the counts, and folds beans without startup code', async () => {
  write({ 'App.java': MAIN, 'Cache.java': CACHE, 'Warmup.java': WARM_UP });
  const output = stripVTControlCharacters((await explain(folder)).output);
  expect(output).toMatch(
    /^No fault found.*\n {2}App, Spring Boot 4.2\n\n1 error in 3 Java files.\n\nWarmup.java:2: error \[never-fires]\n/,
  );
  expect(output).toContain(
    '  cache.load()  post-construct  Cache.java:3\n  ── port opens ──\n  ── ready ──\n  Not shown: 2 beans',
  );
});

test('--profile adds up', async () => {
  write({ 'Cache.java': `@Profile("a & b & c") ${CACHE}` });
  expect((await explain(folder, '--profile', 'a,b', '--profile', 'c')).output).toContain(
    'cache.load()',
  );
});

test('tests and build output are read only if they are named', async () => {
  write({
    'src/main/java/App.java': MAIN,
    'src/test/java/Cache.java': CACHE,
    'target/Cache.java': CACHE,
  });
  expect((await explain(folder)).output).toContain('in 1 Java file');
  expect((await explain(join(folder, 'src/test'))).output).toContain('cache.load()');
});

test('links that go in a circle or nowhere cost nothing else', async () => {
  write({ 'a/Cache.java': CACHE });
  symlinkSync(folder, join(folder, 'a/up'));
  symlinkSync('Self.java', join(folder, 'Self.java'));
  symlinkSync('nowhere', join(folder, 'latest.log'));
  symlinkSync('a/Cache.java', join(folder, 'Again.java'));
  const { steps, unread } = JSON.parse((await explain(folder, '--json')).output);
  expect(steps.flatMap(({ file }) => file ?? [])).toEqual(['a/Cache.java', 'a/Cache.java']);
  expect(unread).toEqual([
    { file: 'Self.java', reason: 'It is a symbolic link that leads back to itself.' },
  ]);
});

test('input that cannot be read is a wrong call', async () => {
  await expect(explain(join(folder, 'no'))).rejects.toThrow(
    new UsageError(`${join(folder, 'no')} does not exist.`),
  );
  await expect(explain(folder)).rejects.toThrow(new UsageError('There is no Java to read.'));
  write({ 'notes.pdf': '%PDF', 'app.log': '' });
  await expect(explain(join(folder, 'app.log'))).rejects.toThrow(/app.log is empty\.$/);
  await expect(explain(join(folder, 'notes.pdf'))).rejects.toThrow(/notes.pdf: It is not Java/);
});

test.each([[[]], [['--json']]])("a source's text cannot steer the terminal %j", async (flags) => {
  write({
    'A\u001b[2J.java': '@Component("a\u009b2J\u202e") class A { @PostConstruct void f() {} }',
  });
  const { output } = await explain(folder, ...flags);
  expect(output).toContain('a\\u009b2J\\u202e');
  expect(output).toContain('A\\u001b[2J.java');
});

test('what several applications assume alike is said once', async () => {
  write({ 'a/App.java': `package a; ${MAIN}`, 'b/App.java': `package b; ${MAIN}` });
  const { output } = await explain(folder, '--verbose');
  expect(output).toContain('Assumptions for all applications');
  expect(output.match(/No profile is active/g)).toHaveLength(1);
});

test('a verdict is said once for all its applications, and a fault comes first', async () => {
  const healthy = [...'abcdefghijkl'].map((name) => [
    `${name}/App.java`,
    `package ${name}; @Component class One {} @Component class Two {} ${MAIN}`,
  ]);
  write({
    ...Object.fromEntries(healthy),
    'z/App.java': `package z; class Plain {} @Component class A { A(Plain p) {} } ${MAIN}`,
  });
  const { output } = await explain(folder);
  expect(output).toMatch(
    /^The start fails.*\n {2}z\.App.*\n {2}At: .*\nNo fault found.*\n( {2}\w\.App.*\n){8} {2}… and 4 more applications, which --verbose shows\.\n\n1 error/,
  );
  expect((await explain(folder, '--verbose')).output).toContain('  l.App, Spring Boot 4.2');
});

const FAILED_LOG = 'examples/failure-in-bean/recordings/4.2.log';
const json = async (...args) => JSON.parse((await explain(...args, '--json')).output);

test('--app chooses among applications, and --set overrides a property', async () => {
  write({
    'a/App.java': `package a; ${MAIN}`,
    'b/App.java': `package b; ${MAIN}`,
    'b/Cache.java': `package b; @Profile("x=y") ${CACHE}`,
  });
  expect((await explain(folder)).output).toContain('1 more application. Choose one with --app.');
  const chosen = await json(folder, '--app', 'b.App', '--set', 'spring.profiles.active=x=y');
  expect(chosen).toMatchObject({ application: 'b.App', otherApplications: [] });
  expect(chosen.steps.map(({ method }) => method)).toContain('load');
  await expect(explain(folder, '--app', 'C')).rejects.toThrow(/Choose one of: a.App, b.App/);
  await expect(explain(folder, '--set', 'lazy')).rejects.toThrow(/Write it as key=value/);
});

test('notes of one rule and a long order are shortened, unless --verbose', async () => {
  const beans = Array.from({ length: 50 }, (_, at) => [
    `Cache${at}.java`,
    `import javax.annotation.PostConstruct; ${CACHE.replace('Cache', `Cache${at}`)}`,
  ]);
  write({ 'App.java': MAIN, ...Object.fromEntries(beans) });
  const short = (await explain(folder, '--boot', '3.5')).output;
  expect(short.match(/\[javax-ignored]/g)).toHaveLength(1);
  expect(short).toContain('And 49 more notes of this rule');
  expect(short).toContain('and 12 more lines, which --verbose shows');
  const long = (await explain(folder, '--boot', '3.5', '--verbose')).output;
  expect(long.match(/\[javax-ignored]/g)).toHaveLength(50);
  expect(long.match(/ {2}post-construct/g)).toHaveLength(50);
});

test('a log comes before the source, leads to its line and gives status 1', async () => {
  const { output, status } = await explain('examples/failure-in-bean', FAILED_LOG);
  const text = stripVTControlCharacters(output);
  expect(text).toMatch(/^The start failed in the @PostConstruct method mailer.connect\(\).\n/);
  expect(text).toMatch(/Your topmost frame: .*, in examples\/failure-in-bean\/App.java:33\n/);
  expect(text).not.toContain('No fault found');
  expect(status).toBe(1);
  expect(await json('examples/failure-in-bean', FAILED_LOG)).toMatchObject({
    outcome: 'fails',
    outcomeCertain: true,
    diagnoses: [
      {
        file: FAILED_LOG,
        bean: 'mailer',
        method: 'connect',
        cause: 'java.lang.IllegalStateException: No mail server',
      },
    ],
  });
});

test('a log that shows no cause gives status 0', async () => {
  const { output, status } = await explain('examples/deadlock-broken/recordings/4.2.log');
  expect(output).toContain('The log shows no cause.');
  expect(status).toBe(0);
});

test('- reads a log or Java from standard input', async () => {
  const piped = (...pieces) => {
    const stream = Readable.from(pieces.map((piece) => Buffer.from(piece)));
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(stream);
    return json('-').finally(() => vi.restoreAllMocks());
  };
  const noise = '12:00:00 INFO [main] Waiting\n'.repeat(40_000);
  const { diagnoses } = await piped(noise, noise, noise, readFileSync(FAILED_LOG));
  expect(diagnoses).toMatchObject([{ file: 'stdin', bean: 'mailer' }]);
  expect((await piped(CACHE)).steps[1]).toMatchObject({ method: 'load', file: 'stdin.java' });
  await expect(piped()).rejects.toThrow('Standard input is empty.');
});

test("a log's text cannot steer the terminal", async () => {
  const text = readFileSync(FAILED_LOG, 'utf8').replaceAll('No mail', '\u001b]0;x\u0007\u202e');
  write({ 'app.log': text });
  expect((await explain(join(folder, 'app.log'))).output).toContain(
    '\\u001b]0;x\\u0007\\u202e server',
  );
});

test('--sarif fits the schema, and holds nothing of a log', async () => {
  write({ 'App.java': MAIN, 'a b/Warmup.java': WARM_UP, 'Jobs.kt': 'class Jobs' });
  const log = join(process.cwd(), FAILED_LOG);
  vi.spyOn(process, 'cwd').mockReturnValue(folder);
  const { output } = await explain(folder, log, '--sarif').finally(() => vi.restoreAllMocks());
  const sarif = JSON.parse(output);
  const ajv = new Ajv({ schemaId: 'id', meta: false, format: 'full' }).addMetaSchema(draft4);
  const validate = ajv.compile(sarifSchema);
  expect(validate(sarif) || validate.errors).toBe(true);
  expect(validate({ ...sarif, runs: [{ tool: {} }] })).toBe(false);
  const physicalLocation = {
    artifactLocation: { uri: 'a%20b/Warmup.java' },
    region: { startLine: 2 },
  };
  expect(sarif.runs[0].results).toMatchObject([
    { ruleId: 'never-fires', ruleIndex: 0, locations: [{ physicalLocation }] },
  ]);
  expect(sarif.runs[0].invocations[0].toolExecutionNotifications).toHaveLength(1);
  expect(output).not.toContain('mail');
  await expect(explain(log, '--sarif')).rejects.toThrow(/--sarif leaves logs out/);
});

test('Kotlin is told plainly that it is not read', async () => {
  write({ 'Jobs.kt': 'class Jobs' });
  await expect(explain(folder)).rejects.toThrow(/^This is Kotlin, and only Java is read/);
  write({ 'App.java': MAIN });
  expect((await explain(folder)).output).toContain('Kotlin is not read, so the beans and hooks of');
});

test.each([true, false])('progress shows after a while, in a terminal (%s)', (isTTY) => {
  vi.stubEnv('TERM', 'xterm');
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const written = [];
  const line = new ProgressLine({ isTTY, write: (text) => written.push(text) });
  line.show({ done: 1, total: 2000, unit: 'files' });
  clock.mockReturnValue(1000);
  line.show({ done: 1500, total: 2000, unit: 'files' });
  line.clear();
  clock.mockRestore();
  vi.unstubAllEnvs();
  expect(written).toEqual(isTTY ? ['\r\x1b[KReading 1,500 of 2,000 files…', '\r\x1b[K'] : []);
});

test('a certain failure leads the output, and later steps are not reached', async () => {
  const { output, status } = await explain('examples/missing-bean-broken');
  const text = stripVTControlCharacters(output);
  expect(text).toMatch(/^The start fails/);
  expect(text).toContain('── port opens ──  not reached');
  expect(status).toBe(1);
  const { outcome, outcomeCertain, steps } = await json('examples/missing-bean-broken');
  expect([outcome, outcomeCertain]).toEqual(['fails', true]);
  expect(steps.at(-1)).toEqual({ hook: 'ready', notReached: true });
});
