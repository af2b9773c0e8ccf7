import { expect, test } from 'vitest';
import { explainText, MAIN } from '../../testing';
import { applicationOf, bootParent, bootPom, dependencies, dependency, pom } from '../testing';

const on = (artifact, rest = '') => dependency(artifact, `<version>1</version>${rest}`);
const scope = (name) => `<scope>${name}</scope>`;
const without = (artifact, group = 'g') =>
  `<exclusions><exclusion><groupId>${group}</groupId><artifactId>${artifact}</artifactId></exclusion></exclusions>`;
const managed = (...all) => `<dependencyManagement>${dependencies(...all)}</dependencyManagement>`;
const profile = (id, activation, inside) =>
  `<profile><id>${id}</id><activation>${activation}</activation>${inside}</profile>`;
const profiles = (...all) => `<profiles>${all.join('')}</profiles>`;
const BY_DEFAULT = '<activeByDefault>true</activeByDefault>';
const PARENT =
  '<parent><groupId>g</groupId><artifactId>root</artifactId><version>1</version></parent>';

function tree({ root = '', ...modules }) {
  const files = { 'pom.xml': pom('root', '<packaging>pom</packaging>', root) };
  for (const name of ['app', 'a', 'b', 'c', 'd']) {
    files[`${name}/pom.xml`] = pom(name, name === 'app' ? PARENT : '', modules[name] ?? '');
    files[`${name}/src/main/java/${name}.java`] = name === 'app' ? MAIN : `class ${name} {}`;
  }
  return files;
}

// What each POM has, and the modules of app's class path. Maven 3 gives the same.
const CLASSPATHS = [
  ['depth first', { app: dependencies(on('a'), on('b')), a: dependencies(on('c')) }, 'a c b'],
  [
    'the nearest mention',
    { app: dependencies(on('a'), on('b'), on('c')), a: dependencies(on('c'), on('d')) },
    'a d b c',
  ],
  [
    'its own before the inherited',
    { root: dependencies(on('a')), app: dependencies(on('b')) },
    'b a',
  ],
  [
    'scopes',
    {
      app: dependencies(on('a', scope('provided')), on('b', scope('test'))),
      a: dependencies(on('c', scope('runtime')), on('d', scope('provided'))),
    },
    'a c',
  ],
  [
    'optional',
    {
      app: dependencies(on('a', '<optional>true</optional>')),
      a: dependencies(on('b', '<optional>true</optional>')),
    },
    'a',
  ],
  [
    'an exclusion two levels down',
    {
      app: dependencies(on('a', without('c'))),
      a: dependencies(on('b')),
      b: dependencies(on('c'), on('d')),
    },
    'a b d',
  ],
  [
    'an exclusion of all',
    { app: dependencies(on('a', without('*', '*'))), a: dependencies(on('b')) },
    'a',
  ],
  [
    'an exclusion with a way round',
    {
      app: dependencies(on('a', without('c')), on('b')),
      a: dependencies(on('c')),
      b: dependencies(on('c')),
    },
    'a b c',
  ],
  [
    'a managed scope and exclusion',
    {
      root: managed(on('a', without('c')), on('b', scope('test'))),
      app: dependencies(dependency('a'), dependency('b')),
      a: dependencies(on('c')),
    },
    'a',
  ],
  [
    "a parent's property that the child replaces",
    {
      root: `<properties><db>a</db></properties>${dependencies(on('${db}'))}`,
      app: '<properties><db>b</db></properties>',
    },
    'b',
  ],
  [
    'a profile by default',
    {
      app: profiles(
        profile('x', BY_DEFAULT, dependencies(on('a'))),
        profile('y', '', dependencies(on('b'))),
      ),
    },
    'a',
  ],
  [
    'which gives way to an activated one',
    {
      app: profiles(
        profile('x', BY_DEFAULT, dependencies(on('a'))),
        profile('y', '<property><name>!skip</name></property>', dependencies(on('b'))),
        profile('z', '<jdk>[11,)</jdk>', dependencies(on('c'))),
      ),
    },
    'b c',
  ],
];

test.each(CLASSPATHS)('the class path: %s', async (_, poms, expected) => {
  const { classpath } = await applicationOf(tree(poms));
  expect(
    classpath
      .slice(1)
      .map(([{ name }]) => name)
      .join(' '),
  ).toBe(expected);
});

const webOf = async (...all) => {
  const build = pom('app', bootParent('3.5.16'), dependencies(...all));
  const { web, webIsGuess } = await applicationOf({
    'pom.xml': build,
    'src/main/java/App.java': MAIN,
  });
  return webIsGuess ? `${web}?` : web;
};
const starter = (name, rest) => dependency(`spring-boot-starter-${name}`, rest);
const foreign = (artifact, rest) => dependency(artifact, rest).replace('>g<', '>other<');
const library = (group, artifact) => dependency(artifact).replace('>g<', `>${group}<`);
const withoutStarter = (name) => without(`spring-boot-starter-${name}`, 'org.springframework.boot');

test.each([
  ['servlet', starter('webflux'), starter('web')],
  ['reactive', starter('webflux'), starter('tomcat')],
  ['servlet', starter('web', withoutStarter('tomcat')), starter('jetty')],
  ['none', starter('web', withoutStarter('tomcat'))],
  ['none', starter('data-jpa'), starter('security')],
  ['servlet', foreign('spring-cloud-config-server')],
  ['servlet', foreign('spring-ai-starter-mcp-server-webmvc')],
  ['reactive', foreign('spring-cloud-starter-gateway')],
  ['reactive', foreign('spring-boot-admin-starter-server')],
  ['reactive', starter('webflux'), starter('hateoas', withoutStarter('web'))],
  ['reactive', starter('webflux'), library('com.github.oshi', 'oshi-core')],
  ['reactive?', starter('webflux'), library('com.github.oshi', 'oshi-demo')],
  ['none', library('com.fasterxml.jackson.core', 'jackson-databind')],
  ['none?', library('com.fasterxmlish', 'jackson-databind')],
  ['none?', foreign('acme-starter')],
  ['reactive?', starter('webflux'), foreign('acme-starter')],
  ['servlet', starter('web'), foreign('acme-starter')],
])('the web type is %s (%#)', async (expected, ...all) =>
  expect(await webOf(...all)).toBe(expected),
);

test('Spring MVC without a servlet API leaves WebFlux to serve, from Boot 4 on', async () => {
  const webOn = async (version) => {
    const build = pom(
      'app',
      bootParent(version),
      dependencies(starter('web', withoutStarter('tomcat')), starter('webflux')),
    );
    return (await applicationOf({ 'pom.xml': build, 'src/main/java/App.java': MAIN })).web;
  };
  expect([await webOn('3.5.16'), await webOn('4.2.0')]).toEqual(['none', 'reactive']);
});

test('no finding rests on a web type that is a guess', async () => {
  const java = `@Component class A implements ServletContextInitializer { public void onStartup(ServletContext c) {} } ${MAIN}`;
  const rulesWith = async (...all) => {
    const build = pom('app', bootParent('3.5.16'), dependencies(...all));
    const { findings } = await explainText({ 'pom.xml': build, 'src/main/java/App.java': java });
    return findings.flatMap(({ rule, severity }) => (severity === 'note' ? [] : rule));
  };
  expect([await rulesWith(), await rulesWith(foreign('acme-starter'))]).toEqual([
    ['never-fires'],
    [],
  ]);
});

test('a dependency is absent only if every library and parent is known', async () => {
  const answerOf = async (build) =>
    (await applicationOf({ 'pom.xml': build, 'src/main/java/App.java': MAIN })).hasDependency(
      /^flyway-core$/,
    );
  expect(await answerOf(bootPom('4.2.0', 'spring-boot-starter-flyway'))).toBe('yes');
  expect(await answerOf(bootPom('4.2.0', 'spring-boot-starter-jdbc'))).toBe('no');
  expect(await answerOf(bootPom('4.2.0', 'acme-starter'))).toBe('unknown');
  expect(await answerOf(pom('app', PARENT))).toBe('unknown');
});

test('the version comes through a BOM of the same tree, and from a profile', async () => {
  const imported = (artifact, version) =>
    dependency(artifact, `<version>${version}</version><type>pom</type>${scope('import')}`);
  const { bootRelease, boot } = await applicationOf(
    tree({
      root: managed(imported('a', '1')),
      a: `<properties><v>4.0.0</v></properties>${managed(imported('spring-boot-dependencies', '${v}'))}${profiles(profile('x', BY_DEFAULT, '<properties><v>2.7.18</v></properties>'))}`,
    }),
  );
  expect([bootRelease, boot]).toEqual(['2.7.18', '3.5']);
});

test('POMs and properties that name each other come to an end', async () => {
  const files = tree({
    root: `${PARENT.replace('root', 'app')}<properties><x>\${y}\${y}</x><y>\${x}\${x}</y></properties>`,
    app: dependencies(on('a'), on('${x}')),
    a: dependencies(on('app')),
  });
  expect((await applicationOf(files)).classpath).toHaveLength(2);
});
