import { describe, expect, test } from 'vitest';
import { logs, NON_WEB } from '../../dev/testing/traces';
import { runApplication } from '../boot/application';
import { simulate } from '../boot/simulate';
import { Environment } from '../environment/environment';
import { withPlaceholders } from '../environment/placeholders';
import { println } from './console';
import { Exception } from './exceptions';

// What only compiled Java asks of the runtime, tried on plain definitions.

function bean(name, type = {}, methods = {}, more = {}) {
  return { name, type: { name, ...type }, create: () => ({ ...methods }), ...more };
}

const started = (application, then = () => {}, options = {}) =>
  simulate(
    async (args) => then(await runApplication({ ...NON_WEB, ...application }, args)),
    options,
  );

test('a setter is called with null only for a nullable parameter, and a conversion may be a task', async () => {
  const missing = { type: 'Missing', optional: true };
  function* convert(resolved) {
    return yield `${resolved} converted`;
  }
  const setters = [
    { method: 'skipped', parameters: [missing] },
    {
      method: 'called',
      parameters: [
        { ...missing, nullable: true },
        { ...missing, convert },
      ],
    },
  ];
  const print = (...args) => println(JSON.stringify(args));
  const trace = await started({
    sources: [bean('user', { hierarchy: [{ setters }] }, { skipped: print, called: print })],
  });
  expect(logs(trace)).toEqual(['[null,"null converted"]']);
});

test('caching goes around a transaction, and the proxy equals only itself', async () => {
  const around = (name) => ({
    *find(call, args) {
      println(`${name} ${args}`);
      return yield call();
    },
  });
  const type = { caching: around('cache'), transactional: around('transaction') };
  const sources = [bean('shop', type, { find: (id) => id + 1 }, { enables: ['caching'] })];
  const trace = await started({ sources }, (context) => {
    const shop = context.getBean('shop');
    println(`${shop.find(1)} ${shop['equals(Object)'](shop)} ${shop['equals(Object)']({})}`);
  });
  expect(logs(trace)).toEqual(['cache 1', 'transaction 1', '2 true false']);
});

test("a profile's file beats application.properties and earlier profiles, but not the command line", async () => {
  const profileProperties = {
    a: { x: 'a', y: 'a', z: 'a' },
    b: { y: 'b' },
    default: { x: 'default' },
  };
  const print = (context) =>
    println([...'xyz'].map((key) => context.getEnvironment().getProperty(key)).join());
  const properties = { x: 'file', y: 'file' };
  const args = ['--spring.profiles.active=a,b', '--z=line'];
  expect(logs(await started({ profileProperties }, print, { properties, args }))).toEqual([
    'a,b,line',
  ]);
  expect(logs(await started({ profileProperties }, print, { properties }))).toEqual([
    'default,file,',
  ]);
});

test('only a canonical name finds other spellings', () => {
  const environment = new Environment({ 'shop.maxSize': '1', 'shop.min-size': '2' });
  const names = ['shop.max-size', 'shop.max_size', 'shop.minSize', 'shop.minsize'];
  expect(names.map((name) => environment.getProperty(name))).toEqual(['1', null, null, '2']);
});

test.each([
  [{}, '8080'],
  [{ 'server.port': '9000' }, '9000'],
  [{ 'server.port': '0' }, '49152'],
])(
  'with %j, local.server.port is %s once the port is open, in the parent too',
  async (properties, port) => {
    const print = (context) =>
      println(`${context.getEnvironment().getProperty('local.server.port')}`);
    const early = bean(
      'early',
      { supertypes: ['ApplicationContextAware'] },
      { setApplicationContext: print },
    );
    const trace = await started({ sources: [early], properties, parent: {} }, (context) =>
      [context, context.getParent()].forEach(print),
    );
    expect(logs(trace)).toEqual(['null', port, port]);
  },
);

describe("an exception has Spring's own message where that is known", () => {
  const fail = () => {
    throw new Exception('boom');
  };

  test.each([
    [
      { hierarchy: [{ postConstruct: [{ method: 'init' }] }] },
      "Error creating bean with name 'it': Invocation of init method failed",
    ],
    [{ supertypes: ['InitializingBean'] }, 'undefined'],
    [{ supertypes: ['SmartLifecycle', 'Lifecycle'] }, "Failed to start bean 'it'"],
    [{ supertypes: ['CommandLineRunner'] }, 'Failed to execute CommandLineRunner'],
    [{}, "No bean named 'other' available"],
  ])('%j', async (type, message) => {
    const methods = {
      init: fail,
      afterPropertiesSet: fail,
      start: fail,
      run: fail,
      isRunning: () => false,
    };
    const trace = await simulate(async () => {
      try {
        (await runApplication({ sources: [bean('it', type, methods)], ...NON_WEB })).getBean(
          'other',
        );
      } catch ({ detail }) {
        println(`${detail}`);
      }
    });
    expect(logs(trace)).toEqual([message]);
  });

  test('a placeholder that stands alone', () => {
    const detailOf = (text) => {
      try {
        return withPlaceholders(new Environment({ outer: '${x}' }), text);
      } catch ({ detail }) {
        return detail;
      }
    };
    expect(['${x}', 'a ${x}', '${outer}'].map(detailOf)).toEqual([
      `Could not resolve placeholder 'x' in value "\${x}"`,
      undefined,
      undefined,
    ]);
  });
});
