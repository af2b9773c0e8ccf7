import {
  Cacheable,
  Component,
  Configuration,
  EnableCaching,
  EventListener,
  Lazy,
  Bean,
  CacheManager,
  ConcurrentMapCacheManager,
  type ApplicationListener,
  type BeanPostProcessor,
  type ContextRefreshedEvent,
} from 'boot-order';
import { expect, test } from 'vitest';
import { NON_WEB, start, story } from '../../dev/testing/traces';

class Placed {}
class Billed {}
class Mailed {}

const publish = (classes) => start(classes, {}, (context) => context.publishEvent(new Placed()));

test('what an @EventListener method returns is published before the next listener runs', async () => {
  @Component
  class Billing {
    @EventListener(Placed) placed() {
      return [new Billed(), new Mailed()];
    }
    @EventListener(Billed) billed() {
      return new Mailed();
    }
  }
  @Component
  class Journal {
    @EventListener(Placed) placed() {}
    @EventListener(Mailed) mailed() {}
  }
  expect(story(await publish([Billing, Journal]))).toEqual([
    'billing.placed(Placed)',
    'billing.billed(Billed)',
    'journal.mailed(Mailed)',
    'journal.mailed(Mailed)',
    'journal.placed(Placed)',
  ]);
});

test('what an ApplicationListener returns is no event', async () => {
  @Component
  class Billing implements ApplicationListener<Placed> {
    onApplicationEvent = () => new Billed();
    @EventListener(Billed) billed() {}
  }
  expect(story(await publish([Billing]))).toEqual(['billing.onApplicationEvent(Placed)']);
});

test('only the @EventListener methods of one bean are tied', async () => {
  @Component
  class Billing implements ApplicationListener<Placed> {
    onApplicationEvent() {}
    @EventListener(Placed) charge() {}
    @EventListener(Placed) invoice() {}
  }
  @Component
  class Journal {
    @EventListener(Placed) note() {}
  }
  const { steps } = await publish([Billing, Journal]);
  const heard = steps.filter(({ kind, event }) => kind === 'hook' && event === 'Placed');
  expect(heard.map(({ method, tie }) => [method, tie?.member])).toEqual([
    ['onApplicationEvent', undefined],
    ['charge', 0],
    ['invoice', 1],
    ['note', undefined],
  ]);
});

test('a lazy listener that names no event is created for the first one', async () => {
  @Component
  @Lazy
  class Raw implements ApplicationListener {
    onApplicationEvent() {}
  }
  const trace = await start([Raw], NON_WEB);
  expect(story(trace)[0]).toBe('raw.onApplicationEvent(ContextRefreshedEvent)');
});

test('a listener that is proxied before there is a multicaster hears an event once', async () => {
  @Configuration
  @EnableCaching
  class Caching {
    @Bean cacheManager(): CacheManager {
      return new ConcurrentMapCacheManager();
    }
  }
  @Component
  class Prices implements ApplicationListener<ContextRefreshedEvent> {
    onApplicationEvent() {}
    @Cacheable('prices') get() {}
  }
  @Component
  class Puller implements BeanPostProcessor {
    constructor(readonly prices: Prices) {}
  }
  expect(story(await start([Caching, Prices, Puller]))).toEqual([
    'prices.onApplicationEvent(ContextRefreshedEvent)',
  ]);
});
