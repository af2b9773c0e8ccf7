// Each value is that of spring-cloud-context 4.3.0 on Spring Boot 3.5.
import { expect, test } from 'vitest';
import { applicationOf, bootPom } from '../testing';
import { valueIn } from './properties';

const STARTER = 'spring-cloud-starter-bootstrap';
const CONTEXT = 'spring-cloud-context';
const ENABLED = 'spring.cloud.bootstrap.enabled';
const ACTIVE = 'spring.profiles.active:';

function read(resources, { library = STARTER, calls = '', set = {} } = {}) {
  const files = Object.entries(resources).map(([name, text]) => [
    `src/main/resources/${name}`,
    text,
  ]);
  const java = `@SpringBootApplication class App { public static void main(String[] args) {
    new SpringApplicationBuilder(App.class)${calls}.run(args); } } class Early {}`;
  return applicationOf(
    {
      'pom.xml': bootPom('3.5.16', library),
      'src/main/java/App.java': java,
      ...Object.fromEntries(files),
    },
    { set },
  );
}

test.each([
  [true, {}],
  [true, { set: { [ENABLED]: 'false' } }],
  [false, { library: CONTEXT }],
  [true, { library: CONTEXT, set: { [ENABLED]: 'true' } }],
  [true, { library: CONTEXT, calls: `.properties("${ENABLED}=true")` }],
  [true, { library: CONTEXT, set: { 'spring.config.use-legacy-processing': 'true' } }],
  [false, { library: 'spring-boot-starter', set: { [ENABLED]: 'true' } }],
])('that bootstrap.yml is read is %s with %j', async (expected, options) => {
  const { settings } = await read({ 'bootstrap.yml': 'x: 1' }, options);
  expect(settings.properties.has('x')).toBe(expected);
});

test.each([
  ['2', '', { 'application.yml': 'x: 2' }],
  ['2', '', {}, { calls: '.properties("x=2")' }],
  ['2', 'a', { 'bootstrap.yml': `${ACTIVE} a\nx: 1`, 'application-a.yml': 'x: 2' }],
  ['2', 'a', { 'bootstrap.yml': `${ACTIVE} a\nx: 1`, 'bootstrap-a.yml': 'x: 2' }],
  ['1', 'a', { 'bootstrap.yml': `${ACTIVE} a\nx: 1`, 'application.yml': `${ACTIVE} b` }],
  ['1', 'a', { 'application.yml': `${ACTIVE} a`, 'bootstrap-a.yml': 'x: 2' }],
  ['1', 'a', { 'bootstrap-a.yml': 'x: 2' }, { calls: '.profiles("a")' }],
  ['2', 'a', { 'bootstrap-a.yml': 'x: 2' }, { set: { 'spring.profiles.active': 'a' } }],
  ['2', '', { 'boot.yml': 'x: 2' }, { set: { 'spring.cloud.bootstrap.name': 'boot' } }],
  [
    '2',
    '',
    { 'else/bootstrap.yml': 'x: 2' },
    { set: { 'spring.cloud.bootstrap.location': 'classpath:/else/' } },
  ],
])('x is %s and the profiles are "%s" with %j', async (x, profiles, resources, options) => {
  const { settings } = await read({ 'bootstrap.yml': 'x: 1', ...resources }, options);
  expect([valueIn(settings.properties, 'x'), settings.profiles.active.join()]).toEqual([
    x,
    profiles,
  ]);
});

test('the listeners of spring.factories are said to hear the bootstrap too', async () => {
  const factories = {
    'META-INF/spring.factories': 'org.springframework.context.ApplicationListener=Early',
  };
  const saysSo = async (library) =>
    (await read(factories, { library })).assumptions.join().includes('bootstrap context');
  expect([await saysSo(STARTER), await saysSo(CONTEXT)]).toEqual([true, false]);
});
