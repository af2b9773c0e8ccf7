import { expect, test } from 'vitest';
import { explainText } from '../testing';
import { applicationOf } from './testing';

const app = (code) => `@SpringBootApplication class App { public static void main(String[] args) {
  var app = new SpringApplication(App.class); ${code}; app.run(args); } }`;
const MISSING = 'class Plain {} @Component class A { A(Plain plain) {} }';
const severity = async (code) => (await explainText(MISSING + app(code))).findings[0].severity;

test.each([
  'app.setDefaultProperties(Lib.defaults())',
  'app.setDefaultProperties(Lib.load("a", "b"))',
  'var all = new Properties(); app.setDefaultProperties(all)',
  'app.setDefaultProperties(Map.of(Lib.KEY, "b"))',
  'app.setAdditionalProfiles(System.getenv("STAGE"))',
  'app.setLazyInitialization(Boolean.getBoolean("lazy"))',
  'app.setEnvironment(Lib.environment())',
  'app.run(Lib.withDefaults(args))',
  'app.run(new String[] { Lib.option() })',
  'Lib.configure(app)',
  'System.setProperty("spring.profiles.active", Lib.stage())',
  'System.getProperties().putAll(Lib.defaults())',
])('no failure is certain after %s', async (code) => {
  expect((await applicationOf({ 'App.java': app(code) })).allSettingsRead).toBe(false);
  expect(await severity(code)).toBe('warning');
});

test.each([
  'app.setDefaultProperties(Map.of("a", "b"))',
  'app.setDefaultProperties(Map.ofEntries(Map.entry("a", 1)))',
  'app.setAdditionalProfiles("dev")',
  'app.run(new String[0])',
  'app.run(new String[] {})',
  'System.setProperty("user.timezone", Lib.zone())',
])('one still is after %s', async (code) => {
  expect(await severity(code)).toBe('error');
});

test('a computed value leaves open only what depends on it', async () => {
  const bean = (key) =>
    `@Component @ConditionalOnProperty(name = "${key}", havingValue = "on") class ${key.toUpperCase()} { @PostConstruct void f() {} }`;
  const { startups } = await explainText(
    bean('a') + bean('b') + app('app.setDefaultProperties(Map.of("a", Lib.value(), "b", "on"))'),
  );
  const hooks = startups[0].steps.filter(({ method }) => method === 'f');
  expect(hooks.map(({ bean, remarks }) => [bean, remarks])).toEqual([
    ['a', ['conditional']],
    ['b', undefined],
  ]);
});

test.each([
  ['WebApplicationType.NONE', 'none'],
  ['REACTIVE', 'reactive'],
  ['Lib.isWeb() ? WebApplicationType.SERVLET : WebApplicationType.NONE', 'servlet?'],
])('setWebApplicationType(%s) gives %s', async (argument, expected) => {
  const { web, webIsGuess } = await applicationOf({
    'App.java': app(`app.setWebApplicationType(${argument})`),
  });
  expect(webIsGuess ? `${web}?` : web).toBe(expected);
});

test('a main method that starts only a class of a library is listed as not read', async () => {
  const { startups, unread } = await explainText({
    'App.java': app(''),
    'Server.java': `import lib.Engine; class Server {
      public static void main(String[] args) { new SpringApplicationBuilder(Engine.class).run(args); } }`,
  });
  expect(startups.map(({ application }) => application)).toEqual(['App']);
  expect(unread).toEqual([
    { file: 'Server.java', line: 2, reason: expect.stringMatching(/does not have (lib\.)?Engine/) },
  ]);
});
