import {
  Async,
  Autowired,
  Bean,
  Cacheable,
  CacheManager,
  Component,
  ConcurrentMapCacheManager,
  Configuration,
  EnableAsync,
  EnableCaching,
  Lazy,
  Order,
  Ordered,
  PostConstruct,
  println,
  Qualifier,
  Scope,
  type BeanPostProcessor,
  type CommandLineRunner,
  type PriorityOrdered,
} from 'boot-order';
import { expect, test } from 'vitest';
import { failure, labels, logs, start, story } from '../../dev/testing/traces';

@Component
class Target {
  @PostConstruct init() {}
}

test('returning null keeps the bean, and keeps it from later processors', async () => {
  @Component
  class First implements BeanPostProcessor, Ordered {
    getOrder = () => 1;
    postProcessBeforeInitialization = () => null;
    postProcessAfterInitialization = () => null;
  }
  @Component
  class Second implements BeanPostProcessor {
    postProcessAfterInitialization(bean, name) {
      println(name);
      return bean;
    }
  }
  const trace = await start([First, Second, Target], {}, (context) =>
    println(`${context.getBean(Target) instanceof Target}`),
  );
  expect(story(trace)).toEqual(['log: true']);
});

test("while processors are created, @PostConstruct has its rank's place among them", async () => {
  const processor = (name, order) => {
    @Component(name)
    class Processor implements BeanPostProcessor, PriorityOrdered {
      getOrder = () => order;
      postProcessBeforeInitialization(bean) {
        if (bean instanceof Target) println(name);
        return bean;
      }
    }
    return Object.defineProperty(Processor, 'name', { value: name });
  };
  @Component
  class Puller implements BeanPostProcessor {
    constructor(readonly target: Target) {}
  }
  const last = Ordered.LOWEST_PRECEDENCE;
  const both = [processor('above', last - 4), processor('below', last - 2), Target];
  expect(story(await start([...both, Puller]))).toEqual([
    'log: above',
    'target.init()',
    'log: below',
  ]);
  expect(story(await start(both))).toEqual(['log: above', 'log: below', 'target.init()']);
});

test('a PriorityOrdered processor is created before injection works', async () => {
  class Early implements BeanPostProcessor, PriorityOrdered {
    getOrder = () => 0;
  }
  @Component
  class ByField extends Early {
    @Autowired target: Target;
  }
  @Component
  class ByConstructor extends Early {
    constructor(readonly target: Target) {
      super();
    }
  }
  const byField = await start([ByField, Target], {}, (context) =>
    println(`${context.getBean(ByField).target}`),
  );
  expect(logs(byField)).toEqual(['null']);
  expect(failure(await start([ByConstructor, Target])).at(-1)).toBe(
    'NoSuchMethodException: It is created before injection works',
  );
});

test("behind a proxy, a runner's @Order beats its getOrder()", async () => {
  @Configuration
  @EnableCaching
  class Caching {
    @Bean cacheManager(): CacheManager {
      return new ConcurrentMapCacheManager();
    }
  }
  @Component
  @Order(1)
  class Torn implements CommandLineRunner, Ordered {
    getOrder = () => 3;
    @Cacheable('x') cached() {}
    run() {}
  }
  @Component
  @Order(2)
  class Plain implements CommandLineRunner {
    run() {}
  }
  expect(story(await start([Torn, Plain]))).toEqual(['plain.run()', 'torn.run()']);
  expect(story(await start([Torn, Plain, Caching]))).toEqual(['torn.run()', 'plain.run()']);
});

test('a bean whose cycle surfaces unwrapped is skipped, and startup goes on', async () => {
  @Configuration
  @EnableAsync
  class Enabled {}
  @Component
  class Deferred {
    @Autowired peer: Peer;
    @Async work() {}
  }
  @Component
  @Lazy
  class Peer {
    @Autowired deferred: Deferred;
  }
  const args = ['--spring.main.allow-circular-references=true'];
  const trace = await start([Enabled, Deferred, Peer, Target], { args });
  expect(trace.steps.find(({ state }) => state === 'failed').bean).toBe('deferred');
  expect([story(trace), trace.outcome.kind]).toEqual([['target.init()'], 'ready']);
});

test("Boot's report on a missing bean creates the beans of that type, but not for a list", async () => {
  @Component
  @Scope('prototype')
  class Spare {}
  @Component
  class Single {
    @Autowired @Qualifier('absent') spare: Spare;
  }
  @Component
  class Many {
    @Autowired @Qualifier('absent') spares: Spare[];
  }
  expect(labels(await start([Single, Spare])).slice(-2)).toEqual([
    'ApplicationFailedEvent',
    'new spare',
  ]);
  expect(labels(await start([Many, Spare])).at(-1)).toBe('ApplicationFailedEvent');
});
