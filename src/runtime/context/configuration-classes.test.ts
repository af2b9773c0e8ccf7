import { expect, test } from 'vitest';
import { labels, logs, refusal } from '../../dev/testing/traces';
import { runApplication } from '../boot/application';
import { simulate } from '../boot/simulate';
import { println } from '../process/console';

const bean = (name, more = {}, type = {}) => ({
  name,
  type: { name, ...type },
  create: () => ({}),
  ...more,
});
const method = (name, more = {}, type = {}) =>
  bean(name, { factory: { method: name }, ...more }, type);
const main = bean('app', { quiet: true });

const run = (application, options) => simulate(() => runApplication(application), options);
const created = async (application) =>
  labels(await run(application)).flatMap((label) => /^new (.*)/.exec(label)?.[1] ?? []);

test('a scan goes by class file path, one pass after another', async () => {
  const names = ['a.b.A', 'a.Z', 'a.A', 'a.A$Inner', 'a.aZ', 'a.a.Z'];
  const scanned = [
    bean('a.0', { scanPass: 2 }),
    bean('a.1', { scanPass: 1 }),
    ...names.map((name) => bean(name)),
  ];
  expect(await created({ sources: [main], scanned })).toEqual([
    'a.A$Inner',
    'a.A',
    'a.Z',
    'a.a.Z',
    'a.aZ',
    'a.b.A',
    'a.1',
    'a.0',
  ]);
});

test('sources are registered as given, and their @Bean methods by @Order', async () => {
  const source = (name, order) => bean(name, { beans: [method(`${name}Bean`)] }, { order });
  const sources = [source('a'), source('b', 2), source('c', 1), bean('off', { profiles: ['x'] })];
  expect(await created({ sources, scanned: [sources[1]] })).toEqual([
    ...['a', 'b', 'c'],
    ...['cBean', 'bBean', 'aBean'],
  ]);
});

test('a class that is imported twice is registered once, at the first', async () => {
  const shared = bean('shared', { beans: [method('sharedBean')] });
  const importer = (name) => bean(name, { imports: [shared], beans: [method(`${name}Bean`)] });
  expect(await created({ sources: [importer('a'), importer('b')] })).toEqual([
    ...['a', 'b'],
    ...['shared', 'sharedBean', 'aBean', 'bBean'],
  ]);
});

test('a @Bean method replaces a scanned class of its name and type, and overloads count once', async () => {
  const needsPool = bean('user', { parameters: [{ type: 'pool' }] });
  const sources = [{ ...main, beans: [method('pool'), method('pool'), method('other')] }];
  const trace = await run({ sources, scanned: [bean('pool'), needsPool] });
  const made = trace.steps.filter(({ kind }) => kind === 'hook');
  expect(made.map((step) => `${step.bean}.${step.method}`)).toEqual([
    'pool.pool',
    'user.constructor',
    'other.other',
  ]);
});

test('a bean that turns out to have a type keeps its place among the others', async () => {
  const supertypes = ['SmartLifecycle', 'Lifecycle'];
  const create = () => ({ start() {}, isRunning: () => false });
  const hidden = method('hidden', { create, actualType: () => ({ name: 'Real', supertypes }) });
  const declared = method('declared', { create }, { supertypes });
  const trace = await run({ sources: [{ ...main, beans: [hidden, declared] }] });
  expect(labels(trace).filter((label) => label.endsWith('.start()'))).toEqual([
    'hidden.start()',
    'declared.start()',
  ]);
});

test('what Spring needs early is created early, kind by kind', async () => {
  const kinds = [
    'BeanFactoryPostProcessor',
    'BeanPostProcessor',
    'WebServerFactoryCustomizer',
    'Servlet',
    'Filter',
    'ServletListener',
    'Plain',
  ];
  const sources = kinds.toReversed().map((kind) => bean(`a${kind}`, {}, { supertypes: [kind] }));
  expect(await created({ sources })).toEqual(kinds.map((kind) => `a${kind}`));
});

test('steps carry the place of their member, or of the code that printed', async () => {
  const sources = { constructor: { line: 1 }, init: { line: 2 } };
  const hierarchy = [{ postConstruct: [{ method: 'init' }, { method: 'toString' }] }];
  const create = () => ({ init: () => println('x') });
  const locate = () => ({ line: 3 });
  const { steps } = await run(
    { sources: [bean('a', { create }, { sources, hierarchy })] },
    { locate },
  );
  const own = steps.filter(({ kind }) => kind === 'hook' || kind === 'log');
  expect(own.map(({ source }) => source?.line)).toEqual([1, 2, 3, undefined]);
});

test('a hook without its method is refused', async () => {
  const runner = bean('a', {}, { supertypes: ['CommandLineRunner'] });
  expect(refusal(await run({ sources: [runner] }))).toBe('Object has no method run().');
});

test('a listener that is no bean goes by its simple name, and hears every event', async () => {
  const instance = { onApplicationEvent: (event) => println(event.constructor.name) };
  const trace = await run({ listeners: [{ type: { name: 'com.shop.App$Audit' }, instance }] });
  expect(labels(trace)[1]).toBe('Audit.onApplicationEvent(ApplicationStartingEvent)');
  expect(logs(trace)).toHaveLength(10);
});

test('an unmet dependency can be replaced by another', async () => {
  const user = bean('user', { parameters: [{ type: 'missing' }] });
  const replaceUnmet = (name, { type }) =>
    name + type === 'usermissing' ? { type: 'spare' } : undefined;
  const trace = await run({ sources: [user, bean('spare')] }, { replaceUnmet });
  expect([labels(trace).slice(4, 6), trace.outcome.kind]).toEqual([
    ['new spare', 'new user'],
    'ready',
  ]);
});
