# The examples of commit 0f11c6d, and what its runtime gave for them.
all-seven:
  source: |
    import {
      Bean,
      Component,
      ContextRefreshedEvent,
      EventListener,
      Order,
      PostConstruct,
      SpringApplication,
      SpringBootApplication,
      type ApplicationRunner,
      type CommandLineRunner,
      type Environment,
      type InitializingBean,
    } from 'boot-order';

    class Cache implements InitializingBean {
      constructor(readonly environment: Environment) {} // 1

      @PostConstruct
      load(): void {} // 2

      afterPropertiesSet(): void {} // 3

      open(): void {} // 4

      @EventListener(ContextRefreshedEvent)
      warmUp(): void {} // 5
    }

    @Component
    @Order(1)
    class Importer implements CommandLineRunner {
      run(): void {} // 6
    }

    @Component
    @Order(2)
    class Reporter implements ApplicationRunner {
      run(): void {} // 7
    }

    @SpringBootApplication
    class App {
      @Bean({ initMethod: 'open' })
      cache(environment: Environment): Cache {
        return new Cache(environment);
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Importer, Reporter, App], args);
    }
  result: |
    importer.constructor
    reporter.constructor
    cache.cache
    cache.load
    cache.afterPropertiesSet
    cache.open
    port opens
    cache.warmUp
    importer.run
    reporter.run
    ready
all-seven-prototype:
  source: |
    import {
      Bean,
      PostConstruct,
      PreDestroy,
      Scope,
      SpringApplication,
      SpringBootApplication,
      type InitializingBean,
    } from 'boot-order';

    class Report implements InitializingBean {
      @PostConstruct
      load(): void {}

      afterPropertiesSet(): void {}

      open(): void {}

      @PreDestroy
      discard(): void {}
    }

    @SpringBootApplication
    class App {
      @Bean({ initMethod: 'open' })
      @Scope('prototype')
      report(): Report {
        return new Report();
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([App], args);
      context.getBean(Report);
      context.getBean(Report);
      await context.close();
    }
  result: |
    port opens
    report.report
    report.load
    report.afterPropertiesSet
    report.open
    report.report
    report.load
    report.afterPropertiesSet
    report.open
    port closes
    exited
all-seven-same-method:
  source: |
    import {
      Bean,
      PostConstruct,
      SpringApplication,
      SpringBootApplication,
      type InitializingBean,
    } from 'boot-order';

    class Cache implements InitializingBean {
      @PostConstruct
      afterPropertiesSet(): void {
        console.log('Loaded');
      }
    }

    @SpringBootApplication
    class App {
      @Bean({ initMethod: 'afterPropertiesSet' })
      cache(): Cache {
        return new Cache();
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([App], args);
    }
  result: |
    cache.cache
    cache.afterPropertiesSet
    log: Loaded
    port opens
    ready
application-ready-event:
  source: |
    import {
      ApplicationReadyEvent,
      Component,
      EventListener,
      SpringApplication,
      type ApplicationAvailability,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Discovery {
      constructor(private readonly state: ApplicationAvailability) {}

      @EventListener(ApplicationReadyEvent)
      register(): void {
        console.log('Registered with discovery');
        console.log(`Readiness: ${this.state.getReadinessState()}`);
      }
    }

    @Component
    class Importer implements CommandLineRunner {
      run(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Discovery, Importer], args);
    }
  result: |
    discovery.constructor
    importer.constructor
    port opens
    importer.run
    discovery.register
    log: Registered with discovery
    log: Readiness: REFUSING_TRAFFIC
    ready
application-ready-event-async:
  source: |
    import {
      ApplicationReadyEvent,
      Async,
      Component,
      EnableAsync,
      EventListener,
      SpringApplication,
      SpringBootApplication,
      Thread,
    } from 'boot-order';

    @Component
    class Thumbnails {
      @Async
      @EventListener(ApplicationReadyEvent)
      async render(): Promise<void> {
        await Thread.sleep(800);
        console.log('Thumbnails rendered');
      }
    }

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Thumbnails, App], args);
    }
  result: |
    thumbnails.constructor
    port opens
    thumbnails.render
    log: Thumbnails rendered
    ready
application-runner:
  source: |
    import {
      Component,
      SpringApplication,
      type ApplicationArguments,
      type ApplicationRunner,
    } from 'boot-order';

    @Component
    class Importer implements ApplicationRunner {
      run(args: ApplicationArguments): void {
        for (const name of args.getOptionNames().sort()) {
          console.log(`${name}:`, args.getOptionValues(name));
        }
        console.log('Non-options:', args.getNonOptionArgs());
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Importer], args);
    }
  args:
    - --region=eu
    - --region=us
    - --note=two words
    - --dry-run
    - -v
    - prices.csv
  result: |
    importer.constructor
    port opens
    importer.run
    log: dry-run: []
    log: note: [two words]
    log: region: [eu, us]
    log: Non-options: [-v, prices.csv]
    ready
application-runner-no-value:
  source: |
    import {
      Component,
      SpringApplication,
      type ApplicationArguments,
      type ApplicationRunner,
    } from 'boot-order';

    @Component
    class Importer implements ApplicationRunner {
      run(args: ApplicationArguments): void {
        console.log('file:', args.getOptionValues('file'));
        console.log('region:', args.getOptionValues('region'));
        console.log('Non-options:', args.getNonOptionArgs());
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Importer], args);
    }
  args:
    - --file
    - prices.csv
  result: |
    importer.constructor
    port opens
    importer.run
    log: file: []
    log: region: null
    log: Non-options: [prices.csv]
    ready
application-runner-warm-up:
  source: |
    import {
      Bean,
      Cacheable,
      CacheManager,
      Component,
      ConcurrentMapCacheManager,
      EnableCaching,
      SpringApplication,
      SpringBootApplication,
      type ApplicationRunner,
    } from 'boot-order';

    @Component
    class PriceCache {
      @Cacheable('prices')
      priceOf(product: string): number {
        console.log(`Looking up ${product}`);
        return 4;
      }
    }

    @Component
    class WarmUp implements ApplicationRunner {
      constructor(private readonly prices: PriceCache) {}

      run(): void {
        this.prices.priceOf('tea');
      }
    }

    @SpringBootApplication
    @EnableCaching
    class App {
      @Bean
      cacheManager(): CacheManager {
        return new ConcurrentMapCacheManager();
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [PriceCache, WarmUp, App],
        args,
      );
      const price = context.getBean(PriceCache).priceOf('tea');
      console.log(`Tea costs ${price}`);
    }
  result: |
    priceCache.constructor
    warmUp.constructor
    cacheManager.cacheManager
    port opens
    warmUp.run
    log: Looking up tea
    log: Tea costs 4
    ready
application-started-event:
  source: |
    import {
      ApplicationStartedEvent,
      Component,
      EventListener,
      Order,
      Ordered,
      SpringApplication,
      type ApplicationAvailability,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class StartupLog {
      constructor(private readonly state: ApplicationAvailability) {}

      @EventListener(ApplicationStartedEvent)
      report(): void {
        console.log(`Liveness: ${this.state.getLivenessState()}`);
        console.log(`Readiness: ${this.state.getReadinessState()}`);
      }
    }

    @Component
    @Order(Ordered.HIGHEST_PRECEDENCE)
    class Importer implements CommandLineRunner {
      run(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([StartupLog, Importer], args);
    }
  result: |
    importer.constructor
    startupLog.constructor
    port opens
    startupLog.report
    log: Liveness: BROKEN
    log: Readiness: REFUSING_TRAFFIC
    importer.run
    ready
bean-order-depends-on:
  source: |
    import {
      Component,
      DependsOn,
      PostConstruct,
      PreDestroy,
      SpringApplication,
    } from 'boot-order';

    @Component
    @DependsOn('tunnel')
    class Ledger {
      @PostConstruct
      connect(): void {}

      @PreDestroy
      disconnect(): void {}
    }

    @Component
    class Tunnel {
      @PostConstruct
      open(): void {}

      @PreDestroy
      close(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([Ledger, Tunnel], args);
      await context.close();
    }
  result: |
    tunnel.constructor
    tunnel.open
    ledger.constructor
    ledger.connect
    port opens
    port closes
    ledger.disconnect
    tunnel.close
    exited
bean-order-lazy:
  source: |
    import {
      Component,
      Lazy,
      PostConstruct,
      Scope,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Checkout {
      constructor(taxRates: TaxRates) {}
    }

    @Component
    @Lazy
    class TaxRates {}

    @Component
    @Lazy
    class Reports {
      @PostConstruct
      load(): void {}
    }

    @Component
    @Scope('prototype')
    class Basket {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [Basket, Checkout, Reports, TaxRates],
        args,
      );
    }
  result: |
    taxRates.constructor
    checkout.constructor
    port opens
    ready
bean-order-post-processor:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
      type BeanPostProcessor,
    } from 'boot-order';

    @Component
    class Checkout {
      @PostConstruct
      load(): void {}
    }

    @Component
    class Metrics {}

    @Component
    class Timing implements BeanPostProcessor {
      constructor(metrics: Metrics) {}

      postProcessAfterInitialization(bean: object, name: string): object {
        if (bean instanceof Checkout) console.log('Timing checkout');
        if (bean instanceof Metrics) console.log('Timing metrics');
        return bean;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout, Metrics, Timing], args);
    }
  result: |
    metrics.constructor
    timing.constructor
    checkout.constructor
    checkout.load
    log: Timing checkout
    port opens
    ready
bean-order-registration:
  source: |
    import {
      Bean,
      Component,
      PostConstruct,
      SpringApplication,
      SpringBootApplication,
    } from 'boot-order';

    @Component
    class Mailer {}

    @Component
    class Checkout {
      constructor(taxRates: TaxRates) {}
    }

    @Component
    class TaxRates {
      @PostConstruct
      load(): void {}
    }

    @Component
    class Audit {}

    class Pool {}

    @SpringBootApplication
    class App {
      @Bean
      writePool(): Pool {
        return new Pool();
      }

      @Bean
      readPool(): Pool {
        return new Pool();
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [Mailer, Checkout, TaxRates, Audit, App],
        args,
      );
    }
  result: |
    audit.constructor
    taxRates.constructor
    taxRates.load
    checkout.constructor
    mailer.constructor
    writePool.writePool
    readPool.readPool
    port opens
    ready
bean-order-scheduled:
  source: |
    import {
      Component,
      EnableScheduling,
      Scheduled,
      SpringApplication,
      SpringBootApplication,
      Thread,
      type CommandLineRunner,
      type SmartInitializingSingleton,
    } from 'boot-order';

    @Component
    class PriceExport {
      @Scheduled({ fixedDelay: 1000 })
      send(): void {}
    }

    @Component
    class PriceImport implements CommandLineRunner {
      async run(): Promise<void> {
        await Thread.sleep(600);
        console.log('Prices imported');
      }
    }

    @Component
    class SearchIndex implements SmartInitializingSingleton {
      async afterSingletonsInstantiated(): Promise<void> {
        await Thread.sleep(300);
        console.log('Index built');
      }
    }

    @SpringBootApplication
    @EnableScheduling
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [App, PriceExport, PriceImport, SearchIndex],
        args,
      );
    }
  args:
    - --spring.main.web-application-type=none
  result: |
    priceExport.constructor
    priceImport.constructor
    searchIndex.constructor
    searchIndex.afterSingletonsInstantiated
    log: Index built
    priceImport.run
    priceExport.send
    log: Prices imported
    ready
choose-before-another-bean:
  source: |
    import {
      Component,
      DependsOn,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    @DependsOn('schema')
    class Orders {
      @PostConstruct
      load(): void {
        console.log('Reading the orders table');
      }
    }

    @Component
    class Schema {
      @PostConstruct
      migrate(): void {
        console.log('Creating the orders table');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Orders, Schema], args);
    }
  result: |
    schema.constructor
    schema.migrate
    log: Creating the orders table
    orders.constructor
    orders.load
    log: Reading the orders table
    port opens
    ready
choose-before-port:
  source: |
    import {
      Component,
      type SmartInitializingSingleton,
      SpringApplication,
    } from 'boot-order';

    @Component
    class PriceCache {
      fill(): void {
        console.log('Cached 3 prices');
      }
    }

    @Component
    class WarmUp implements SmartInitializingSingleton {
      constructor(private readonly prices: PriceCache) {}

      afterSingletonsInstantiated(): void {
        this.prices.fill();
      }
    }

    @Component
    class Zones {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, WarmUp, Zones], args);
    }
  result: |
    priceCache.constructor
    warmUp.constructor
    zones.constructor
    warmUp.afterSingletonsInstantiated
    log: Cached 3 prices
    port opens
    ready
circular-dependency-broken:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
      type Lazy,
    } from 'boot-order';

    @Component
    class PriceCache {
      constructor(private readonly loader: Lazy<PriceLoader>) {}

      @PostConstruct
      fill(): void {
        this.loader.load();
      }

      put(product: string): void {
        console.log(`Cached ${product}`);
      }
    }

    @Component
    class PriceLoader {
      constructor(private readonly cache: PriceCache) {}

      load(): void {
        this.cache.put('tea');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, PriceLoader], args);
    }
  result: |
    priceCache.constructor
    priceCache.fill
    failed
circular-dependency-fixed:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class PriceCache {
      put(product: string): void {
        console.log(`Cached ${product}`);
      }
    }

    @Component
    class PriceLoader {
      constructor(private readonly cache: PriceCache) {}

      @PostConstruct
      load(): void {
        this.cache.put('tea');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, PriceLoader], args);
    }
  result: |
    priceCache.constructor
    priceLoader.constructor
    priceLoader.load
    log: Cached tea
    port opens
    ready
command-line-runner:
  source: |
    import {
      Component,
      SpringApplication,
      WebApplicationType,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Importer implements CommandLineRunner {
      run(args: string[]): void {
        for (const arg of args) {
          console.log(`Argument: ${arg}`);
        }
      }
    }

    export async function main(args: string[]): Promise<void> {
      const application = new SpringApplication([Importer]);
      application.setWebApplicationType(WebApplicationType.NONE);
      await application.run(args);
    }
  args:
    - --dry-run
    - prices.csv
    - new stock.csv
  result: |
    importer.constructor
    importer.run
    log: Argument: --dry-run
    log: Argument: prices.csv
    log: Argument: new stock.csv
    exited
command-line-runner-order:
  source: |
    import {
      Bean,
      Component,
      Order,
      Ordered,
      SpringApplication,
      SpringBootApplication,
      type ApplicationRunner,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Announce implements CommandLineRunner {
      run(): void {}
    }

    @Component
    @Order(3)
    class Reindex implements CommandLineRunner {
      run(): void {}
    }

    @Component
    class Seed implements ApplicationRunner, Ordered {
      getOrder(): number {
        return 2;
      }

      run(): void {}
    }

    @SpringBootApplication
    class App {
      @Bean
      @Order(1)
      migrate(): CommandLineRunner {
        return { run: () => console.log('Schema migrated') };
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Announce, Reindex, Seed, App], args);
    }
  result: |
    announce.constructor
    reindex.constructor
    seed.constructor
    migrate.migrate
    port opens
    migrate.run
    log: Schema migrated
    seed.run
    reindex.run
    announce.run
    ready
command-line-runner-throws:
  source: |
    import {
      Component,
      IllegalStateException,
      Order,
      SpringApplication,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    @Order(1)
    class Importer implements CommandLineRunner {
      run(): void {
        throw new IllegalStateException('prices.csv is empty');
      }
    }

    @Component
    @Order(2)
    class Reindex implements CommandLineRunner {
      run(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Importer, Reindex], args);
    }
  result: |
    importer.constructor
    reindex.constructor
    port opens
    importer.run
    port closes
    failed
constructor-injection:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Checkout {
      constructor(private readonly taxRates: TaxRates) {
        console.log(`VAT is ${taxRates.vat}%`);
      }
    }

    @Component
    class Shipping {}

    @Component
    class TaxRates {
      vat = 0;

      @PostConstruct
      load(): void {
        this.vat = 20;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout, Shipping, TaxRates], args);
    }
  result: |
    taxRates.constructor
    taxRates.load
    checkout.constructor
    log: VAT is 20%
    shipping.constructor
    port opens
    ready
constructor-injection-ambiguous:
  source: |
    import { Component, SpringApplication } from 'boot-order';

    interface Gateway {
      charge(): void;
    }

    @Component
    class Checkout {
      constructor(gateway: Gateway) {}
    }

    @Component
    class CardGateway implements Gateway {
      charge(): void {}
    }

    @Component
    class WalletGateway implements Gateway {
      charge(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [Checkout, CardGateway, WalletGateway],
        args,
      );
    }
  result: |
    cardGateway.constructor
    failed
constructor-injection-cycle:
  source: |
    import { Component, SpringApplication } from 'boot-order';

    @Component
    class Checkout {
      constructor(payments: Payments) {}
    }

    @Component
    class Payments {
      constructor(receipts: Receipts) {}
    }

    @Component
    class Receipts {
      constructor(checkout: Checkout) {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout, Payments, Receipts], args);
    }
  result: |
    failed
constructor-injection-missing:
  source: |
    import { Component, SpringApplication } from 'boot-order';

    @Component
    class Checkout {
      constructor(payments: Payments) {}
    }

    @Component
    class Payments {
      constructor(gateway: CardGateway) {}
    }

    // Not a bean: @Component is missing.
    class CardGateway {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout, Payments, CardGateway], args);
    }
  result: |
    failed
constructor-injection-null-field:
  source: |
    import { Autowired, Component, SpringApplication } from 'boot-order';

    @Component
    class Checkout {
      @Autowired taxRates!: TaxRates;

      constructor() {
        console.log(`taxRates is ${this.taxRates}`);
        console.log(`VAT is ${this.taxRates.vat()}%`);
      }
    }

    @Component
    class TaxRates {
      vat(): number {
        return 20;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout, TaxRates], args);
    }
  result: |
    checkout.constructor
    log: taxRates is null
    failed
constructor-injection-profiles:
  source: |
    import {
      Component,
      Profile,
      SpringApplication,
      type Environment,
    } from 'boot-order';

    @Component
    class ProfileReport {
      constructor(environment: Environment) {
        const active = environment.getActiveProfiles();
        const defaults = environment.getDefaultProfiles();
        console.log('Active:', active);
        console.log('Default:', defaults);
      }
    }

    @Component
    @Profile('default')
    class FakeMailer {}

    @Component
    @Profile('prod')
    class SmtpMailer {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [ProfileReport, FakeMailer, SmtpMailer],
        args,
      );
    }
  args:
    - --spring.profiles.active=prod
  result: |
    profileReport.constructor
    log: Active: [prod]
    log: Default: [default]
    smtpMailer.constructor
    port opens
    ready
context-refreshed-event:
  source: |
    import {
      Component,
      ContextRefreshedEvent,
      EventListener,
      Lazy,
      SpringApplication,
      type ApplicationListener,
    } from 'boot-order';

    @Component
    class RouteCheck implements ApplicationListener<ContextRefreshedEvent> {
      onApplicationEvent(event: ContextRefreshedEvent): void {
        console.log('Routes checked');
      }
    }

    @Component
    class SearchIndex {
      @EventListener
      rebuild(event: ContextRefreshedEvent): void {
        console.log('Index rebuilt');
      }
    }

    @Component
    class Shipping {}

    @Component
    @Lazy
    class YearlyReport {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [RouteCheck, SearchIndex, Shipping, YearlyReport],
        args,
      );
    }
  result: |
    routeCheck.constructor
    searchIndex.constructor
    shipping.constructor
    port opens
    routeCheck.onApplicationEvent
    log: Routes checked
    searchIndex.rebuild
    log: Index rebuilt
    ready
context-refreshed-event-order:
  source: |
    import {
      Component,
      ContextRefreshedEvent,
      EventListener,
      Order,
      SpringApplication,
    } from 'boot-order';

    @Component
    @Order(1) // Ignored: move it to load().
    class Catalog {
      @EventListener(ContextRefreshedEvent)
      load(): void {}
    }

    @Component
    class SearchIndex {
      @EventListener(ContextRefreshedEvent)
      @Order(2)
      rebuild(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Catalog, SearchIndex], args);
    }
  result: |
    catalog.constructor
    searchIndex.constructor
    port opens
    searchIndex.rebuild
    catalog.load
    ready
context-started-event:
  source: |
    import {
      Component,
      ContextStartedEvent,
      EventListener,
      SpringApplication,
    } from 'boot-order';

    @Component
    class WarmUp {
      @EventListener(ContextStartedEvent)
      load(): void {
        console.log('Cache loaded');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([WarmUp], args);
    }
  result: |
    warmUp.constructor
    port opens
    ready
context-started-event-start:
  source: |
    import {
      Component,
      ContextStartedEvent,
      EventListener,
      SpringApplication,
      type Lifecycle,
    } from 'boot-order';

    @Component
    class Feed implements Lifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    @Component
    class Audit {
      @EventListener(ContextStartedEvent)
      note(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([Feed, Audit], args);
      console.log('Calling start()');
      await context.start();
      console.log('Calling it again');
      await context.start();
    }
  result: |
    audit.constructor
    feed.constructor
    port opens
    log: Calling start()
    feed.start
    audit.note
    log: Calling it again
    audit.note
    ready
custom-events:
  source: |
    import {
      Component,
      EventListener,
      SpringApplication,
      type ApplicationEventPublisher,
      type CommandLineRunner,
    } from 'boot-order';

    class PricesLoaded {
      constructor(readonly count: number) {}
    }

    @Component
    class Importer implements CommandLineRunner {
      constructor(private readonly events: ApplicationEventPublisher) {}

      run(): void {
        this.events.publishEvent(new PricesLoaded(3));
        console.log('Import done');
      }
    }

    @Component
    class SearchIndex {
      @EventListener
      rebuild(event: PricesLoaded): void {
        console.log(`Indexed ${event.count} prices`);
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Importer, SearchIndex], args);
    }
  result: |
    importer.constructor
    searchIndex.constructor
    port opens
    importer.run
    searchIndex.rebuild
    log: Indexed 3 prices
    log: Import done
    ready
custom-events-order:
  source: |
    import {
      ApplicationEvent,
      Component,
      EventListener,
      Order,
      SpringApplication,
      type ApplicationListener,
    } from 'boot-order';

    class PricesLoaded extends ApplicationEvent {}

    @Component
    @Order(2)
    class Audit implements ApplicationListener<PricesLoaded> {
      onApplicationEvent(event: PricesLoaded): void {}
    }

    @Component
    class SearchIndex {
      @EventListener
      @Order(1)
      clear(event: PricesLoaded): void {}

      @EventListener
      @Order(3)
      rebuild(event: PricesLoaded): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [Audit, SearchIndex],
        args,
      );
      context.publishEvent(new PricesLoaded(context));
    }
  result: |
    audit.constructor
    searchIndex.constructor
    port opens
    searchIndex.clear
    audit.onApplicationEvent
    searchIndex.rebuild
    ready
custom-events-throws:
  source: |
    import {
      Component,
      EventListener,
      IllegalStateException,
      Order,
      SpringApplication,
    } from 'boot-order';

    class PricesLoaded {}

    @Component
    class SearchIndex {
      @EventListener
      @Order(1)
      rebuild(event: PricesLoaded): void {
        throw new IllegalStateException('The index is locked');
      }
    }

    @Component
    class Audit {
      @EventListener
      @Order(2)
      note(event: PricesLoaded): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [SearchIndex, Audit],
        args,
      );
      try {
        context.publishEvent(new PricesLoaded());
      } catch (error) {
        console.log(`Caught: ${(error as Error).message}`);
      }
    }
  result: |
    audit.constructor
    searchIndex.constructor
    port opens
    searchIndex.rebuild
    log: Caught: The index is locked
    ready
deadlock-fixed:
  source: |
    import {
      Component,
      SpringApplication,
      Thread,
      type ApplicationContext,
      type SmartInitializingSingleton,
    } from 'boot-order';

    @Component
    class PriceCache implements SmartInitializingSingleton {
      constructor(private readonly context: ApplicationContext) {}

      async afterSingletonsInstantiated(): Promise<void> {
        const worker = new Thread(() => this.fetch(), 'loader');
        worker.start();
        await worker.join();
        console.log('Prices loaded');
      }

      private fetch(): void {
        console.log('Asking for the feed');
        this.context.getBean(PriceFeed);
        console.log('Got the feed');
      }
    }

    @Component
    class PriceFeed {
      constructor(readonly cache: PriceCache) {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, PriceFeed], args);
    }
  result: |
    priceCache.constructor
    priceFeed.constructor
    priceCache.afterSingletonsInstantiated
    log: Asking for the feed
    log: Got the feed
    log: Prices loaded
    port opens
    ready
exercise-consumer:
  source: |
    import {
      Component,
      PostConstruct,
      PreDestroy,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Consumer {
      private running = false;

      @PostConstruct
      start(): void {
        this.running = true;
        console.log('Consuming');
      }

      @PreDestroy
      stop(): void {
        this.running = false;
        console.log('Drained');
      }
    }

    @Component
    class Warehouse {
      @PostConstruct
      connect(): void {}

      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [Consumer, Warehouse],
        args,
      );
      await context.close();
    }
  result: |
    consumer.constructor
    consumer.start
    log: Consuming
    warehouse.constructor
    warehouse.connect
    port opens
    port closes
    warehouse.disconnect
    consumer.stop
    log: Drained
    exited
exercise-consumer-solved:
  source: |
    import {
      Component,
      PostConstruct,
      PreDestroy,
      SpringApplication,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
        console.log('Consuming');
      }

      stop(): void {
        this.running = false;
        console.log('Drained');
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    @Component
    class Warehouse {
      @PostConstruct
      connect(): void {}

      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [Consumer, Warehouse],
        args,
      );
      await context.close();
    }
  result: |
    consumer.constructor
    warehouse.constructor
    warehouse.connect
    port opens
    consumer.start
    log: Consuming
    consumer.stop
    log: Drained
    port closes
    warehouse.disconnect
    exited
exercise-lost-event:
  source: |
    import {
      Component,
      EventListener,
      PostConstruct,
      SpringApplication,
      type ApplicationEventPublisher,
    } from 'boot-order';

    class PricesLoaded {}

    @Component
    class PriceCache {
      constructor(private events: ApplicationEventPublisher) {}

      @PostConstruct
      load(): void {
        this.events.publishEvent(new PricesLoaded());
      }
    }

    @Component
    class SearchIndex {
      @EventListener(PricesLoaded)
      rebuild(): void {
        console.log('Index rebuilt');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, SearchIndex], args);
    }
  result: |
    priceCache.constructor
    priceCache.load
    searchIndex.constructor
    port opens
    ready
exercise-lost-event-solved:
  source: |
    import {
      ApplicationStartedEvent,
      Component,
      EventListener,
      SpringApplication,
      type ApplicationEventPublisher,
    } from 'boot-order';

    class PricesLoaded {}

    @Component
    class PriceCache {
      constructor(private events: ApplicationEventPublisher) {}

      @EventListener(ApplicationStartedEvent)
      load(): void {
        this.events.publishEvent(new PricesLoaded());
      }
    }

    @Component
    class SearchIndex {
      @EventListener(PricesLoaded)
      rebuild(): void {
        console.log('Index rebuilt');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, SearchIndex], args);
    }
  result: |
    priceCache.constructor
    searchIndex.constructor
    port opens
    priceCache.load
    searchIndex.rebuild
    log: Index rebuilt
    ready
exercise-null-field:
  source: |
    import {
      Autowired,
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Checkout {
      @Autowired taxRates!: TaxRates;

      constructor() {
        this.report();
      }

      report(): void {
        console.log(`VAT is ${this.taxRates.vat()}%`);
      }
    }

    @Component
    class TaxRates {
      private percent = 0;

      @PostConstruct
      load(): void {
        this.percent = 20;
      }

      vat(): number {
        return this.percent;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout, TaxRates], args);
    }
  result: |
    checkout.constructor
    failed
exercise-null-field-solved:
  source: |
    import {
      Autowired,
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Checkout {
      @Autowired taxRates!: TaxRates;

      @PostConstruct
      report(): void {
        console.log(`VAT is ${this.taxRates.vat()}%`);
      }
    }

    @Component
    class TaxRates {
      private percent = 0;

      @PostConstruct
      load(): void {
        this.percent = 20;
      }

      vat(): number {
        return this.percent;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout, TaxRates], args);
    }
  result: |
    checkout.constructor
    taxRates.constructor
    taxRates.load
    checkout.report
    log: VAT is 20%
    port opens
    ready
exercise-runners:
  source: |
    import {
      Component,
      Order,
      SpringApplication,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Migration implements CommandLineRunner {
      run(): void {
        console.log('Tables created');
      }
    }

    @Component
    @Order(1)
    class Seed implements CommandLineRunner {
      run(): void {
        console.log('Rows inserted');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Migration, Seed], args);
    }
  result: |
    migration.constructor
    seed.constructor
    port opens
    seed.run
    log: Rows inserted
    migration.run
    log: Tables created
    ready
exercise-runners-solved:
  source: |
    import {
      Component,
      Order,
      SpringApplication,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    @Order(0)
    class Migration implements CommandLineRunner {
      run(): void {
        console.log('Tables created');
      }
    }

    @Component
    @Order(1)
    class Seed implements CommandLineRunner {
      run(): void {
        console.log('Rows inserted');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Migration, Seed], args);
    }
  result: |
    migration.constructor
    seed.constructor
    port opens
    migration.run
    log: Tables created
    seed.run
    log: Rows inserted
    ready
exercise-runs-twice:
  source: |
    import {
      Component,
      ContextRefreshedEvent,
      EventListener,
      SpringApplicationBuilder,
      WebApplicationType,
    } from 'boot-order';

    @Component
    class Orders {
      @EventListener
      subscribe(event: ContextRefreshedEvent): void {
        console.log('Subscribed');
      }
    }

    @Component
    class Secrets {}

    @Component
    class Plugin {}

    export async function main(args: string[]): Promise<void> {
      await new SpringApplicationBuilder(Secrets)
        .child(Orders)
        .child(Plugin)
        .web(WebApplicationType.NONE)
        .run(args);
    }
  result: |
    secrets.constructor
    orders.constructor
    orders.subscribe
    log: Subscribed
    plugin.constructor
    orders.subscribe
    log: Subscribed
    exited
exercise-runs-twice-solved:
  source: |
    import {
      Component,
      ContextRefreshedEvent,
      EventListener,
      SpringApplicationBuilder,
      WebApplicationType,
      type ApplicationContext,
    } from 'boot-order';

    @Component
    class Orders {
      constructor(private own: ApplicationContext) {}

      @EventListener
      subscribe(event: ContextRefreshedEvent): void {
        if (event.getApplicationContext() !== this.own) return;
        console.log('Subscribed');
      }
    }

    @Component
    class Secrets {}

    @Component
    class Plugin {}

    export async function main(args: string[]): Promise<void> {
      await new SpringApplicationBuilder(Secrets)
        .child(Orders)
        .child(Plugin)
        .web(WebApplicationType.NONE)
        .run(args);
    }
  result: |
    secrets.constructor
    orders.constructor
    orders.subscribe
    log: Subscribed
    plugin.constructor
    orders.subscribe
    exited
exercise-warm-up:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class PriceCache implements CommandLineRunner {
      run(): void {
        console.log('Cache warm');
      }
    }

    @Component
    class Promotions {
      @PostConstruct
      register(): void {
        console.log('Discounts registered');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, Promotions], args);
    }
  result: |
    priceCache.constructor
    promotions.constructor
    promotions.register
    log: Discounts registered
    port opens
    priceCache.run
    log: Cache warm
    ready
exercise-warm-up-solved:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
      type SmartInitializingSingleton,
    } from 'boot-order';

    @Component
    class PriceCache implements SmartInitializingSingleton {
      afterSingletonsInstantiated(): void {
        console.log('Cache warm');
      }
    }

    @Component
    class Promotions {
      @PostConstruct
      register(): void {
        console.log('Discounts registered');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, Promotions], args);
    }
  result: |
    priceCache.constructor
    promotions.constructor
    promotions.register
    log: Discounts registered
    priceCache.afterSingletonsInstantiated
    log: Cache warm
    port opens
    ready
failure-in-bean:
  source: |
    import {
      ApplicationFailedEvent,
      Component,
      EventListener,
      IllegalStateException,
      PostConstruct,
      PreDestroy,
      SpringApplication,
      type ApplicationListener,
    } from 'boot-order';

    @Component
    class Alerts {
      @EventListener(ApplicationFailedEvent)
      send(): void {}
    }

    class Pager implements ApplicationListener<ApplicationFailedEvent> {
      onApplicationEvent(event: ApplicationFailedEvent): void {}
    }

    @Component
    class Database {
      @PreDestroy
      disconnect(): void {}
    }

    @Component
    class Mailer {
      @PostConstruct
      connect(): void {
        throw new IllegalStateException('No mail server');
      }

      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const app = new SpringApplication([Alerts, Database, Mailer]);
      app.addListeners(new Pager());
      await app.run(args);
    }
  result: |
    alerts.constructor
    database.constructor
    mailer.constructor
    mailer.connect
    database.disconnect
    Pager.onApplicationEvent
    failed
failure-in-lifecycle:
  source: |
    import {
      ApplicationFailedEvent,
      Component,
      EventListener,
      IllegalStateException,
      PreDestroy,
      SpringApplication,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class Producer implements SmartLifecycle {
      start(): void {
        throw new IllegalStateException('No broker');
      }

      stop(): void {}

      isRunning(): boolean {
        return false;
      }
    }

    @Component
    class Alerts {
      @EventListener(ApplicationFailedEvent)
      send(): void {}
    }

    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }

      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Alerts, Consumer, Producer], args);
    }
  result: |
    alerts.constructor
    consumer.constructor
    producer.constructor
    port opens
    consumer.start
    producer.start
    consumer.stop
    port closes
    consumer.disconnect
    failed
failure-in-ready-listener:
  source: |
    import {
      ApplicationFailedEvent,
      ApplicationReadyEvent,
      Component,
      EventListener,
      IllegalStateException,
      PreDestroy,
      SpringApplication,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class Discovery {
      @EventListener(ApplicationReadyEvent)
      register(): void {
        throw new IllegalStateException('No registry');
      }
    }

    @Component
    class Alerts {
      @EventListener(ApplicationFailedEvent)
      send(): void {}
    }

    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }

      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Alerts, Consumer, Discovery], args);
    }
  result: |
    alerts.constructor
    consumer.constructor
    discovery.constructor
    port opens
    consumer.start
    discovery.register
    consumer.stop
    port closes
    consumer.disconnect
    failed
failure-in-refresh-listener:
  source: |
    import {
      ApplicationFailedEvent,
      Component,
      ContextRefreshedEvent,
      EventListener,
      IllegalStateException,
      PreDestroy,
      SpringApplication,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class Routes {
      @EventListener(ContextRefreshedEvent)
      check(): void {
        throw new IllegalStateException('Duplicate route');
      }
    }

    @Component
    class Alerts {
      @EventListener(ApplicationFailedEvent)
      send(): void {}
    }

    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }

      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Alerts, Consumer, Routes], args);
    }
  result: |
    alerts.constructor
    consumer.constructor
    routes.constructor
    port opens
    consumer.start
    routes.check
    consumer.stop
    port closes
    consumer.disconnect
    failed
  resultOn35: |
    alerts.constructor
    consumer.constructor
    routes.constructor
    port opens
    consumer.start
    routes.check
    consumer.disconnect
    port closes
    failed
failure-in-runner:
  source: |
    import {
      ApplicationFailedEvent,
      Component,
      EventListener,
      IllegalStateException,
      PreDestroy,
      SpringApplication,
      type CommandLineRunner,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class PriceImport implements CommandLineRunner {
      run(): void {
        throw new IllegalStateException('No price file');
      }
    }

    @Component
    class Alerts {
      @EventListener(ApplicationFailedEvent)
      send(): void {}
    }

    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }

      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Alerts, Consumer, PriceImport], args);
    }
  result: |
    alerts.constructor
    consumer.constructor
    priceImport.constructor
    port opens
    consumer.start
    priceImport.run
    alerts.send
    consumer.stop
    port closes
    consumer.disconnect
    failed
init-method:
  source: |
    import {
      Bean,
      Component,
      SpringApplication,
      SpringBootApplication,
    } from 'boot-order';

    // From a library: it knows nothing of Spring.
    class Pool {
      size = 1;

      open(): void {
        console.log(`Opened ${this.size} connections`);
      }

      drain(): void {}
    }

    @Component
    class Orders {
      constructor(pool: Pool) {}
    }

    @SpringBootApplication
    class App {
      @Bean({ initMethod: 'open', destroyMethod: 'drain' })
      pool(): Pool {
        const pool = new Pool();
        pool.size = 8;
        return pool;
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([Orders, App], args);
      await context.close();
    }
  result: |
    pool.pool
    pool.open
    log: Opened 8 connections
    orders.constructor
    port opens
    port closes
    pool.drain
    exited
init-method-typo:
  source: |
    import {
      Bean,
      SpringApplication,
      SpringBootApplication,
    } from 'boot-order';

    class Pool {
      open(): void {}
    }

    @SpringBootApplication
    class App {
      @Bean({ initMethod: 'start' })
      pool(): Pool {
        return new Pool();
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([App], args);
    }
  result: |
    pool.pool
    failed
initializing-bean:
  source: |
    import {
      Component,
      IllegalStateException,
      SpringApplication,
      Value,
      type InitializingBean,
    } from 'boot-order';

    @Component
    class Mailer implements InitializingBean {
      @Value('${mail.host:}') host!: string;

      afterPropertiesSet(): void {
        if (this.host === '') {
          throw new IllegalStateException('Set mail.host');
        }
        console.log(`Mail goes through ${this.host}`);
      }
    }

    @Component
    class Newsletter {
      constructor(mailer: Mailer) {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Mailer, Newsletter], args);
    }
  args:
    - --mail.host=smtp.example.com
  result: |
    mailer.constructor
    mailer.afterPropertiesSet
    log: Mail goes through smtp.example.com
    newsletter.constructor
    port opens
    ready
initializing-bean-override:
  source: |
    import {
      Component,
      SpringApplication,
      type InitializingBean,
    } from 'boot-order';

    abstract class Client implements InitializingBean {
      protected connected = false;

      afterPropertiesSet(): void {
        this.connected = true;
      }
    }

    @Component
    class PriceClient extends Client {
      afterPropertiesSet(): void {
        // super.afterPropertiesSet();
        console.log(`Connected: ${this.connected}`);
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceClient], args);
    }
  result: |
    priceClient.constructor
    priceClient.afterPropertiesSet
    log: Connected: false
    port opens
    ready
javax-post-construct-broken:
  source: |
    import { Component, javax, SpringApplication } from 'boot-order';

    @Component
    class PriceCache {
      @javax.PostConstruct
      load(): void {
        console.log('Loading prices');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache], args);
    }
  result: |
    priceCache.constructor
    port opens
    ready
  resultOn35: |
    priceCache.constructor
    priceCache.load
    log: Loading prices
    port opens
    ready
javax-post-construct-fixed:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class PriceCache {
      @PostConstruct
      load(): void {
        console.log('Loading prices');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache], args);
    }
  result: |
    priceCache.constructor
    priceCache.load
    log: Loading prices
    port opens
    ready
lazy-skips-hook-broken:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Subscription {
      @PostConstruct
      subscribe(): void {
        console.log('Subscribed to orders');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Subscription], args);
    }
  args:
    - --spring.main.lazy-initialization=true
  result: |
    port opens
    ready
lazy-skips-hook-fixed:
  source: |
    import {
      Component,
      Lazy,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    @Lazy(false)
    class Subscription {
      @PostConstruct
      subscribe(): void {
        console.log('Subscribed to orders');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Subscription], args);
    }
  args:
    - --spring.main.lazy-initialization=true
  result: |
    subscription.constructor
    subscription.subscribe
    log: Subscribed to orders
    port opens
    ready
lost-event-broken:
  source: |
    import {
      Component,
      EventListener,
      PostConstruct,
      SpringApplication,
      type ApplicationEventPublisher,
    } from 'boot-order';

    class PricesLoaded {}

    @Component
    class Audit {
      @EventListener(PricesLoaded)
      on(): void {
        console.log('Audit heard it');
      }
    }

    @Component
    class PriceImport {
      constructor(private readonly events: ApplicationEventPublisher) {}

      @PostConstruct
      load(): void {
        this.events.publishEvent(new PricesLoaded());
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Audit, PriceImport], args);
    }
  result: |
    audit.constructor
    priceImport.constructor
    priceImport.load
    port opens
    ready
lost-event-fixed:
  source: |
    import {
      Component,
      EventListener,
      SpringApplication,
      type ApplicationEventPublisher,
      type ApplicationRunner,
    } from 'boot-order';

    class PricesLoaded {}

    @Component
    class Audit {
      @EventListener(PricesLoaded)
      on(): void {
        console.log('Audit heard it');
      }
    }

    @Component
    class PriceImport implements ApplicationRunner {
      constructor(private readonly events: ApplicationEventPublisher) {}

      run(): void {
        this.events.publishEvent(new PricesLoaded());
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Audit, PriceImport], args);
    }
  result: |
    audit.constructor
    priceImport.constructor
    port opens
    priceImport.run
    audit.on
    log: Audit heard it
    ready
myth-double-dash:
  source: |
    import {
      Component,
      SpringApplication,
      type ApplicationArguments,
    } from 'boot-order';

    @Component
    class Settings {
      constructor(args: ApplicationArguments) {
        console.log('Options:', args.getOptionNames());
        console.log('Others:', args.getNonOptionArgs());
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Settings], args);
    }
  args:
    - --region=eu
    - --
    - --dry-run
  result: |
    settings.constructor
    log: Options: [region]
    log: Others: [--dry-run]
    port opens
    ready
myth-init-name:
  source: |
    import { Component, SpringApplication } from 'boot-order';

    @Component
    class PriceCache {
      init(): void {
        console.log('Prices loaded');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache], args);
    }
  result: |
    priceCache.constructor
    port opens
    ready
never-ready-broken:
  source: |
    import {
      Component,
      SpringApplication,
      Thread,
      type ApplicationRunner,
    } from 'boot-order';

    @Component
    class Outbox implements ApplicationRunner {
      async run(): Promise<void> {
        while (true) {
          console.log('Sending pending mail');
          await Thread.sleep(1000);
        }
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Outbox], args);
    }
  result: |
    outbox.constructor
    port opens
    outbox.run
    log: Sending pending mail
    stuck
never-ready-fixed:
  source: |
    import {
      Component,
      EnableScheduling,
      Scheduled,
      SpringApplication,
      SpringBootApplication,
    } from 'boot-order';

    @Component
    class Outbox {
      @Scheduled({ fixedDelay: 1000 })
      send(): void {
        console.log('Sending pending mail');
      }
    }

    @SpringBootApplication
    @EnableScheduling
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Outbox, App], args);
    }
  result: |
    outbox.constructor
    port opens
    outbox.send
    log: Sending pending mail
    ready
never-runs-broken:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    class PriceCache {
      @PostConstruct
      load(): void {
        console.log('Loading prices');
      }
    }

    @Component
    class Checkout {
      readonly prices = new PriceCache();
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Checkout], args);
    }
  result: |
    checkout.constructor
    port opens
    ready
never-runs-fixed:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class PriceCache {
      @PostConstruct
      load(): void {
        console.log('Loading prices');
      }
    }

    @Component
    class Checkout {
      constructor(readonly prices: PriceCache) {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, Checkout], args);
    }
  result: |
    priceCache.constructor
    priceCache.load
    log: Loading prices
    checkout.constructor
    port opens
    ready
null-field-proxy:
  source: |
    import {
      Async,
      Component,
      EnableAsync,
      SpringApplication,
      SpringBootApplication,
    } from 'boot-order';

    @Component
    class Mailer {
      sender = 'shop@example.com';

      getSender(): string {
        return this.sender;
      }

      @Async // Gives the bean a proxy.
      send(): void {}
    }

    @Component
    class Checkout {
      constructor(mailer: Mailer) {
        console.log(`Field: ${mailer.sender}`);
        console.log(`Getter: ${mailer.getSender()}`);
      }
    }

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Mailer, Checkout, App], args);
    }
  result: |
    mailer.constructor
    checkout.constructor
    log: Field: null
    log: Getter: shop@example.com
    port opens
    ready
order-ignored-broken:
  source: |
    import {
      Component,
      Order,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    @Order(1)
    class SearchIndex {
      @PostConstruct
      create(): void {
        console.log('Creating the index');
      }
    }

    @Component
    @Order(2)
    class ProductFeed {
      @PostConstruct
      send(): void {
        console.log('Indexing products');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([SearchIndex, ProductFeed], args);
    }
  result: |
    productFeed.constructor
    productFeed.send
    log: Indexing products
    searchIndex.constructor
    searchIndex.create
    log: Creating the index
    port opens
    ready
order-ignored-fixed:
  source: |
    import {
      Component,
      DependsOn,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class SearchIndex {
      @PostConstruct
      create(): void {
        console.log('Creating the index');
      }
    }

    @Component
    @DependsOn('searchIndex')
    class ProductFeed {
      @PostConstruct
      send(): void {
        console.log('Indexing products');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([SearchIndex, ProductFeed], args);
    }
  result: |
    searchIndex.constructor
    searchIndex.create
    log: Creating the index
    productFeed.constructor
    productFeed.send
    log: Indexing products
    port opens
    ready
parent-child:
  source: |
    import {
      ApplicationReadyEvent,
      Component,
      ContextRefreshedEvent,
      EventListener,
      SpringApplicationBuilder,
      WebApplicationType,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Audit {
      @EventListener(ContextRefreshedEvent)
      refreshed(): void {}

      @EventListener(ApplicationReadyEvent)
      ready(): void {}
    }

    @Component
    class Migration implements CommandLineRunner {
      run(): void {}
    }

    @Component
    class Shop {
      @EventListener(ContextRefreshedEvent)
      refreshed(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await new SpringApplicationBuilder(Audit, Migration)
        .child(Shop)
        .web(WebApplicationType.NONE)
        .run(args);
    }
  result: |
    audit.constructor
    migration.constructor
    audit.refreshed
    migration.run
    audit.ready
    shop.constructor
    shop.refreshed
    audit.refreshed
    audit.ready
    exited
parent-child-close:
  source: |
    import {
      AnnotationConfigApplicationContext,
      Component,
      ContextClosedEvent,
      EventListener,
      PreDestroy,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Discovery {
      @EventListener(ContextClosedEvent)
      deregister(): void {
        console.log('Removed from the load balancer');
      }

      @PreDestroy
      disconnect(): void {}
    }

    class Plugin {}

    export async function main(args: string[]): Promise<void> {
      const child = new AnnotationConfigApplicationContext();
      child.setParent(await SpringApplication.run([Discovery], args));
      child.register(Plugin);
      await child.refresh();
      await child.close();
    }
  result: |
    discovery.constructor
    port opens
    plugin.constructor
    discovery.deregister
    log: Removed from the load balancer
    ready
parent-child-guard:
  source: |
    import {
      Component,
      ContextRefreshedEvent,
      EventListener,
      SpringApplicationBuilder,
      WebApplicationType,
      type ApplicationContext,
    } from 'boot-order';

    @Component
    class Secrets {}

    @Component
    class Shop {
      constructor(private own: ApplicationContext) {}

      @EventListener
      refreshed(event: ContextRefreshedEvent): void {
        const context = event.getApplicationContext();
        if (context.getParent() === null) console.log('No parent');
        if (context === this.own) console.log('My own context');
      }
    }

    @Component
    class Plugin {}

    export async function main(args: string[]): Promise<void> {
      await new SpringApplicationBuilder(Secrets)
        .child(Shop)
        .child(Plugin)
        .web(WebApplicationType.NONE)
        .run(args);
    }
  result: |
    secrets.constructor
    shop.constructor
    shop.refreshed
    log: My own context
    plugin.constructor
    shop.refreshed
    exited
port-closed:
  source: |
    import {
      Async,
      Autowired,
      Component,
      EnableAsync,
      IllegalStateException,
      PostConstruct,
      PreDestroy,
      SpringApplication,
      SpringBootApplication,
      Thread,
    } from 'boot-order';

    @Component
    class OrderFeed {
      constructor(private poller: OrderPoller) {}

      @PostConstruct
      start(): void {
        this.poller.poll();
      }
    }

    @Component
    class OrderPoller {
      constructor(private queue: OrderQueue) {}

      @Async
      async poll(): Promise<void> {
        while (true) {
          try {
            await Thread.sleep(500);
            this.queue.receive();
          } catch (error) {
            console.log(`Poll failed: ${(error as Error).message}`);
          }
        }
      }
    }

    @Component
    class OrderQueue {
      private closed = false;

      receive(): void {
        if (this.closed) throw new IllegalStateException('queue closed');
        console.log('Polled');
      }

      @PreDestroy
      close(): void {
        this.closed = true;
      }
    }

    @Component
    class PriceCache {
      @PostConstruct
      async load(): Promise<void> {
        await Thread.sleep(750);
        console.log('Prices loaded');
      }
    }

    @Component
    class Shipping {
      @Autowired carrier!: Carrier;

      @PostConstruct
      connect(): void {}
    }

    // Not a bean: @Component is missing.
    class Carrier {}

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [
          App,
          Carrier,
          OrderFeed,
          OrderPoller,
          OrderQueue,
          PriceCache,
          Shipping,
        ],
        args,
      );
    }
  result: |
    orderQueue.constructor
    orderPoller.constructor
    orderFeed.constructor
    orderFeed.start
    orderPoller.poll
    priceCache.constructor
    priceCache.load
    log: Polled
    log: Prices loaded
    shipping.constructor
    orderQueue.close
    log: Poll failed: sleep interrupted
    log: Poll failed: queue closed
    failed-alive
port-closed-blocked:
  source: |
    import {
      Async,
      Component,
      EnableAsync,
      PostConstruct,
      SpringApplication,
      SpringBootApplication,
      Thread,
    } from 'boot-order';

    @Component
    class OrderPoller {
      @PostConstruct
      async start(): Promise<void> {
        await this.poll(); // A call on `this` ignores @Async.
      }

      @Async
      async poll(): Promise<void> {
        while (true) {
          await Thread.sleep(500);
          console.log('Polled');
        }
      }
    }

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([App, OrderPoller], args);
    }
  result: |
    orderPoller.constructor
    orderPoller.start
    log: Polled
    stuck
port-closed-fixed:
  source: |
    import {
      Async,
      Autowired,
      Component,
      EnableAsync,
      InterruptedException,
      PreDestroy,
      SpringApplication,
      SpringBootApplication,
      Thread,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class OrderFeed implements SmartLifecycle {
      private running = false;

      constructor(private poller: OrderPoller) {}

      start(): void {
        this.running = true;
        this.poller.poll(this);
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    @Component
    class OrderPoller {
      constructor(private queue: OrderQueue) {}

      @Async
      async poll(feed: SmartLifecycle): Promise<void> {
        while (feed.isRunning()) {
          try {
            await Thread.sleep(500);
            this.queue.receive();
          } catch (error) {
            if (error instanceof InterruptedException) return;
            console.log(`Poll failed: ${(error as Error).message}`);
          }
        }
        console.log('Poller stopped');
      }
    }

    @Component
    class OrderQueue {
      receive(): void {
        console.log('Polled');
      }

      @PreDestroy
      close(): void {}
    }

    @Component
    class Shipping {
      @Autowired carrier!: Carrier;
    }

    // Still not a bean.
    class Carrier {}

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [App, Carrier, OrderFeed, OrderPoller, OrderQueue, Shipping],
        args,
      );
    }
  result: |
    orderQueue.constructor
    orderPoller.constructor
    orderFeed.constructor
    shipping.constructor
    orderQueue.close
    failed
port-closed-late-failure:
  source: |
    import {
      Async,
      Component,
      EnableAsync,
      IllegalStateException,
      InterruptedException,
      PreDestroy,
      SpringApplication,
      SpringBootApplication,
      Thread,
      type CommandLineRunner,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class OrderFeed implements SmartLifecycle {
      private running = false;

      constructor(private poller: OrderPoller) {}

      start(): void {
        this.running = true;
        this.poller.poll(this);
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    @Component
    class OrderPoller {
      constructor(private queue: OrderQueue) {}

      @Async
      async poll(feed: SmartLifecycle): Promise<void> {
        while (feed.isRunning()) {
          try {
            await Thread.sleep(500);
            this.queue.receive();
          } catch (error) {
            if (error instanceof InterruptedException) return;
            console.log(`Poll failed: ${(error as Error).message}`);
          }
        }
        console.log('Poller stopped');
      }
    }

    @Component
    class OrderQueue {
      receive(): void {
        console.log('Polled');
      }

      @PreDestroy
      close(): void {}
    }

    @Component
    class PriceImport implements CommandLineRunner {
      async run(): Promise<void> {
        await Thread.sleep(750);
        throw new IllegalStateException('No price file');
      }
    }

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run(
        [App, OrderFeed, OrderPoller, OrderQueue, PriceImport],
        args,
      );
    }
  result: |
    orderQueue.constructor
    orderPoller.constructor
    orderFeed.constructor
    priceImport.constructor
    port opens
    orderFeed.start
    orderPoller.poll
    priceImport.run
    log: Polled
    orderFeed.stop
    port closes
    log: Polled
    log: Poller stopped
    orderQueue.close
    failed
post-construct:
  source: |
    import {
      Autowired,
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class PriceCache {
      @Autowired repository!: PriceRepository;

      @PostConstruct
      load(): void {
        console.log(`Cached ${this.repository.count()} prices`);
      }
    }

    @Component
    class PriceRepository {
      count(): number {
        return 3;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, PriceRepository], args);
    }
  result: |
    priceCache.constructor
    priceRepository.constructor
    priceCache.load
    log: Cached 3 prices
    port opens
    ready
post-construct-inheritance:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    abstract class Client {
      @PostConstruct
      connect(): void {
        console.log('Connected');
      }
    }

    @Component
    class PriceClient extends Client {
      @PostConstruct
      subscribe(): void {
        console.log('Subscribed to prices');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceClient], args);
    }
  result: |
    priceClient.constructor
    priceClient.connect
    log: Connected
    priceClient.subscribe
    log: Subscribed to prices
    port opens
    ready
post-construct-no-dependencies:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Countries {
      private readonly codes: string[] = [];

      @PostConstruct
      index(): void {
        this.codes.push('DE', 'FR');
        console.log('Indexed', this.codes);
      }
    }

    @Component
    class Shipping {}

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Countries, Shipping], args);
    }
  result: |
    countries.constructor
    countries.index
    log: Indexed [DE, FR]
    shipping.constructor
    port opens
    ready
proxy-bypassed-broken:
  source: |
    import {
      Async,
      Bean,
      Cacheable,
      Component,
      ConcurrentMapCacheManager,
      EnableAsync,
      EnableCaching,
      PostConstruct,
      SpringApplication,
      SpringBootApplication,
      type CacheManager,
    } from 'boot-order';

    @Component
    class Catalog {
      @PostConstruct
      warmUp(): void {
        this.priceOf('tea');
        this.priceOf('tea');
        this.reindex();
      }

      @Cacheable('prices')
      priceOf(product: string): number {
        console.log(`Looking up ${product}`);
        return 4;
      }

      @Async
      reindex(): void {
        console.log('Reindexing');
      }
    }

    @SpringBootApplication
    @EnableAsync
    @EnableCaching
    class App {
      @Bean
      cacheManager(): CacheManager {
        return new ConcurrentMapCacheManager();
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Catalog, App], args);
    }
  result: |
    catalog.constructor
    catalog.warmUp
    log: Looking up tea
    log: Looking up tea
    log: Reindexing
    cacheManager.cacheManager
    port opens
    ready
proxy-bypassed-cache:
  source: |
    import {
      Bean,
      Cacheable,
      Component,
      ConcurrentMapCacheManager,
      EnableCaching,
      PostConstruct,
      SpringApplication,
      SpringBootApplication,
      type ApplicationRunner,
      type CacheManager,
      type SmartInitializingSingleton,
    } from 'boot-order';

    @Component
    class Catalog {
      @Cacheable('prices')
      priceOf(product: string): number {
        console.log(`Looking up ${product}`);
        return 4;
      }
    }

    @Component
    class WarmUp implements SmartInitializingSingleton, ApplicationRunner {
      constructor(private readonly catalog: Catalog) {}

      @PostConstruct
      init(): void {
        this.askTwice('tea');
      }

      afterSingletonsInstantiated(): void {
        this.askTwice('coffee');
      }

      run(): void {
        this.askTwice('milk');
      }

      private askTwice(product: string): void {
        this.catalog.priceOf(product);
        this.catalog.priceOf(product);
      }
    }

    @SpringBootApplication
    @EnableCaching
    class App {
      @Bean
      cacheManager(): CacheManager {
        return new ConcurrentMapCacheManager();
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Catalog, WarmUp, App], args);
    }
  result: |
    catalog.constructor
    warmUp.constructor
    warmUp.init
    log: Looking up tea
    log: Looking up tea
    cacheManager.cacheManager
    warmUp.afterSingletonsInstantiated
    log: Looking up coffee
    log: Looking up coffee
    port opens
    warmUp.run
    log: Looking up milk
    ready
proxy-bypassed-fixed:
  source: |
    import {
      Async,
      Bean,
      Cacheable,
      Component,
      ConcurrentMapCacheManager,
      EnableAsync,
      EnableCaching,
      SpringApplication,
      SpringBootApplication,
      type ApplicationRunner,
      type CacheManager,
    } from 'boot-order';

    @Component
    class Catalog {
      @Cacheable('prices')
      priceOf(product: string): number {
        console.log(`Looking up ${product}`);
        return 4;
      }

      @Async
      reindex(): void {
        console.log('Reindexing');
      }
    }

    @Component
    class WarmUp implements ApplicationRunner {
      constructor(private readonly catalog: Catalog) {}

      run(): void {
        this.catalog.priceOf('tea');
        this.catalog.priceOf('tea');
        this.catalog.reindex();
      }
    }

    @SpringBootApplication
    @EnableAsync
    @EnableCaching
    class App {
      @Bean
      cacheManager(): CacheManager {
        return new ConcurrentMapCacheManager();
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Catalog, WarmUp, App], args);
    }
  result: |
    catalog.constructor
    warmUp.constructor
    cacheManager.cacheManager
    port opens
    warmUp.run
    log: Looking up tea
    catalog.reindex
    log: Reindexing
    ready
requests-before-warm-up-broken:
  source: |
    import {
      Component,
      GetMapping,
      httpGet,
      RestController,
      SpringApplication,
      type ApplicationRunner,
      type SmartLifecycle,
    } from 'boot-order';

    @RestController
    class Prices implements ApplicationRunner {
      private tea = 'unknown';

      run(): void {
        this.tea = '4.00';
      }

      @GetMapping('/tea')
      teaPrice(): string {
        return this.tea;
      }
    }

    // Starts as a message listener does, and plays the first client.
    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      async start(): Promise<void> {
        this.running = true;
        console.log(`Tea costs ${await httpGet('/tea')}`);
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Prices, Consumer], args);
    }
  result: |
    consumer.constructor
    prices.constructor
    port opens
    consumer.start
    prices.teaPrice
    log: Tea costs unknown
    prices.run
    ready
requests-before-warm-up-fixed:
  source: |
    import {
      Component,
      GetMapping,
      httpGet,
      RestController,
      SpringApplication,
      type SmartInitializingSingleton,
      type SmartLifecycle,
    } from 'boot-order';

    @RestController
    class Prices implements SmartInitializingSingleton {
      private tea = 'unknown';

      afterSingletonsInstantiated(): void {
        this.tea = '4.00';
      }

      @GetMapping('/tea')
      teaPrice(): string {
        return this.tea;
      }
    }

    // Starts as a message listener does, and plays the first client.
    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      async start(): Promise<void> {
        this.running = true;
        console.log(`Tea costs ${await httpGet('/tea')}`);
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Prices, Consumer], args);
    }
  result: |
    consumer.constructor
    prices.constructor
    prices.afterSingletonsInstantiated
    port opens
    consumer.start
    prices.teaPrice
    log: Tea costs 4.00
    ready
runs-twice-broken:
  source: |
    import {
      AnnotationConfigApplicationContext,
      Component,
      ContextRefreshedEvent,
      EventListener,
      SpringApplication,
    } from 'boot-order';

    @Component
    class PriceImport {
      @EventListener(ContextRefreshedEvent)
      run(): void {
        console.log('Importing prices');
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([PriceImport], args);

      // A library builds a child context, as Feign does for a client.
      const child = new AnnotationConfigApplicationContext();
      child.setParent(context);
      await child.refresh();
    }
  result: |
    priceImport.constructor
    port opens
    priceImport.run
    log: Importing prices
    priceImport.run
    log: Importing prices
    ready
runs-twice-fixed:
  source: |
    import {
      AnnotationConfigApplicationContext,
      Component,
      SpringApplication,
      type ApplicationRunner,
    } from 'boot-order';

    @Component
    class PriceImport implements ApplicationRunner {
      run(): void {
        console.log('Importing prices');
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([PriceImport], args);

      // A library builds a child context, as Feign does for a client.
      const child = new AnnotationConfigApplicationContext();
      child.setParent(context);
      await child.refresh();
    }
  result: |
    priceImport.constructor
    port opens
    priceImport.run
    log: Importing prices
    ready
runs-twice-two-beans:
  source: |
    import {
      Bean,
      Component,
      PostConstruct,
      SpringApplication,
      SpringBootApplication,
    } from 'boot-order';

    @Component
    class PriceCache {
      @PostConstruct
      load(): void {
        console.log('Loading prices');
      }
    }

    @SpringBootApplication
    class App {
      @Bean
      prices(): PriceCache {
        return new PriceCache();
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceCache, App], args);
    }
  result: |
    priceCache.constructor
    priceCache.load
    log: Loading prices
    prices.prices
    prices.load
    log: Loading prices
    port opens
    ready
servlet-context-initializer:
  source: |
    import {
      Component,
      PostConstruct,
      SpringApplication,
      type ServletContextInitializer,
    } from 'boot-order';

    @Component
    class Catalog {}

    @Component
    class SessionSetup implements ServletContextInitializer {
      constructor(private readonly tenant: Tenant) {}

      // The model's ServletContext has no methods: see the Java.
      onStartup(servletContext: object): void {
        const name = `${this.tenant.id}_SESSION`;
        console.log(`The session cookie is ${name}`);
      }
    }

    @Component
    class Tenant {
      id = '';

      @PostConstruct
      load(): void {
        this.id = 'SHOP';
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Catalog, SessionSetup, Tenant], args);
    }
  result: |
    tenant.constructor
    tenant.load
    sessionSetup.constructor
    sessionSetup.onStartup
    log: The session cookie is SHOP_SESSION
    catalog.constructor
    port opens
    ready
servlet-context-initializer-no-server:
  source: |
    import {
      Component,
      SpringApplication,
      type ServletContextInitializer,
    } from 'boot-order';

    @Component
    class SeedData implements ServletContextInitializer {
      onStartup(servletContext: object): void {
        console.log('Seeded');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([SeedData], args);
    }
  args:
    - --spring.main.web-application-type=none
  result: |
    seedData.constructor
    exited
shutdown-async:
  source: |
    import {
      Async,
      Component,
      CountDownLatch,
      EnableAsync,
      PreDestroy,
      SpringApplication,
      SpringBootApplication,
      Thread,
    } from 'boot-order';

    @Component
    class Jobs {
      @Async
      async sendInvoices(): Promise<void> {
        await Thread.sleep(700);
        console.log('Invoices sent');
      }

      @Async
      async watchInbox(): Promise<void> {
        try {
          await new CountDownLatch(1).await(); // No mail ever comes.
        } catch {
          console.log('Watcher interrupted');
        }
      }

      @PreDestroy
      close(): void {}
    }

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([App, Jobs], args);
      const jobs = context.getBean(Jobs);
      jobs.sendInvoices();
      jobs.watchInbox();
      await Thread.sleep(200);
      await context.close();
    }
  args:
    - --spring.lifecycle.timeout-per-shutdown-phase=1s
  result: |
    jobs.constructor
    port opens
    jobs.sendInvoices
    jobs.watchInbox
    port closes
    log: Invoices sent
    jobs.close
    log: Watcher interrupted
    exited
shutdown-async-late:
  source: |
    import {
      Async,
      Component,
      EnableAsync,
      PreDestroy,
      SpringApplication,
      SpringBootApplication,
      Thread,
    } from 'boot-order';

    @Component
    class Uploader {
      @Async
      async upload(): Promise<void> {
        try {
          await Thread.sleep(1000);
          console.log('Uploaded');
        } catch {
          console.log('Upload interrupted');
        }
      }
    }

    @Component
    class Journal {
      constructor(private readonly uploader: Uploader) {}

      @PreDestroy
      close(): void {
        this.uploader.upload();
        console.log('Upload accepted');
      }
    }

    @SpringBootApplication
    @EnableAsync
    class App {}

    export async function main(args: string[]): Promise<void> {
      const beans = [App, Journal, Uploader];
      const context = await SpringApplication.run(beans, args);
      await context.close();
    }
  result: |
    uploader.constructor
    journal.constructor
    port opens
    port closes
    journal.close
    log: Upload accepted
    uploader.upload
    log: Upload interrupted
    exited
shutdown-from-runner:
  source: |
    import {
      ApplicationReadyEvent,
      Component,
      EventListener,
      SpringApplication,
      type ApplicationContext,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Export implements CommandLineRunner {
      constructor(private context: ApplicationContext) {}

      async run(): Promise<void> {
        await this.context.close();
      }
    }

    @Component
    class Discovery {
      @EventListener(ApplicationReadyEvent)
      register(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Discovery, Export], args);
    }
  result: |
    discovery.constructor
    export.constructor
    port opens
    export.run
    port closes
    exited
shutdown-hook:
  source: |
    import {
      Component,
      PreDestroy,
      SpringApplication,
      Thread,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Export implements CommandLineRunner {
      run(): void {
        new Thread(() => this.work('Export', 600), 'export').start();

        const upload = new Thread(
          () => this.work('Upload', 60_000),
          'upload',
        );
        upload.setDaemon(true);
        upload.start();
      }

      private async work(job: string, millis: number): Promise<void> {
        await Thread.sleep(millis);
        console.log(`${job} finished`);
      }

      @PreDestroy
      close(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Export], args);
    }
  args:
    - --spring.main.web-application-type=none
  result: |
    export.constructor
    export.run
    log: Export finished
    export.close
    exited
shutdown-order:
  source: |
    import {
      Component,
      ContextClosedEvent,
      EventListener,
      PreDestroy,
      SpringApplication,
      type DisposableBean,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }

      @PreDestroy
      disconnect(): void {}
    }

    @Component
    class Database implements DisposableBean {
      @PreDestroy
      flush(): void {}

      destroy(): void {}
    }

    @Component
    class Discovery {
      @EventListener(ContextClosedEvent)
      deregister(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [Consumer, Database, Discovery],
        args,
      );
      await context.close();
    }
  result: |
    consumer.constructor
    database.constructor
    discovery.constructor
    port opens
    consumer.start
    discovery.deregister
    consumer.stop
    port closes
    database.flush
    database.destroy
    consumer.disconnect
    exited
shutdown-stuck:
  source: |
    import {
      Component,
      CountDownLatch,
      PreDestroy,
      SpringApplication,
    } from 'boot-order';

    @Component
    class Database {
      @PreDestroy
      disconnect(): void {}
    }

    @Component
    class Outbox {
      constructor(database: Database) {}

      @PreDestroy
      async flush(): Promise<void> {
        await new CountDownLatch(1).await(); // The broker never answers.
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([Database, Outbox], args);
      await context.close();
    }
  args:
    - --spring.lifecycle.timeout-per-shutdown-phase=1s
  result: |
    database.constructor
    outbox.constructor
    port opens
    port closes
    outbox.flush
    stuck
smart-initializing-singleton:
  source: |
    import {
      Component,
      GetMapping,
      httpGet,
      PostConstruct,
      RestController,
      SpringApplication,
      type SmartInitializingSingleton,
    } from 'boot-order';

    @RestController
    class Prices implements SmartInitializingSingleton {
      private cache = 'empty';

      afterSingletonsInstantiated(): void {
        console.log(`A client gets: ${httpGet('/prices')}`);
        this.cache = 'tea 4, coffee 5';
      }

      @GetMapping('/prices')
      list(): string {
        return this.cache;
      }
    }

    @Component
    class Shipping {
      @PostConstruct
      load(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Prices, Shipping], args);
      console.log(`A client gets: ${httpGet('/prices')}`);
    }
  result: |
    prices.constructor
    shipping.constructor
    shipping.load
    prices.afterSingletonsInstantiated
    log: A client gets: connection refused
    port opens
    prices.list
    log: A client gets: tea 4, coffee 5
    ready
smart-initializing-singleton-lazy:
  source: |
    import {
      Component,
      Lazy,
      SpringApplication,
      type SmartInitializingSingleton,
    } from 'boot-order';

    @Component
    @Lazy
    class SearchIndex implements SmartInitializingSingleton {
      afterSingletonsInstantiated(): void {
        console.log('Index built');
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run([SearchIndex], args);
      context.getBean(SearchIndex);
    }
  result: |
    port opens
    searchIndex.constructor
    ready
smart-initializing-singleton-order:
  source: |
    import {
      Component,
      Order,
      SpringApplication,
      type SmartInitializingSingleton,
    } from 'boot-order';

    @Component
    @Order(2)
    class Index implements SmartInitializingSingleton {
      afterSingletonsInstantiated(): void {}
    }

    @Component
    @Order(1)
    class Schema implements SmartInitializingSingleton {
      afterSingletonsInstantiated(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([Index, Schema], args);
    }
  result: |
    index.constructor
    schema.constructor
    index.afterSingletonsInstantiated
    schema.afterSingletonsInstantiated
    port opens
    ready
smart-lifecycle:
  source: |
    import {
      Component,
      PreDestroy,
      SpringApplication,
      Thread,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class OrderConsumer implements SmartLifecycle {
      private worker: Thread | null = null;

      start(): void {
        this.worker = new Thread(() => this.poll(), 'orders');
        this.worker.start();
      }

      async stop(): Promise<void> {
        this.worker?.interrupt();
        await this.worker?.join();
      }

      isRunning(): boolean {
        return this.worker !== null && this.worker.isAlive();
      }

      private async poll(): Promise<void> {
        try {
          while (true) await Thread.sleep(1000); // Wait for a message.
        } catch {
          console.log('Consumer stopped');
        }
      }
    }

    @Component
    class OrderStore {
      @PreDestroy
      disconnect(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [OrderConsumer, OrderStore],
        args,
      );
      await context.close();
    }
  result: |
    orderConsumer.constructor
    orderStore.constructor
    port opens
    orderConsumer.start
    orderConsumer.stop
    log: Consumer stopped
    port closes
    orderStore.disconnect
    exited
smart-lifecycle-is-running:
  source: |
    import {
      Component,
      SpringApplication,
      type SmartLifecycle,
    } from 'boot-order';

    @Component
    class AlwaysFalse implements SmartLifecycle {
      start(): void {}

      stop(): void {}

      isRunning(): boolean {
        return false;
      }
    }

    @Component
    class AlwaysTrue implements SmartLifecycle {
      start(): void {}

      stop(): void {}

      isRunning(): boolean {
        return true;
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [AlwaysFalse, AlwaysTrue],
        args,
      );
      await context.close();
    }
  result: |
    alwaysFalse.constructor
    alwaysTrue.constructor
    port opens
    alwaysFalse.start
    alwaysTrue.stop
    port closes
    exited
smart-lifecycle-phases:
  source: |
    import {
      Component,
      SpringApplication,
      type SmartLifecycle,
    } from 'boot-order';

    abstract class Switch implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    @Component
    class Consumer extends Switch {}

    @Component
    class Producer extends Switch {
      getPhase(): number {
        return 0;
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [Consumer, Producer],
        args,
      );
      await context.close();
    }
  result: |
    consumer.constructor
    producer.constructor
    producer.start
    port opens
    consumer.start
    consumer.stop
    port closes
    producer.stop
    exited
survey-facts:
  source: |
    import {
      AopUtils,
      type ApplicationArguments,
      type ApplicationContext,
      ApplicationReadyEvent,
      type ApplicationRunner,
      ApplicationStartedEvent,
      Async,
      Autowired,
      Bean,
      type CommandLineRunner,
      ContextRefreshedEvent,
      ContextStartedEvent,
      EnableAsync,
      EventListener,
      IllegalStateException,
      type InitializingBean,
      Order,
      PostConstruct,
      Scope,
      type ServletContextInitializer,
      type SmartInitializingSingleton,
      type SmartLifecycle,
      SpringApplication,
      SpringApplicationBuilder,
      SpringBootApplication,
      WebApplicationType,
    } from 'boot-order';

    class Dependency {}

    /** Says what a hook can see, or throws from it. */
    abstract class Witness {
      static trial: string;

      @Autowired field!: Dependency;

      constructor(
        readonly context: ApplicationContext,
        readonly name: string,
      ) {}

      @Async
      needsProxy(): void {}

      report(hook: string): void {
        if (Witness.trial === `throw from ${hook}`) {
          throw new IllegalStateException(hook);
        }
        const sees = () =>
          `field=${this.field !== null} proxy=${this.hasProxy()}`;
        console.log(
          Witness.trial === 'look around' ? `${hook} ${sees()}` : hook,
        );
      }

      hasProxy(): boolean {
        try {
          return AopUtils.isAopProxy(this.context.getBean(this.name));
        } catch {
          return false; // Still being created.
        }
      }
    }

    class Created extends Witness implements InitializingBean {
      constructor(context: ApplicationContext, name: string) {
        super(context, name);
        this.report('constructor-injection');
      }

      @PostConstruct
      init(): void {
        this.report('post-construct');
      }

      afterPropertiesSet(): void {
        this.report('initializing-bean');
      }

      open(): void {
        this.report('init-method');
      }
    }

    class Servlet extends Witness implements ServletContextInitializer {
      onStartup(servletContext: object): void {
        this.report('servlet-context-initializer');
      }
    }

    @Order(1)
    class Started
      extends Witness
      implements
        SmartInitializingSingleton,
        SmartLifecycle,
        CommandLineRunner
    {
      private running = false;

      afterSingletonsInstantiated(): void {
        this.report('smart-initializing-singleton');
      }

      start(): void {
        this.report('smart-lifecycle');
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }

      run(args: string[]): void {
        this.report('command-line-runner');
      }
    }

    @Order(2)
    class Listener extends Witness implements ApplicationRunner {
      @EventListener
      refreshed(event: ContextRefreshedEvent): void {
        this.report('context-refreshed-event');
      }

      @EventListener
      started(event: ApplicationStartedEvent): void {
        this.report('application-started-event');
      }

      run(args: ApplicationArguments): void {
        this.report('application-runner');
      }

      @EventListener
      ready(event: ApplicationReadyEvent): void {
        this.report('application-ready-event');
      }

      @EventListener
      resumed(event: ContextStartedEvent): void {
        this.report('context-started-event');
      }
    }

    /** Registered last, and needed by nobody. */
    class Unrelated {
      @PostConstruct
      init(): void {}
    }

    class Child {}

    @SpringBootApplication
    @EnableAsync
    class App {
      @Bean
      dependency(): Dependency {
        return new Dependency();
      }

      @Bean({ initMethod: 'open' })
      created(context: ApplicationContext): Created {
        return new Created(context, 'created');
      }

      @Bean({ initMethod: 'open' })
      @Scope('prototype')
      prototype(context: ApplicationContext): Created {
        return new Created(context, 'prototype');
      }

      @Bean
      servlet(context: ApplicationContext): Servlet {
        return new Servlet(context, 'servlet');
      }

      @Bean
      started(context: ApplicationContext): Started {
        return new Started(context, 'started');
      }

      @Bean
      listener(context: ApplicationContext): Listener {
        return new Listener(context, 'listener');
      }

      @Bean
      unrelated(): Unrelated {
        return new Unrelated();
      }
    }

    const HOOKS = [
      'constructor-injection',
      'post-construct',
      'initializing-bean',
      'init-method',
      'servlet-context-initializer',
      'smart-initializing-singleton',
      'smart-lifecycle',
      'context-refreshed-event',
      'application-started-event',
      'command-line-runner',
      'application-runner',
      'application-ready-event',
      'context-started-event',
    ];

    function begin(trial: string): void {
      Witness.trial = trial;
      console.log(`Trial: ${trial}`);
    }

    async function runAndStart(trial: string): Promise<void> {
      begin(trial);
      let context: ApplicationContext | undefined;
      try {
        context = await SpringApplication.run([App]);
        await context.start();
      } catch {
        console.log(context ? 'start() threw' : 'run() threw');
      }
      await context?.close();
    }

    export async function main(args: string[]): Promise<void> {
      await runAndStart('look around');
      for (const hook of HOOKS) await runAndStart(`throw from ${hook}`);

      begin('restart');
      const context = await SpringApplication.run([App]);
      await context.start();
      await context.stop();
      await context.start();

      begin('prototype');
      context.getBean('prototype');
      context.getBean('prototype');
      await context.close();

      begin('child context');
      await new SpringApplicationBuilder(App)
        .child(Child)
        .web(WebApplicationType.NONE)
        .run();
    }
  result: |
    log: Trial: look around
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer field=true proxy=true
    created.created
    log: constructor-injection field=false proxy=false
    created.init
    log: post-construct field=true proxy=false
    created.afterPropertiesSet
    log: initializing-bean field=true proxy=false
    created.open
    log: init-method field=true proxy=false
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton field=true proxy=true
    port opens
    started.start
    log: smart-lifecycle field=true proxy=true
    listener.refreshed
    log: context-refreshed-event field=true proxy=true
    listener.started
    log: application-started-event field=true proxy=true
    started.run
    log: command-line-runner field=true proxy=true
    listener.run
    log: application-runner field=true proxy=true
    listener.ready
    log: application-ready-event field=true proxy=true
    listener.resumed
    log: context-started-event field=true proxy=true
    started.stop
    port closes
    log: Trial: throw from constructor-injection
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: run() threw
    log: Trial: throw from post-construct
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: run() threw
    log: Trial: throw from initializing-bean
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: run() threw
    log: Trial: throw from init-method
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: run() threw
    log: Trial: throw from servlet-context-initializer
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: run() threw
    log: Trial: throw from smart-initializing-singleton
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: run() threw
    log: Trial: throw from smart-lifecycle
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    port closes
    log: run() threw
    log: Trial: throw from context-refreshed-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from application-started-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from command-line-runner
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from application-runner
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from application-ready-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from context-started-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    log: application-ready-event
    listener.resumed
    log: start() threw
    started.stop
    port closes
    log: Trial: restart
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    log: application-ready-event
    listener.resumed
    log: context-started-event
    started.stop
    port closes
    port opens
    started.start
    log: smart-lifecycle
    listener.resumed
    log: context-started-event
    log: Trial: prototype
    prototype.prototype
    log: constructor-injection
    prototype.init
    log: post-construct
    prototype.afterPropertiesSet
    log: initializing-bean
    prototype.open
    log: init-method
    prototype.prototype
    log: constructor-injection
    prototype.init
    log: post-construct
    prototype.afterPropertiesSet
    log: initializing-bean
    prototype.open
    log: init-method
    started.stop
    port closes
    log: Trial: child context
    dependency.dependency
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    servlet.servlet
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    log: application-ready-event
    child.constructor
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    listener.ready
    log: application-ready-event
    started.stop
    exited
  resultOn35: |
    log: Trial: look around
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer field=true proxy=true
    created.created
    log: constructor-injection field=false proxy=false
    created.init
    log: post-construct field=true proxy=false
    created.afterPropertiesSet
    log: initializing-bean field=true proxy=false
    created.open
    log: init-method field=true proxy=false
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton field=true proxy=true
    port opens
    started.start
    log: smart-lifecycle field=true proxy=true
    listener.refreshed
    log: context-refreshed-event field=true proxy=true
    listener.started
    log: application-started-event field=true proxy=true
    started.run
    log: command-line-runner field=true proxy=true
    listener.run
    log: application-runner field=true proxy=true
    listener.ready
    log: application-ready-event field=true proxy=true
    listener.resumed
    log: context-started-event field=true proxy=true
    started.stop
    port closes
    log: Trial: throw from constructor-injection
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: run() threw
    log: Trial: throw from post-construct
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: run() threw
    log: Trial: throw from initializing-bean
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: run() threw
    log: Trial: throw from init-method
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: run() threw
    log: Trial: throw from servlet-context-initializer
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: run() threw
    log: Trial: throw from smart-initializing-singleton
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: run() threw
    log: Trial: throw from smart-lifecycle
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    port closes
    log: run() threw
    log: Trial: throw from context-refreshed-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    port closes
    log: run() threw
    log: Trial: throw from application-started-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from command-line-runner
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from application-runner
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from application-ready-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    started.stop
    port closes
    log: run() threw
    log: Trial: throw from context-started-event
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    log: application-ready-event
    listener.resumed
    log: start() threw
    started.stop
    port closes
    log: Trial: restart
    servlet.servlet
    dependency.dependency
    servlet.onStartup
    log: servlet-context-initializer
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    port opens
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    log: application-ready-event
    listener.resumed
    log: context-started-event
    started.stop
    port closes
    port opens
    started.start
    log: smart-lifecycle
    listener.resumed
    log: context-started-event
    log: Trial: prototype
    prototype.prototype
    log: constructor-injection
    prototype.init
    log: post-construct
    prototype.afterPropertiesSet
    log: initializing-bean
    prototype.open
    log: init-method
    prototype.prototype
    log: constructor-injection
    prototype.init
    log: post-construct
    prototype.afterPropertiesSet
    log: initializing-bean
    prototype.open
    log: init-method
    started.stop
    port closes
    log: Trial: child context
    dependency.dependency
    created.created
    log: constructor-injection
    created.init
    log: post-construct
    created.afterPropertiesSet
    log: initializing-bean
    created.open
    log: init-method
    servlet.servlet
    started.started
    listener.listener
    unrelated.unrelated
    unrelated.init
    started.afterSingletonsInstantiated
    log: smart-initializing-singleton
    started.start
    log: smart-lifecycle
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    started.run
    log: command-line-runner
    listener.run
    log: application-runner
    listener.ready
    log: application-ready-event
    child.constructor
    listener.refreshed
    log: context-refreshed-event
    listener.started
    log: application-started-event
    listener.ready
    log: application-ready-event
    started.stop
    exited
survey-order:
  source: |
    import {
      type ApplicationArguments,
      ApplicationReadyEvent,
      type ApplicationRunner,
      ApplicationStartedEvent,
      Bean,
      type CommandLineRunner,
      Component,
      ContextRefreshedEvent,
      ContextStartedEvent,
      EventListener,
      type InitializingBean,
      PostConstruct,
      type ServletContextInitializer,
      type SmartInitializingSingleton,
      type SmartLifecycle,
      SpringApplication,
      SpringBootApplication,
    } from 'boot-order';

    class Catalog implements InitializingBean, SmartInitializingSingleton {
      @PostConstruct
      load(): void {}

      afterPropertiesSet(): void {}

      open(): void {}

      afterSingletonsInstantiated(): void {}
    }

    @Component
    class Cookies implements ServletContextInitializer {
      onStartup(servletContext: object): void {}
    }

    @Component
    class Consumer implements SmartLifecycle {
      private running = false;

      start(): void {
        this.running = true;
      }

      stop(): void {
        this.running = false;
      }

      isRunning(): boolean {
        return this.running;
      }
    }

    @Component
    class Audit {
      @EventListener
      refreshed(event: ContextRefreshedEvent): void {}

      @EventListener
      started(event: ApplicationStartedEvent): void {}

      @EventListener
      ready(event: ApplicationReadyEvent): void {}

      @EventListener
      resumed(event: ContextStartedEvent): void {}
    }

    @Component
    class Seeder implements CommandLineRunner {
      run(args: string[]): void {}
    }

    @Component
    class Importer implements ApplicationRunner {
      run(args: ApplicationArguments): void {}
    }

    @SpringBootApplication
    class App {
      @Bean({ initMethod: 'open' })
      catalog(): Catalog {
        return new Catalog();
      }
    }

    export async function main(args: string[]): Promise<void> {
      const context = await SpringApplication.run(
        [App, Cookies, Consumer, Audit, Seeder, Importer],
        args,
      );
      console.log('main() calls start()');
      await context.start();
    }
  result: |
    cookies.constructor
    cookies.onStartup
    audit.constructor
    consumer.constructor
    importer.constructor
    seeder.constructor
    catalog.catalog
    catalog.load
    catalog.afterPropertiesSet
    catalog.open
    catalog.afterSingletonsInstantiated
    port opens
    consumer.start
    audit.refreshed
    audit.started
    importer.run
    seeder.run
    audit.ready
    log: main() calls start()
    audit.resumed
    ready
tied-runners-broken:
  source: |
    import {
      Component,
      SpringApplication,
      type ApplicationRunner,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class PriceImport implements ApplicationRunner {
      run(): void {
        console.log('Importing prices');
      }
    }

    @Component
    class PriceReport implements CommandLineRunner {
      run(): void {
        console.log('Reporting on the prices');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceImport, PriceReport], args);
    }
  result: |
    priceImport.constructor
    priceReport.constructor
    port opens
    priceImport.run
    log: Importing prices
    priceReport.run
    log: Reporting on the prices
    ready
tied-runners-fixed:
  source: |
    import {
      Component,
      Order,
      SpringApplication,
      type ApplicationRunner,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    @Order(10)
    class PriceImport implements ApplicationRunner {
      run(): void {
        console.log('Importing prices');
      }
    }

    @Component
    @Order(20)
    class PriceReport implements CommandLineRunner {
      run(): void {
        console.log('Reporting on the prices');
      }
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceImport, PriceReport], args);
    }
  result: |
    priceImport.constructor
    priceReport.constructor
    port opens
    priceImport.run
    log: Importing prices
    priceReport.run
    log: Reporting on the prices
    ready
versions-stopped:
  source: |
    import {
      Component,
      ContextRefreshedEvent,
      EventListener,
      SpringApplication,
      type ApplicationContext,
      type CommandLineRunner,
    } from 'boot-order';

    @Component
    class Standby {
      constructor(private context: ApplicationContext) {}

      @EventListener(ContextRefreshedEvent)
      async hold(): Promise<void> {
        await this.context.stop();
      }
    }

    @Component
    class PriceImport implements CommandLineRunner {
      run(): void {}
    }

    export async function main(args: string[]): Promise<void> {
      await SpringApplication.run([PriceImport, Standby], args);
    }
  args:
    - --spring.main.web-application-type=none
  result: |
    priceImport.constructor
    standby.constructor
    standby.hold
    exited
  resultOn35: |
    priceImport.constructor
    standby.constructor
    standby.hold
    priceImport.run
    exited
