import {
  AopUtils,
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
  PostConstruct,
  println,
  Scope,
  type CommandLineRunner,
} from 'boot-order';
import { expect, test } from 'vitest';
import { failure, labels, logs, start } from '../../dev/testing/traces';

const CYCLES = { args: ['--spring.main.allow-circular-references=true'] };

@Configuration
@EnableCaching
@EnableAsync
class Enabled {
  @Bean cacheManager(): CacheManager {
    return new ConcurrentMapCacheManager();
  }
}

@Component
class Prices {
  currency = 'EUR';
  @Cacheable('prices') of(item: string) {
    println(`looking up ${item}`);
    return item.length;
  }
}

test('@Cacheable keeps a value for each argument, once the singletons exist', async () => {
  @Component
  class Shop implements CommandLineRunner {
    constructor(readonly prices: Prices) {}
    @PostConstruct init() {
      this.prices.of('early');
      this.prices.of('early');
    }
    run() {
      println(['tea', 'milk', 'tea'].map((item) => this.prices.of(item)).join());
    }
  }
  expect(logs(await start([Enabled, Prices, Shop]))).toEqual([
    ...['looking up early', 'looking up early'],
    ...['looking up tea', 'looking up milk', '3,4,3'],
  ]);
});

test("a proxy has the bean's class but not its fields", async () => {
  const trace = await start([Enabled, Prices], {}, (context) => {
    const prices = context.getBean(Prices);
    println(`${prices instanceof Prices} ${prices.constructor === Prices} ${prices.currency}`);
  });
  expect(logs(trace)).toEqual(['true true null']);
});

test('a lazy proxy is no promise, keeps a singleton and makes a prototype for each call', async () => {
  @Component
  @Scope('prototype')
  class Ticket {
    use() {}
  }
  class Absent {
    use() {}
  }
  @Component
  class Desk {
    @Autowired @Lazy ticket: Ticket;
    @Autowired @Lazy prices: Prices;
    @Autowired({ required: false }) @Lazy absent: Absent;
  }
  const trace = await start([Desk, Ticket, Prices], {}, async (context) => {
    const { ticket, prices, absent } = context.getBean(Desk);
    println(`${ticket.then} ${ticket[Symbol.iterator]} ${ticket.constructor.name}`);
    ticket.use();
    ticket.use();
    prices.of('tea');
    await context.close();
    prices.of('tea');
    absent.use();
  });
  expect(logs(trace)[0]).toBe('undefined undefined Object');
  expect(labels(trace).filter((label) => /new (ticket|prices)/.test(label))).toEqual([
    'new prices',
    'new ticket',
    'new ticket',
  ]);
  expect(failure(trace)).toEqual([
    'NoSuchBeanDefinitionException: There is no bean of type Absent',
  ]);
});

test('in a cycle, a caching proxy is handed out early and an async one is too late', async () => {
  interface Worker {
    work(): void;
  }
  @Component
  class Cached implements Worker {
    @Autowired peer: Peer;
    @Cacheable('x') work() {}
  }
  @Component('cached')
  class Deferred implements Worker {
    @Autowired peer: Peer;
    @Async work() {}
  }
  @Component
  class Peer {
    @Autowired cached: Worker;
  }
  @Component
  class Asker {
    constructor(readonly deferred: Deferred) {}
  }
  const cached = await start([Enabled, Cached, Peer], CYCLES, (context) => {
    const early = context.getBean(Peer).cached;
    println(`${AopUtils.isAopProxy(early)} ${early === context.getBean(Cached)}`);
  });
  expect(logs(cached)).toEqual(['true true']);
  expect(failure(await start([Enabled, Asker, Deferred, Peer], CYCLES)).at(-1)).toBe(
    'BeanCurrentlyInCreationException: Cannot create cached: peer got it before it was wrapped in a proxy',
  );
});
