import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadExample } from '../../guide/examples/load';
import { explain } from '../explain';
import { explainText, hooksOf, MAIN, parser } from '../testing';
import { decode } from './decode';
import { INPUT_LIMITS, InputError, skipsFolder } from './input';

const file = (path, bytes, size = bytes.length) => ({ path, size, read: () => bytes });
const read = async (...files) => explain(await parser, files);
const GOOD = file(
  'Good.java',
  Buffer.from('@Component class Good { @PostConstruct void load() {} }'),
);

describe('the result is that of a clean file', () => {
  const clean = `/* COMMENT */ ${loadExample('rule-three-traps').java['App.java']}`;
  const withComment = (bytes) =>
    Buffer.concat([Buffer.from('/* '), Buffer.from(bytes), Buffer.from(clean.slice(10))]);

  test.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\ufeff${clean}`),
      CRLF: Buffer.from(clean.replaceAll('\n', '\r\n')),
      CR: Buffer.from(clean.replaceAll('\n', '\r')),
      'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'UTF-16, big-endian': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
      'UTF-16 without a mark': Buffer.from(clean, 'utf16le'),
      // The second byte of the last character is that of a backslash.
      GBK: withComment([0xbc, 0xdb, 0xb8, 0xf1, 0xd5, 0x5c]),
      'Latin-1': withComment(Buffer.from('größe été', 'latin1')),
      'non-breaking spaces': Buffer.from(clean.replaceAll(' ', '\u00a0')),
      'non-breaking spaces in Latin-1': Buffer.from(clean.replaceAll(' ', '\u00a0'), 'latin1'),
      'zero-width spaces': Buffer.from(clean.replaceAll('@', '@\u200b')),
      'curly quotes': Buffer.from(clean.replace(/"(.*?)"/g, '“$1”')),
    }),
  )('with %s', async (_, bytes) => {
    expect(await read(file('App.java', bytes))).toEqual(await explainText(clean));
  });

  test.each([
    [Buffer.from('größe', 'latin1'), 'größe'],
    [Buffer.from([0xbc, 0xdb, 0xb8, 0xf1]), '价格'],
  ])('and names keep their letters', async (name, expected) => {
    const bytes = Buffer.concat([
      Buffer.from('@Component class A { @PostConstruct void '),
      name,
      Buffer.from('() {} }'),
    ]);
    expect(hooksOf(await read(file('A.java', bytes)))).toEqual([`a.${expected}`, 'port']);
  });

  test('and GBK does beside an accent', () => {
    const bytes = Buffer.from('Caf\xa8\xa6 \xbc\xdb\xb8\xf1', 'latin1');
    expect(decode(bytes)).toBe('Café 价格');
  });

  test.each(['größe', 'café', '价格'])('and %s does beside a stray byte', async (name) => {
    const bytes = Buffer.concat([
      Buffer.from(`@Component class A { @PostConstruct void ${name}() {} } // `),
      Buffer.from([0xa9, 0x0a]),
    ]);
    expect(hooksOf(await read(file('A.java', bytes)))).toEqual([`a.${name}`, 'port']);
  });
});

describe('a fragment gets an answer', () => {
  test.each([
    '@Component class A { ... @PostConstruct void load() { ... } ... }',
    '@Component class A { int x = ...; A(...) { f(a, ...); } @PostConstruct void load() { if (...) { … } return ...; } void g(String... s) {} }',
    '```java\n@Component class A { @PostConstruct void load() {} }\n```',
    '@Component class A { @PostConstruct void load() { if (x) { go();',
    '@Component class A { void f(Object @Nullable ... all) {} @PostConstruct void load() { if (x instanceof a.B(int y)) {} } }',
    'package a; import x.Y; @Component class A extends Base {}\npackage a; abstract class Base { @PostConstruct void load() {} }',
  ])('%s', async (java) => {
    const report = await explainText(java);
    expect(hooksOf(report)).toEqual(['a.load', 'port']);
    expect(report.unread).toEqual([]);
  });

  test('with no class around its members', async () => {
    const report = await explainText(
      '@Autowired Repo repo;\n@PostConstruct void load() {}\n@Bean ApplicationRunner seed() { return args -> {}; }',
    );
    expect(hooksOf(report)).toEqual(['fragment.load', 'port', 'seed.run']);
  });
});

describe('one bad file costs only that file', () => {
  test.each([
    [file('Bad.java', Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 65])), /binary/],
    [file('Bad.java', Buffer.from('this is ) no { Java at all')), /did not parse/],
    [file('Bad.java', Buffer.from('<<< ) ( } '.repeat(150_000))), /did not parse/],
    [
      file('Bad.java', Buffer.from(`${'class A {'.repeat(20_000)}${'}'.repeat(20_000)}`)),
      /did not parse/,
    ],
    [
      file('Bad.java', Buffer.alloc(0), 2_500_000),
      /has 2.5 MB, and the limit for one file is 2 MB/,
    ],
    [
      { path: 'Bad.java', size: 1, read: () => Promise.reject(new Error('gone')) },
      /could not be opened: gone/,
    ],
    [file('Jobs.kt', Buffer.from('class Jobs')), /Kotlin/],
    [file('beans.xml', Buffer.from('<beans xmlns="x"></beans>')), /XML/],
  ])('%#', async (bad, reason) => {
    const report = await read(bad, GOOD, file('logback.xml', Buffer.from('<configuration/>')));
    expect(hooksOf(report)).toEqual(['good.load', 'port']);
    expect(report.unread).toMatchObject([
      { file: bad.path, reason: expect.stringMatching(reason) },
    ]);
  });

  test('and a bad line only that line, though nothing in its file is certain then', async () => {
    const report = await explainText(
      `@Component class A {\n void f() { int = ; }\n @PostConstruct @Async void load() {} }${MAIN}`,
    );
    expect(report).toMatchObject({
      unread: [{ line: 2 }],
      findings: [{ rule: 'proxy-bypassed', severity: 'warning' }],
    });
  });

  test('code that was not read may hold the start() that is missing', async () => {
    const java = `@Component class A { @EventListener void on(ContextStartedEvent e) {} }${MAIN}`;
    expect((await explainText({ 'A.java': java, 'B.kt': '' })).findings).toMatchObject([
      { severity: 'warning' },
    ]);
  });

  test('very deep code does not exhaust the stack', async () => {
    const java = `@Component class A { @PostConstruct void load() { f(${'1+'.repeat(20_000)}1); b${'.g()'.repeat(20_000)}; } }`;
    expect(hooksOf(await explainText(java))).toEqual(['a.load', 'port']);
  });
});

test('Java with any piece cut out or moved is explained or refused, and never crashes', async () => {
  const twins = [
    'rule-real-code',
    'rule-three-traps',
    'rule-never-fires',
    'port-closed',
    'parent-child',
    'never-ready-fixed',
  ];
  const sources = twins.map((id) => loadExample(id).java['App.java'].replace(/^import.*\n/gm, ''));
  const edits = fc.array(fc.tuple(fc.nat(4000), fc.nat(30), fc.nat(4000), fc.nat(12)), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.asyncProperty(fc.constantFrom(...sources), edits, async (source, cuts) => {
    const edit = (text, [at, length, from, copied]) =>
      text.slice(0, at % text.length) +
      text.substr(from % text.length, copied) +
      text.slice((at % text.length) + length);
    await explainText(cuts.reduce(edit, source)).catch((error) =>
      expect(error).toBeInstanceOf(InputError),
    );
  });
  await fc.assert(property, { numRuns: 1000, seed: 1, unbiased: true });
});

describe('input with nothing to explain is refused', () => {
  const many = (amount, size) =>
    Array.from({ length: amount }, (_, at) => ({ path: `C${at}.java`, size, read: expect.fail }));

  test.each([
    [[], 'There is no Java to read.'],
    [[file('A.java', Buffer.from(' \n'))], 'The Java is empty.'],
    [[file('A.java', Buffer.from('// nothing'))], 'The Java has no class or method.'],
    [
      [file('A.java', Buffer.alloc(9))],
      'There is no Java to read. A.java: It is a binary file, not text.',
    ],
    [many(INPUT_LIMITS.files + 1, 1), 'There are 20,001 files to read, and the limit is 20,000.'],
    [many(201, 1_000_000), 'There are 201 MB to read, and the limit is 200 MB.'],
  ])('%#', (files, message) =>
    expect(parser.then((ready) => explain(ready, files))).rejects.toThrow(message),
  );
});

test('tests and build output are skipped, but not packages with such names', () => {
  const skipped = [
    'a/src/test',
    'a/src/integrationTest',
    'a/target',
    'build',
    'a/.git',
    'ui/node_modules',
  ];
  const read = ['a/src/main', 'a/src/main/java/com/build', 'a/src/main/java/com/test', 'contest'];
  expect([...skipped, ...read].filter(skipsFolder)).toEqual(skipped);
});
