import { describe, expect, test } from 'vitest';
import { createdBy, explainText, hooksOf, MAIN } from '../testing';

const JAVA = 'src/main/java/App.java';
const RESOURCES = 'src/main/resources';
const dependency = (artifact, rest = '') =>
  `<dependency><groupId>g</groupId><artifactId>${artifact}</artifactId>${rest}</dependency>`;
const pom = (artifact, inside) =>
  `<?xml version="1.0"?><!-- a --><project><groupId>g</groupId><artifactId>${artifact}</artifactId>${inside}</project>`;
const bootParent = (version) =>
  `<parent><groupId>org.springframework.boot</groupId><version>${version}</version></parent>`;

describe('the version and the web type come from the build file', () => {
  test.each([
    [
      'pom.xml',
      pom(
        'a',
        `${bootParent('3.5.1')}<dependencies>${dependency('spring-boot-starter-web')}</dependencies>`,
      ),
      '3.5',
      true,
    ],
    [
      'pom.xml',
      pom(
        'a',
        `${bootParent('2.7.18')}<dependencies>${dependency('spring-boot-starter-web', '<scope>test</scope>')}</dependencies>`,
      ),
      '3.5',
      false,
    ],
    [
      'pom.xml',
      pom(
        'a',
        '<properties><v>4.0.1</v></properties><dependencyManagement><dependencies><dependency><groupId>org.springframework.boot</groupId><version>${v}</version></dependency></dependencies></dependencyManagement>',
      ),
      '4.2',
      false,
    ],
    [
      'build.gradle',
      `plugins { id 'org.springframework.boot' version '3.4.0' }\ndependencies { implementation 'org.springframework.boot:spring-boot-starter-webflux' }`,
      '3.5',
      true,
    ],
    [
      'build.gradle.kts',
      `plugins { id("org.springframework.boot") version "3.5.0" }\n// implementation("a:spring-boot-starter-web")`,
      '3.5',
      false,
    ],
  ])('%s %#', async (name, text, boot, web) => {
    const report = await explainText({ [name]: text, [JAVA]: MAIN });
    expect(report.startups[0]).toMatchObject({ boot, bootFromBuild: true });
    expect(hooksOf(report)).toEqual(web ? ['port'] : []);
  });

  test('or from a version catalogue, unless one is chosen', async () => {
    const files = {
      'build.gradle': '',
      'gradle/libs.versions.toml': '[versions]\ncamel-spring-boot = "4.4.0"\nspring-boot = "3.5.2"',
      [JAVA]: MAIN,
    };
    expect((await explainText(files)).startups[0].boot).toBe('3.5');
    expect((await explainText(files, { boot: '4.2' })).startups[0].boot).toBe('4.2');
  });
});

describe('settings', () => {
  const java = `@Component class A {} @Component @Profile("db") @Lazy(false) class Db {} ${MAIN}`;
  const createdWith = async (files, options) =>
    createdBy(
      await explainText(
        {
          [JAVA]: java,
          ...Object.fromEntries(
            Object.entries(files).map(([name, text]) => [`${RESOURCES}/${name}`, text]),
          ),
        },
        options,
      ),
    );

  test.each([
    [{ 'application.properties': 'spring.main.lazyInitialization : true' }, []],
    [
      {
        'application.properties':
          '#spring.main.lazy-initialization=true\nspring.profiles.active=x,\\\n db',
      },
      ['a', 'db'],
    ],
    [
      {
        'application.yml':
          'spring:\n  profiles:\n    active: "${P:prod}"\n    group:\n      prod: [db]',
      },
      ['a', 'db'],
    ],
    [{ 'application.yml': 'spring.profiles.active: @env@' }, ['a']],
    [
      {
        'application.yml':
          'spring.profiles.active: db\n---\nspring.config.activate.on-profile: db\nspring.main.lazy-initialization: true',
      },
      ['db'],
    ],
    [
      {
        'application.yml':
          'a: 1\n---\nspring.config.activate.on-profile: db\nspring.main.lazy-initialization: true',
      },
      ['a'],
    ],
    [
      {
        'application.yml': 'spring.profiles.active: db',
        'application-db.yaml': 'spring.main.lazy-initialization: true',
      },
      ['db'],
    ],
    [
      {
        'application.yml': 'spring.profiles.active: db',
        'application.properties': 'spring.profiles.active=x',
      },
      ['a'],
    ],
  ])('%j', async (files, expected) => expect(await createdWith(files)).toEqual(expected));

  test('a chosen profile replaces the active ones', async () => {
    expect(
      await createdWith({ 'application.yml': 'spring.profiles.active: db' }, { profiles: ['x'] }),
    ).toEqual(['a']);
  });

  test('files that do not parse are listed, and cost nothing else', async () => {
    const report = await explainText({
      [JAVA]: java,
      'pom.xml': '<a></b>',
      [`${RESOURCES}/application.yml`]: 'spring: [a',
    });
    expect(report.unread.map(({ reason }) => reason)).toEqual([
      'It did not parse as a Maven project.',
      expect.stringContaining('It did not parse as YAML'),
    ]);
    expect(createdBy(report)).toEqual(['a']);
  });

  test('a cycle is no error where settings that were not seen, or not used, may allow it', async () => {
    const cycle = `@Component class A { @Autowired B b; } @Component class B { @Autowired A a; } ${MAIN}`;
    const severity = async (files) =>
      (await explainText({ [JAVA]: cycle, ...files })).findings[0]?.severity;
    expect(await severity({ 'pom.xml': pom('a', bootParent('3.5.0')) })).toBe('error');
    expect(await severity({})).toBe('warning');
    expect(await severity({ 'pom.xml': pom('a', '') })).toBe('note');
    expect(await severity({ 'pom.xml': pom('a', bootParent('2.5.0')) })).toBeUndefined();
    expect(
      await severity({
        'pom.xml': pom('a', bootParent('3.5.0')),
        [`${RESOURCES}/application-prod.yml`]: 'spring.main.allow-circular-references: true',
      }),
    ).toBe('note');
    expect(
      await severity({
        'pom.xml': pom('a', bootParent('3.5.0')),
        [`${RESOURCES}/application.yml`]: 'spring.profiles.active: dev',
        [`${RESOURCES}/application-prod.yml`]: 'spring.main.allow-circular-references: true',
      }),
    ).toBe('warning');
  });
});

test.each([
  ['note', 'spring:\n  main:\n    allowCircularReferences: ${CYCLES}'],
  ['error', 'spring.main.allow-circular-references: off'],
  ['error', 'shop.allow-circular-references: true'],
])('a cycle is a %s if another profile has %j', async (severity, text) => {
  const { findings } = await explainText({
    [JAVA]: `@Component class A { @Autowired B b; } @Component class B { @Autowired A a; } ${MAIN}`,
    'pom.xml': pom('a', bootParent('3.5.0')),
    [`${RESOURCES}/application-prod.yml`]: text,
  });
  expect(findings[0].severity).toBe(severity);
});

describe('applications in one tree are not merged', () => {
  const code = (name) => `package shop; @Component class ${name} { @PostConstruct void f() {} }`;
  const sources = {
    'one/src/main/java/App.java': `package shop; ${MAIN}`,
    'one/src/main/java/Z.java': code('Z'),
    'two/src/main/java/App.java': `package shop; ${MAIN}`,
    'two/src/main/java/Y.java': code('Y'),
    'lib/src/main/java/L.java': code('L'),
  };
  const beansOfEach = async (files) =>
    (await explainText({ ...sources, ...files })).startups.map((startup) =>
      createdBy({ startups: [startup] }),
    );

  test('by Maven', async () => {
    const poms = {
      'one/pom.xml': pom('one', `<dependencies>${dependency('lib')}</dependencies>`),
      'two/pom.xml': pom('two', ''),
      'lib/pom.xml': pom('lib', ''),
    };
    expect(await beansOfEach(poms)).toEqual([['z', 'l'], ['y']]);
  });

  test.each([
    ['lib/src/main/java/Broken.java', ['unknown', 'no-fault-found']],
    ['two/src/main/kotlin/Extra.kt', ['no-fault-found', 'unknown']],
    ['loose/src/main/kotlin/Extra.kt', ['unknown', 'unknown']],
  ])('an unread %s leaves a doubt only where it may be used', async (path, outcomes) => {
    const { startups } = await explainText({
      ...sources,
      'one/pom.xml': pom('one', `<dependencies>${dependency('lib')}</dependencies>`),
      'two/pom.xml': pom('two', ''),
      'lib/pom.xml': pom('lib', ''),
      [path]: 'class Broken { int = ) ; }',
    });
    expect(startups.map(({ verdict }) => verdict.outcome)).toEqual(outcomes);
  });

  test('by Gradle', async () => {
    const scripts = {
      'one/build.gradle': "dependencies { implementation project(':lib') }",
      'two/build.gradle': '',
      'lib/build.gradle': '',
    };
    expect(await beansOfEach(scripts)).toEqual([['z', 'l'], ['y']]);
  });

  test('without build files, each gets the modules that have no application', async () => {
    expect(await beansOfEach({})).toEqual([
      ['z', 'l'],
      ['y', 'l'],
    ]);
  });

  test('nor in folders that are laid out as no build would', async () => {
    const files = {
      'one/App.java': MAIN,
      'one/Z.java': '@Component class Z {}',
      'two/App.java': MAIN,
      'two/Y.java': '@Component class Y {}',
    };
    const { startups } = await explainText(files);
    expect(startups.map((startup) => createdBy({ startups: [startup] }))).toEqual([['z'], ['y']]);
  });
});

test('spring.factories and .imports files register listeners and auto-configurations', async () => {
  const report = await explainText({
    [JAVA]: `package app; @Component class Z { @PostConstruct void f() {} } ${MAIN}`,
    'src/main/java/Lib.java': `package lib; @AutoConfiguration class Auto { @PostConstruct void f() {} }
      class Early implements ApplicationListener<ApplicationStartingEvent> { public void onApplicationEvent(ApplicationStartingEvent e) {} }`,
    [`${RESOURCES}/META-INF/spring.factories`]:
      'org.springframework.context.ApplicationListener=\\\n lib.Early',
    [`${RESOURCES}/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports`]:
      '# ours\nlib.Auto',
  });
  expect(hooksOf(report)).toEqual(['Early.onApplicationEvent', 'z.f', 'lib.Auto.f', 'port']);
});

test('a comment in a POM may begin with >', async () => {
  const report = await explainText({
    [JAVA]: MAIN,
    'pom.xml': pom('a', `<!-->Boot<-->${bootParent('3.5.1')}`),
  });
  expect([report.unread, report.startups[0].boot]).toEqual([[], '3.5']);
});

test('the settings fill in the packages to scan', async () => {
  const report = await explainText({
    [JAVA]: `package app; @SpringBootApplication(scanBasePackages = {"\${shop.root}.a", "\${other:b}"}) class App {}
      package x.a; @Component class A { @PostConstruct void f() {} }
      package b; @Component class B { @PostConstruct void f() {} }`,
    [`${RESOURCES}/application.properties`]: 'shop.root=x',
  });
  expect(hooksOf(report)).toEqual(['a.f', 'b.f', 'port']);
});

test('a helper that makes the builder is followed', async () => {
  const report = await explainText(`
    class Early implements ApplicationListener<ApplicationStartingEvent> {
      public void onApplicationEvent(ApplicationStartingEvent e) {} }
    @SpringBootApplication class App {
      public static void main(String[] args) { builder().run(args); }
      static SpringApplicationBuilder builder() {
        return new SpringApplicationBuilder(App.class).listeners(new Early()); } }`);
  expect(hooksOf(report)).toEqual(['Early.onApplicationEvent', 'port']);
});

test.each([
  'class Plain {} @Component class A { A(Plain p) {} }\n @Component class B { B(Plain p) {} }',
  'interface S {} @Component class X implements S {} @Component class Y implements S {} @Component class A { A(S s) {} }',
])('no assumption doubts an error: %s', async (code) => {
  const certain = await explainText(code + MAIN);
  expect(certain.findings[0].severity).toBe('error');
  expect(certain.startups[0].assumptions.join()).not.toContain('fails unless');
  expect((await explainText(code)).startups[0].assumptions.join()).toContain('fails unless');
});
