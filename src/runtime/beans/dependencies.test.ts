import {
  AopUtils,
  Autowired,
  Bean,
  Component,
  Configuration,
  DependsOn,
  Lazy,
  Order,
  PostConstruct,
  Primary,
  println,
  Qualifier,
  runApplication,
  Scope,
  simulate,
  Value,
  type ApplicationArguments,
  type ApplicationContext,
  type ApplicationContextAware,
  type BeanPostProcessor,
  type Environment,
  type Lifecycle,
  type ObjectProvider,
  type SmartLifecycle,
} from 'boot-order';
import { describe, expect, test } from 'vitest';
import { failure, labels, logs, refusal, start, story } from '../../dev/testing/traces';

interface Store {
  id(): string;
}

@Component
class Disk implements Store {
  id = () => 'disk';
}

@Component
@Order(1)
class Memory implements Store {
  id = () => 'memory';
}

describe('a dependency that cannot be met names the path to it', () => {
  test('missing', async () => {
    @Component
    class Checkout {
      constructor(readonly prices: Prices) {}
    }
    @Component
    class Prices {
      @Autowired store: Store;
    }
    expect(failure(await start([Checkout, Prices]))).toEqual([
      'UnsatisfiedDependencyException: Cannot create checkout: nothing to inject as prices',
      'UnsatisfiedDependencyException: Cannot create prices: nothing to inject as store',
      'NoSuchBeanDefinitionException: There is no bean of type Store',
    ]);
  });

  test('ambiguous', async () => {
    @Component
    class Prices {
      @Autowired store: Store;
    }
    expect(failure(await start([Prices, Disk, Memory])).at(-1)).toBe(
      'NoUniqueBeanDefinitionException: 2 beans are of type Store: disk, memory',
    );
  });

  test('circular', async () => {
    @Component
    class A {
      @Autowired b: B;
    }
    @Component
    class B {
      @Autowired c: C;
    }
    @Component
    class C {
      @Autowired b: B;
    }
    expect(failure(await start([A, B, C])).at(-1)).toBe(
      'BeanCurrentlyInCreationException: Cannot create b: it is part of the cycle b -> c -> b',
    );
  });

  test('@DependsOn a missing bean', async () => {
    @Component
    @DependsOn('flyway')
    class A {}
    expect(failure(await start([A]))).toEqual([
      'BeanCreationException: Cannot create a: @DependsOn("flyway") is not met',
      'NoSuchBeanDefinitionException: There is no bean named flyway',
    ]);
  });

  test('@DependsOn in a circle', async () => {
    @Component
    @DependsOn('b')
    class A {}
    @Component
    @DependsOn('c')
    class B {}
    @Component
    @DependsOn('a')
    class C {}
    expect(failure(await start([A, B, C]))).toEqual([
      'BeanCreationException: Cannot create c: it and a depend on each other',
    ]);
  });
});

test('a name, a qualifier or @Primary chooses between beans', async () => {
  @Component
  @Primary
  @Qualifier('remote')
  class Cloud implements Store {
    id = () => 'cloud';
  }
  @Component
  class User {
    @Autowired disk: Store;
    @Autowired @Qualifier('memory') named: Store;
    @PostConstruct init() {
      println(`${this.disk.id()} ${this.named.id()}`);
    }
  }
  @Component
  class Remote {
    @Autowired @Qualifier('remote') store: Store;
    @PostConstruct init() {
      println(this.store.id());
    }
  }
  expect(logs(await start([User, Disk, Memory]))).toEqual(['disk memory']);
  expect(logs(await start([User, Remote, Disk, Memory, Cloud]))).toEqual(['cloud', 'cloud memory']);
});

test('a list is sorted by order, and may be empty only in a constructor', async () => {
  @Component
  class All {
    constructor(stores: Store[]) {
      println(`[${stores.map((store) => store.id())}]`);
    }
  }
  @Component
  class Field {
    @Autowired stores: Store[];
  }
  expect(logs(await start([All, Disk, Memory]))).toEqual(['[memory,disk]']);
  expect(logs(await start([All]))).toEqual(['[]']);
  expect(failure(await start([Field])).at(-1)).toContain('NoSuchBeanDefinitionException');
});

test('an optional dependency that is absent leaves the field and skips the setter', async () => {
  @Component
  class User {
    @Autowired({ required: false }) fallback: Store = new Disk();
    constructor(store?: Store) {
      println(`${store}`);
    }
    @Autowired({ required: false }) setStore(store: Store) {
      println(`set ${store}`);
    }
    @PostConstruct init() {
      println(this.fallback.id());
    }
  }
  expect(logs(await start([User]))).toEqual(['null', 'disk']);
});

test('a provider and a lazy dependency create nothing until they are used', async () => {
  @Component
  @Lazy
  class Slow {
    id() {
      return 'slow';
    }
  }
  @Component
  class User {
    constructor(lazy: Lazy<Slow>, stores: ObjectProvider<Store>, slow: ObjectProvider<Slow>) {
      println(
        `${AopUtils.isAopProxy(lazy)} ${stores.getIfAvailable()} [${stores.orderedStream()}]`,
      );
      println(lazy.id());
      println(`${slow.getObject().id()} ${slow.orderedStream().length}`);
    }
  }
  expect(labels(await start([User, Slow])).slice(4, 9)).toEqual([
    'new user',
    'log: true null []',
    'new slow',
    'log: slow',
    'log: slow 1',
  ]);
});

test('a field that worked for an earlier instance is tried twice', async () => {
  let made = 0;
  @Component
  @Scope('prototype')
  class Ticket {
    constructor() {
      println(`ticket ${++made}`);
      if (made === 2) throw new Error('sold out');
    }
  }
  @Component
  @Scope('prototype')
  class Visitor {
    @Autowired ticket: Ticket;
  }
  const trace = await start([Ticket, Visitor], {}, (context) => {
    context.getBean(Visitor);
    context.getBean(Visitor);
  });
  expect([logs(trace), failure(trace)]).toEqual([['ticket 1', 'ticket 2', 'ticket 3'], []]);
});

describe('a bean that is made at the second attempt', () => {
  let attempts;
  @Component
  class Queue implements SmartLifecycle {
    isRunning = () => true;
    start() {}
    stop() {}
  }
  @Lazy
  class Consumer implements Lifecycle {
    isRunning = () => true;
    start() {}
    stop() {}
    @PostConstruct init() {
      if (attempts++ === 0) throw new Error('not yet');
    }
  }
  @Component('flaky')
  @Lazy
  class ByConstructor extends Consumer {
    constructor(readonly queue: Queue) {
      super();
    }
  }
  @Component('flaky')
  @Lazy
  class ByField extends Consumer {
    @Autowired queue: Queue;
  }
  @Component('flaky')
  @Lazy
  class BySetter extends Consumer {
    @Autowired setQueue(queue: Queue) {
      println(queue.constructor.name);
    }
  }

  test.each([ByConstructor, ByField, BySetter].map((type) => [type.name, type]))(
    'no longer stops ahead of what it needs: %s',
    async (_, type) => {
      attempts = 0;
      const trace = await start([Queue, type], {}, (context) => {
        expect(() => context.getBean(type)).toThrow('init() threw');
        context.getBean(type);
        return context.stop();
      });
      expect(story(trace).slice(-2)).toEqual(['queue.stop()', 'flaky.stop()']);
    },
  );
});

test('on Boot 4 a provider keeps a singleton, unless it got it before the singletons were due', async () => {
  class User {
    constructor(readonly disks: ObjectProvider<Disk>) {
      disks.getObject();
    }
  }
  @Component('user')
  class Early extends User implements BeanPostProcessor {}
  @Component('user')
  class Late extends User {}
  async function disksMade(type, boot) {
    const trace = await start([Disk, type], { boot }, async (context) => {
      const user = context.getBean(type);
      await context.close();
      user.disks.getObject();
    });
    return labels(trace).filter((label) => label === 'new disk').length;
  }
  expect(await disksMade(Late, '4.2')).toBe(1);
  expect(await disksMade(Early, '4.2')).toBe(2);
  expect(await disksMade(Late, '3.5')).toBe(2);
});

test("a class whose name only contains the context's is a bean like any other", async () => {
  @Component
  @Lazy
  class ApplicationContextHolder {}
  @Component
  @Lazy
  class MyApplicationContext {}
  @Component
  class User {
    constructor(
      readonly holder: ApplicationContextHolder,
      readonly mine: MyApplicationContext,
    ) {}
  }
  const trace = await start([ApplicationContextHolder, MyApplicationContext, User]);
  expect(labels(trace).filter((label) => label.startsWith('new '))).toEqual([
    'new applicationContextHolder',
    'new myApplicationContext',
    'new user',
  ]);
});

// Each expectation is what Spring Boot 4.2.0 and 3.5.16 do with a double or a boolean.
test.each([
  ['size', ' 1 000 ', 1000],
  ['size', '1.5', 1.5],
  ['size', '10s', 'NumberFormatException'],
  ['size', ' ', 'NumberFormatException'],
  ['on', ' OFF ', false],
  ['on', 'no', false],
  ['on', '0', false],
  ['on', 'maybe', 'IllegalArgumentException'],
  ['on', 'not', 'IllegalArgumentException'],
  ['on', '10', 'IllegalArgumentException'],
  ['on', '', 'IllegalArgumentException'],
])('@Value converts %s="%s" to %s', async (key, text, expected) => {
  @Component
  class Settings {
    @Value('${size:0}') size: number;
    @Value('${on:true}') on: boolean;
    @PostConstruct init() {
      println(JSON.stringify(this[key]));
    }
  }
  const trace = await start([Settings], { properties: { [key]: text } });
  if (typeof expected !== 'string') return expect(logs(trace)).toEqual([`${expected}`]);
  const problem = `"${text}" is not a ${key === 'on' ? 'Boolean' : 'Number'}`;
  expect(failure(trace)).toEqual([
    `UnsatisfiedDependencyException: Cannot create settings: nothing to inject as ${key}`,
    `TypeMismatchException: ${problem}`,
    `${expected}: ${problem}`,
  ]);
});

test('@Value takes the command line over properties, and a default last', async () => {
  @Component
  class Settings {
    @Value('${host}:${port:80}') address: string;
    @Value('${size}') size: number;
    @Value('${on:yes}') on: boolean;
    constructor(environment: Environment, args: ApplicationArguments) {
      println(`${environment.getProperty('host')} ${args.getSourceArgs().length}`);
    }
    @PostConstruct init() {
      println(JSON.stringify([this.address, this.size, this.on]));
    }
  }
  const options = { args: ['--host=a', '--host=b'], properties: { host: 'file', size: '3' } };
  expect(logs(await start([Settings], options))).toEqual(['a,b 2', '["a,b:80",3,true]']);
  expect(failure(await start([Settings]))).toEqual([
    'BeanCreationException: Cannot create settings: its initialisation failed',
    'PlaceholderResolutionException: The property host is not set',
  ]);
});

test('only in a @Configuration class does a @Bean method give the singleton', async () => {
  class Base {
    @Bean user(): Store {
      println(`${this.pool() === this.pool()}`);
      return new Disk();
    }
    @Bean pool(): Store {
      return new Disk();
    }
  }
  @Configuration
  class Full extends Base {}
  @Component
  class Lite extends Base {}
  expect(logs(await start([Full]))).toEqual(['true']);
  expect(logs(await start([Lite]))).toEqual(['false']);
});

test('getBean finds by class or name, and makes a prototype each time', async () => {
  @Component
  @Scope('prototype')
  class Job {}
  const trace = await start([Job, Disk], {}, async (context) => {
    println(`${context.getBean(Disk) === context.getBean('disk')}`);
    println(`${context.getBean(Job) === context.getBean(Job)}`);
    await context.close();
    context.getBean(Disk);
  });
  expect(logs(trace)).toEqual(['true', 'false']);
  expect(failure(trace)).toEqual([
    'IllegalStateException: The context is closed or not yet refreshed',
  ]);
});

describe('a bean that cannot be made says why', () => {
  test('a field read in the constructor is null', async () => {
    @Component
    class Early {
      @Autowired disk: Disk;
      constructor() {
        this.disk.id();
      }
    }
    expect(failure(await start([Early, Disk]))).toEqual([
      'BeanCreationException: Cannot create early: its constructor threw',
      'BeanInstantiationException: No Early made',
      expect.stringMatching(/^NullPointerException: /),
    ]);
  });

  test('a @Bean method throws something that is no exception', async () => {
    @Configuration
    class Config {
      @Bean store(): Store {
        throw 'text';
      }
    }
    expect(failure(await start([Config]))).toEqual([
      'BeanCreationException: Cannot create store: store() threw',
      'BeanInstantiationException: No Store made',
      'RuntimeException: text',
    ]);
  });

  test("a constructor's property is not set", async () => {
    const parameters = [{ type: 'String', value: '${host}' }];
    const client = { name: 'client', type: { name: 'Client' }, parameters, create: () => ({}) };
    expect(failure(await simulate(() => runApplication({ sources: [client] })))).toEqual([
      'BeanCreationException: Cannot create client: an unexpected exception',
      'PlaceholderResolutionException: The property host is not set',
    ]);
  });

  test('an Aware setter asks for a bean that fails', async () => {
    @Component
    @Lazy
    class Broken {
      constructor() {
        throw new Error('boom');
      }
    }
    @Component
    class Asker implements ApplicationContextAware {
      setApplicationContext(context: ApplicationContext) {
        context.getBean(Broken);
      }
    }
    expect(failure(await start([Asker, Broken])).slice(0, 2)).toEqual([
      'BeanCreationException: Cannot create asker: its initialisation failed',
      'BeanCreationException: Cannot create broken: its constructor threw',
    ]);
  });

  test('the init method does not exist', async () => {
    @Configuration
    class Config {
      @Bean({ initMethod: 'open' }) store(): Disk {
        return new Disk();
      }
    }
    expect(failure(await start([Config])).at(-1)).toBe(
      'BeanDefinitionValidationException: Disk has no method open()',
    );
  });

  test('two beans have one name', async () => {
    @Component('disk')
    class Other {}
    @Configuration
    class Config {
      @Bean disk(): Memory {
        return new Memory();
      }
    }
    expect(failure(await start([Disk, Other]))).toEqual([
      'BeanDefinitionStoreException: The scan failed',
      'ConflictingBeanDefinitionException: Two scanned classes are named disk',
    ]);
    expect(failure(await start([Disk, Config]))).toEqual([
      'BeanDefinitionOverrideException: Two beans are named disk',
    ]);
  });

  test('a @Bean method returns no object', async () => {
    @Configuration
    class Config {
      @Bean size(): number {
        return 3;
      }
    }
    expect(refusal(await start([Config]))).toBe(
      'size() must return an object to be modelled as a bean.',
    );
  });
});
