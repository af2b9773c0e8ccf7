import { expect, test } from 'vitest';
import { MAIN } from '../../testing';
import { applicationOf } from '../testing';

const WEB = 'org.springframework.boot:spring-boot-starter-web';
const TOML = 'gradle/libs.versions.toml';
const read = (files) =>
  applicationOf({
    'settings.gradle':
      "include 'app',\n  'a', ':libs:b'\ninclude('c')\nproject(':c').projectDir = file('other/see')",
    'app/src/main/java/App.java': MAIN,
    'a/src/main/java/a.java': 'class a {}',
    'libs/b/src/main/java/b.java': 'class b {}',
    'other/see/src/main/java/c.java': 'class c {}',
    ...files,
  });
const own = (inside) => ({ 'app/build.gradle': `dependencies {\n${inside}\n}` });
const root = (text) => ({ 'build.gradle': text });
const NO_TOMCAT = "exclude module: 'spring-boot-starter-tomcat'";
const DEPENDS = `dependencies { implementation '${WEB}' }`;

test.each([
  [
    'servlet',
    own("implementation group: 'org.springframework.boot',\n name: 'spring-boot-starter-web'"),
  ],
  [
    'servlet',
    own('implementation(group = "org.springframework.boot", name = "spring-boot-starter-web")'),
  ],
  ['servlet', own(`"implementation"("${WEB}")`)],
  ['servlet', own(`implementation(\n'a:b',\n'${WEB}'\n)`)],
  [
    'servlet',
    {
      ...own('api "org.springframework.boot:spring-boot-starter-$kind"'),
      'gradle.properties': 'kind=web',
    },
  ],
  ['servlet', root(`allprojects { ${DEPENDS} }`)],
  ['servlet', root(`project(':app') { ${DEPENDS} }`)],
  ['servlet', root(`configure(subprojects - project(':a')) { ${DEPENDS} }`)],
  ['servlet', root(`subprojects { if (name == 'app') { ${DEPENDS} } }`)],
  [
    'servlet',
    {
      ...root('subprojects { apply from: "$rootDir/gradle/web.gradle" }'),
      'gradle/web.gradle': DEPENDS,
    },
  ],
  [
    'servlet',
    {
      'app/build.gradle.kts': 'plugins { id("shop.web") }',
      'buildSrc/src/main/kotlin/shop.web.gradle.kts': DEPENDS,
    },
  ],
  [
    'servlet',
    { ...own('implementation libs.boot.web'), [TOML]: `[libraries]\nboot-web = "${WEB}:3.5.0"` },
  ],
  [
    'servlet',
    {
      ...own('implementation(libs.bundles.all)'),
      [TOML]: `[libraries]\nw_1 = { group = "org.springframework.boot", name = "spring-boot-starter-web" }\n[bundles]\nall = [\n"w_1",\n]`,
    },
  ],
  ['servlet', { ...own('implementation(libs.w)'), [TOML]: `[libraries.w]\nmodule = "${WEB}"` }],
  [
    'servlet',
    {
      ...own('implementation deps.w'),
      'settings.gradle': `dependencyResolutionManagement { versionCatalogs { deps { library('w', 'org.springframework.boot', 'spring-boot-starter-web').withoutVersion() } } }`,
    },
  ],
  ['none', root(DEPENDS)],
  ['none', root(`project(':a') { ${DEPENDS} }`)],
  ['none', root(`configure(subprojects - project(':app')) { ${DEPENDS} }`)],
  [
    'none',
    own(
      `testImplementation '${WEB}'\ncompileOnly '${WEB}'\n/* implementation '${WEB}' */\nconstraints { implementation '${WEB}:1' }`,
    ),
  ],
  ['none', own(`implementation('${WEB}') { exclude module: 'spring-boot-starter-tomcat' }`)],
  [
    'none',
    {
      'app/build.gradle': `configurations.all { exclude group: 'org.apache.tomcat.embed' }\n${DEPENDS}`,
    },
  ],
  [
    'servlet',
    { 'app/build.gradle': `configurations { compileClasspath.${NO_TOMCAT} }\n${DEPENDS}` },
  ],
  [
    'servlet',
    { 'app/build.gradle': `configurations { compileOnly { ${NO_TOMCAT} } }\n${DEPENDS}` },
  ],
  ['none', { 'app/build.gradle': `configurations.runtimeClasspath { ${NO_TOMCAT} }\n${DEPENDS}` }],
  ...[
    ['none', 'all*'],
    ['none', 'implementation'],
    ['servlet', 'runtimeClasspath'],
  ].map(([web, configuration]) => [
    web,
    {
      ...own("implementation project(':a')"),
      'a/build.gradle': `configurations { ${configuration}.${NO_TOMCAT} }\n${DEPENDS}`,
    },
  ]),
  [
    'servlet',
    {
      ...own(`implementation(project(':a')) { ${NO_TOMCAT} }\nimplementation project(':c')`),
      'a/build.gradle': DEPENDS,
      'other/see/build.gradle': "dependencies { implementation project(':a') }",
    },
  ],
  ['none?', own(`if (hasProperty('web')) { implementation '${WEB}' }`)],
  ['none?', own('implementation chosenStarter()')],
  ['none?', { 'app/build.gradle': "apply from: 'https://example.org/shared.gradle'" }],
])('the web type is %s with %j', async (expected, files) => {
  const { web, webIsGuess } = await read(files);
  expect(webIsGuess ? `${web}?` : web).toBe(expected);
});

test.each([
  root("plugins { id 'org.springframework.boot' version '2.7.18' apply false }"),
  root(
    'buildscript { ext { v = \'2.7.18\' }\n dependencies { classpath("org.springframework.boot:spring-boot-gradle-plugin:${v}") } }',
  ),
  {
    ...root('plugins { id("org.springframework.boot") version "$v" }'),
    'gradle.properties': 'v = 2.7.18',
  },
  {
    'settings.gradle':
      "pluginManagement { plugins { id 'org.springframework.boot' version '2.7.18' } }\ninclude 'app'",
  },
  own("implementation platform('org.springframework.boot:spring-boot-dependencies:2.7.18')"),
  {
    ...root('plugins { alias libs.plugins.b }'),
    [TOML]: '[plugins]\nb = "org.springframework.boot:2.7.18"',
  },
  {
    ...own('api(platform(libs.bom))'),
    [TOML]:
      '[versions]\nx = { strictly = "2.7.18" }\n[libraries]\nbom = { module = "org.springframework.boot:spring-boot-dependencies", version = { ref = "x" } }',
  },
  {
    ...root('plugins { id("org.springframework.boot") version libs.versions.x.get() }'),
    [TOML]: '[versions]\nx = "2.7.18"',
  },
])('the version is read from %j', async (files) =>
  expect((await read(files)).bootRelease).toBe('2.7.18'),
);

test.each([
  [
    'b a c',
    {
      ...own("implementation project(':a')\napi projects.libs.b"),
      'a/build.gradle': "dependencies { implementation project(path: ':c') }",
    },
  ],
  [
    'c a',
    {
      ...own("implementation project(':a'), project(':c')"),
      'other/see/build.gradle': "dependencies { api project(':a') }",
    },
  ],
  [
    'a',
    {
      ...own("implementation project(':shop-a')"),
      'a/build.gradle': "dependencies { compileOnly project(':c') }",
    },
  ],
  [
    'c',
    own("if (db == 'x') { implementation project(':a') } else { implementation project(':c') }"),
  ],
  ['b c a', own("runtimeOnly project(':a')\nimplementation project(':c')\napi project(':libs:b')")],
  ['a b c', own("implementation project(':unheard-of')")],
])('the modules are %s (%#)', async (expected, files) => {
  const { classpath } = await read(files);
  expect(
    classpath
      .slice(1)
      .map(([{ name }]) => name)
      .join(' '),
  ).toBe(expected);
});

test('a string that is never closed costs only its line', async () => {
  const { web } = await read({ 'app/build.gradle': `x = "${'${a}'.repeat(100)}\n${DEPENDS}` });
  expect(web).toBe('servlet');
});
