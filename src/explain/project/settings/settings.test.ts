import { describe, expect, test } from 'vitest';
import { explainText, MAIN } from '../../testing';
import { applicationOf, bootParent, bootPom, dependencies, dependency, pom } from '../testing';
import { valueIn } from './properties';

const JAVA = 'app/src/main/java/App.java';

/** `lib:` is a library module's resources, `./` the working directory, and no prefix the application's resources. */
const project = (files, version = '3.5.16') => ({
  [JAVA]: MAIN,
  'app/pom.xml': bootPom(version, 'lib'),
  'lib/pom.xml': pom('lib'),
  ...Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name.startsWith('./')
        ? `app/${name.slice(2)}`
        : `${name.startsWith('lib:') ? 'lib' : 'app'}/src/main/resources/${name.replace('lib:', '')}`,
      text,
    ]),
  ),
});

// The files, then the active profiles and the value of x. Spring Boot 3.5.16 gives the same.
const LOADED = [
  [{ 'application.yaml': 'x: 1', 'application.yml': 'x: 2' }, '', '2'],
  [{ 'application.yml': 'x: 1', 'application.properties': 'x=2' }, '', '2'],
  [{ 'config/application.yml': 'x: 1', 'application.properties': 'x=2' }, '', '1'],
  [
    { 'config/application.yml': 'x: 1\nspring.profiles.active: a', 'application-a.yml': 'x: 2' },
    'a',
    '2',
  ],
  [
    {
      'application.yml': 'spring.profiles.active: a,b',
      'config/application-a.yml': 'x: 1',
      'application-b.yml': 'x: 2',
    },
    'a,b',
    '2',
  ],
  [
    {
      'application.yml': 'spring.profiles.active: a',
      'application-a.yml': 'x: 1',
      './config/application.yml': 'x: 2',
    },
    'a',
    '2',
  ],
  [
    {
      'application.yml': 'x: 1',
      './deploy/application.yml': 'x: 2',
      'env/application.yml': 'x: 3',
    },
    '',
    '1',
  ],
  [{ 'application.yml': 'x: 1', 'lib:application.yml': 'x: 2' }, '', '1'],
  [{ 'application.yml': 'x: 1', 'lib:application.properties': 'x=2' }, '', '2'],
  [
    { 'application.yml': 'spring.profiles.include: db', 'lib:application-db.yml': 'x: 2' },
    'db',
    '2',
  ],
  [
    {
      'application.yml': 'spring.profiles: {active: a, include: b}',
      'application.properties': 'spring.profiles.include=c',
    },
    'c,b,a',
    undefined,
  ],
  [
    { 'application.yml': 'spring.profiles: {active: [a, d], group: {a: [b, c], b: [e, a]}}' },
    'a,b,e,c,d',
    undefined,
  ],
  [
    { 'application.yml': 'spring.profiles: {default: a, group.a: b}', 'application-b.yml': 'x: 1' },
    '',
    '1',
  ],
  [{ 'application-default.properties': 'x=1' }, '', '1'],
  [
    {
      'application.yml': 'x: 1\nspring.config.import: more/a.yml',
      'more/a.yml': 'x: 2\nspring.config.import: b.properties',
      'more/b.properties': 'x=3',
    },
    '',
    '3',
  ],
  [
    {
      'application.yml': 'spring.config.import: [classpath:a.yml, "optional:b.yml"]',
      'lib:a.yml': 'spring.profiles.active: p',
      'a-p.yml': 'x: 2',
    },
    'p',
    '2',
  ],
  [
    {
      'application.yml': 'spring.config.import: a.yml\n---\nx: 1',
      'a.yml': 'x: 2\nspring.config.import: application.yml',
    },
    '',
    '1',
  ],
  [
    {
      'application.yml': 'n: a\nspring.config.import: classpath:${n}/',
      'a/application.yml': 'x: 2',
    },
    '',
    '2',
  ],
  [
    {
      'application.properties':
        'a=b\nb.c=d\nspring.profiles.active=${${a}.c}\nx=${no:${none:${a}}}',
    },
    'd',
    'b',
  ],
  [
    { 'application.yml': 'x: 1\n---\nspring.config.activate.on-cloud-platform: kubernetes\nx: 2' },
    '',
    '1',
  ],
  [
    {
      'application.yml':
        'spring.main.cloud-platform: kubernetes\n---\nspring.config.activate.on-cloud-platform: kubernetes\nx: 2',
    },
    '',
    '2',
  ],
  [{ 'application.yml': 'x: 1\n---\nspring.config.activate.on-profile: "!a"\nx: 2' }, '', '2'],
  [{ 'application.properties': 'x=1\n#---\nspring.config.activate.on-profile=a\nx=2' }, '', '1'],
  [{ 'application.properties': 'x=1\n!---\nspring.config.activate.on-profile=a\nx=2' }, '', '1'],
  [
    { 'application.properties': 'x=1\n# a\n#---\nspring.config.activate.on-profile=a' },
    '',
    undefined,
  ],
  [
    { 'application.properties': 'x=1\n#---\n# a\nspring.config.activate.on-profile=a' },
    '',
    undefined,
  ],
  [{ 'application.properties': 'x=1\n #---\nspring.config.activate.on-profile=a' }, '', undefined],
  [{ 'application.yml': 'x: on' }, '', 'true'],
  [{ 'application.yml': 'x: "on"' }, '', 'on'],
  [{ 'application.yml': 'a: &a {x: 1}\n<<: *a' }, '', '1'],
  [{ 'application.yml': 'a:\n  b: [1,\n2]\n  c: "1\n2"\nx: "3"#c' }, '', '3'],
];

test.each(LOADED)('%j', async (files, profiles, x) => {
  const { settings, allSettingsRead } = await applicationOf(project(files));
  expect([settings.profiles.active.join(), valueIn(settings.properties, 'x')]).toEqual([
    profiles,
    x,
  ]);
  expect(allSettingsRead).toBe(true);
});

// Spring Boot 3.5.16 does not start with these.
const REFUSED = [
  [{ 'application.yml': 'x: 1\nx: 2' }, /duplicated mapping key/],
  [{ 'application.yml': 'a:\n\tb: 1' }, /tab/],
  [{ 'application.yml': 'a: *' }, /did not parse as YAML/],
  [{ 'application.yml': 'a: !dev' }, /unknown tag/],
  [{ 'application-default.yml': 'spring.profiles.include: a' }, /refuses spring.profiles.include/],
];

test.each(REFUSED)('%j is reported', async (files, reason) => {
  const { unread, startups } = await explainText(project(files));
  expect(unread).toMatchObject([{ reason: expect.stringMatching(reason) }]);
  expect(startups[0].assumptions.join()).toMatch(/were not read, and may change the result/);
});

test('a file that cannot be opened leaves the application incomplete only if it would be loaded', async () => {
  const isComplete = async (name) =>
    (await applicationOf(project({ [name]: '\0\0\0\0' }))).complete;
  expect([
    await isComplete('application.yml'),
    await isComplete('i18n/messages.properties'),
  ]).toEqual([false, true]);
});

test("before Boot 2.4 a profile's file may include another", async () => {
  const files = {
    'application.yml': 'spring.profiles.active: a',
    'application-a.yml': 'spring.profiles.include: b',
  };
  expect((await applicationOf(project(files, '2.3.12.RELEASE'))).settings.profiles.active).toEqual([
    'a',
    'b',
  ]);
});

test.each([
  'spring.config.import: "optional:configserver:http://config"',
  'spring.config.import: file:/etc/app.yml',
  'spring.config.import: missing.yml',
  'spring.config.import: file:./deployed/',
  'spring.profiles.active: ${STAGE}',
])('with %s, not all settings are known', async (text) => {
  expect((await applicationOf(project({ 'application.yml': text }))).allSettingsRead).toBe(false);
});

test.each([
  [false, 'environment.getPropertySources().addFirst(source);'],
  [true, '// environment.getPropertySources().addFirst(source);'],
])('that all settings are known is %s beside %s', async (expected, code) => {
  const files = { ...project({}), [JAVA]: `class Extra { void add() { ${code}\n } } ${MAIN}` };
  expect((await applicationOf(files)).allSettingsRead).toBe(expected);
});

test('a @PropertySource gives way to the files, and a chosen value to nothing', async () => {
  const files = {
    ...project({ 'application.yml': 'b: 2\nc: 2', 'more.properties': 'a=1\nb=1\nc=1' }),
    [JAVA]: `@PropertySource("classpath:more.properties") ${MAIN}`,
  };
  const { settings } = await applicationOf(files, { set: { c: '3' } });
  expect(['a', 'b', 'c'].map((key) => valueIn(settings.properties, key))).toEqual(['1', '2', '3']);
});

test.each([
  ['application.properties', 'x=1'],
  ['application.yml', 'x: 1'],
])('a byte-order mark is no part of the first key of %s', async (name, text) => {
  const { settings } = await applicationOf(project({ [name]: `\ufeff${text}` }));
  expect(valueIn(settings.properties, 'x')).toBe('1');
});

describe('Maven fills in', () => {
  const profilesWith = async (text, ...inside) => {
    const build = pom(
      'app',
      '<properties><stage>${kind}-1</stage><kind>dev</kind></properties>',
      ...inside,
    );
    const { settings } = await applicationOf({
      ...project({ 'application.yml': text }),
      'app/pom.xml': build,
    });
    return [settings.profiles.active, settings.profiles.unknown];
  };
  const filtered = (rest = '') =>
    `<build><resources><resource><directory>\${basedir}/src/main/resources</directory><filtering>true</filtering>${rest}</resource></resources></build>`;

  test("@name@ under Boot's parent, and leaves ${name} to Spring", async () => {
    expect(
      await profilesWith('spring.profiles.active: @stage@,${stage}', bootParent('3.5.16')),
    ).toEqual([['dev-1'], ['${stage}']]);
  });

  test('both forms where a POM of its own turns filtering on', async () => {
    expect(await profilesWith('spring.profiles.active: @stage@,${kind}', filtered())).toEqual([
      ['dev-1', 'dev'],
      [],
    ]);
  });

  test("a property's text, without XML's escapes", async () => {
    const { settings } = await applicationOf({
      ...project({ 'application.properties': 'x=@a@ @b@' }),
      'app/pom.xml': pom(
        'app',
        bootParent('3.5.16'),
        '<properties><a>1&amp;&#50;</a><b><![CDATA[&amp;]]></b></properties>',
      ),
    });
    expect(valueIn(settings.properties, 'x')).toBe('1&2 &amp;');
  });

  test('nothing that it has no value for', async () => {
    expect(await profilesWith('spring.profiles.active: @other@', filtered())).toEqual([
      [],
      ['@other@'],
    ]);
  });

  test('nothing in a file that is not filtered, which then does not parse', async () => {
    const build = pom(
      'app',
      dependencies(dependency('lib')),
      filtered('<includes><include>**/*.xml</include></includes>'),
    );
    const { unread } = await explainText({
      ...project({ 'application.yml': 'a: @kind@' }),
      'app/pom.xml': build,
    });
    expect(unread).toMatchObject([{ line: 1, reason: expect.stringContaining('YAML') }]);
  });
});

test('placeholders and aliases that multiply come to an end', async () => {
  const levels = [...'bcdefghijklmnop'].map((name, at) => [name, 'abcdefghijklmnop'[at]]);
  const aliases = levels.map(([name, inner]) => `${name}: &${name} [${`*${inner},`.repeat(9)}]`);
  const { unread } = await explainText(
    project({ 'application.yml': ['a: &a [1]', ...aliases].join('\n') }),
  );
  expect(unread).toMatchObject([{ reason: 'It has more than 100,000 properties.' }]);
  const { settings } = await applicationOf(
    project({ 'application.properties': 'spring.profiles.active=${a}\na=${a}${a}' }),
  );
  expect(settings.profiles.active).toEqual([]);
});
