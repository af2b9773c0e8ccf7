import { expect, test } from 'vitest';
import { explainText } from '../testing';
import { cases, init, pom } from './cases';

const LOOP = 'void work() { while (true) poll(); }';
const TIMER = 'ScheduledExecutorService timer = Executors.newScheduledThreadPool(1);';
const POOL = 'ExecutorService pool = Executors.newFixedThreadPool(2);';

cases('background-work-in-init', {
  'a thread that never ends': init('new Thread(this::work).start(); // warning', LOOP),
  'a thread that ends': init(
    'new Thread(() -> load()).start(); // note',
    'void load() { read(); }',
  ),
  'a daemon thread': init(
    'var t = new Thread(this::work); t.setDaemon(true);\n t.start(); // note',
    LOOP,
  ),
  'a virtual thread': init('Thread.ofVirtual().name("x").start(this::work); // note', LOOP),
  'a subclass that calls super.start()': `@Component class W extends Thread {
      public void run() { while (true) poll(); } public void start() { super.start(); } }
    ${init('w.start(); // warning', '@Autowired W w;')}`,
  'an endless task on a pool that nothing shuts down': init(
    'pool.submit(this::work); // warning',
    `${POOL} ${LOOP}`,
  ),
  'a task that is not seen to go on, on such a pool': init('pool.submit(task); // note', POOL),
  'a repeated task that goes on calling a bean': `@Component class Orders { void expire() {} }
    ${init('timer.scheduleAtFixedRate(() -> orders.expire(), 1, 1, MINUTES); // warning', `${TIMER} @Autowired Orders orders;`)}`,
  'the same task, run once': `@Component class Orders { void expire() {} }
    ${init('timer.schedule(() -> orders.expire(), 1, MINUTES); // note', `${TIMER} @Autowired Orders orders;`)}`,
  'a repeated task that only tidies its own fields': `@Component class AppProperties { int limit() { return 1; } }
    ${init('timer.scheduleAtFixedRate(() -> seen.remove(settings.limit()), 1, 1, MINUTES); // note', `${TIMER} Set<Integer> seen = new HashSet<>(); @Autowired AppProperties settings;`)}`,
  'where main exits on a failure': `${init('new Thread(this::work).start(); // note', LOOP)}
    @SpringBootApplication class App { public static void main(String[] args) {
      try { SpringApplication.run(App.class, args); } catch (Exception e) { System.exit(1); } } }`,
  'a pool that is shut down on destroy': init(
    'pool.submit(this::work); // note',
    `${POOL} ${LOOP} @PreDestroy void end() { pool.shutdownNow(); }`,
  ),
  'a pool with a thread factory': init(
    'Executors.newFixedThreadPool(2, factory).submit(task); // note',
  ),
  'a timer': init('Timer t = new Timer();\n t.schedule(task, 1000, 5); // note'),
  'a daemon timer': init('Timer t = new Timer(true);\n t.schedule(task, 0, 5); // note'),
  'through a facade and an interface': `interface Engine { void run(); }
    class Pool { ${POOL} void add(Runnable r) { pool.execute(r); } }
    @Component class Real implements Engine { Pool p = new Pool(); public void run() { p.add(() -> { for (;;) poll(); }); } }
    ${init('engine.run(); // warning', '@Autowired Engine engine;')}`,
  'a task that asks for a later bean': `@Component class Z {}
    ${init('CompletableFuture.runAsync(() -> context.getBean(Z.class)); // warning')}`,
  'the same task, handed to a helper': `@Component class Z {} class Jobs { static void add(Runnable r) { CompletableFuture.runAsync(r); } }
    ${init('Jobs.add(() -> context.getBean(Z.class)); // warning')}`,
  'a task that asks only under a condition': `@Component class Z {}
    ${init('CompletableFuture.runAsync(() -> { if (stale) context.getBean(Z.class); }); // note')}`,
  'a task that sleeps first': `@Component class Z {}
    ${init('CompletableFuture.runAsync(() -> { Thread.sleep(9000); context.getBean(Z.class); }); // note')}`,
  'a task whose event a listener misses': `class Loaded {} @Component class L { @EventListener void on(Loaded e) {} }
    ${init('CompletableFuture.runAsync(() -> events.publishEvent(new Loaded())); // warning')}`,
  'one whose event has no such listener': `class Loaded {}
    ${init('CompletableFuture.runAsync(() -> events.publishEvent(new Loaded())); // note')}`,
  'a task that asks for a finished bean': `@Component class Z {}
    ${init('CompletableFuture.runAsync(() -> context.getBean(Z.class)); // note', '@Autowired Z z;')}`,
  'a task that asks after a delay': `@Component class Z {}
    ${init('timer.schedule(() -> context.getBean(Z.class), 9, SECONDS); // note', 'ScheduledExecutorService timer;')}`,
  'a worker that waits on its own queue': `@Component class Z {} ${init(
    'CompletableFuture.runAsync(() -> { queue.take(); context.getBean(Z.class); }); // note',
    'BlockingQueue<Job> queue;',
  )}`,
  'an @Async loop that swallows the interrupt': `@Configuration @EnableAsync class C {}
    @Component class B { @Async void g() { while (true) try { poll(); } catch (Exception e) {} } }
    ${init('b.g(); // warning', '@Autowired B b;')}`,
  'one that gives up': `@Configuration @EnableAsync class C {}
    @Component class B { @Async void g() { while (true) try { poll(); } catch (Exception e) { return; } } }
    ${init('b.g(); // note', '@Autowired B b;')}`,
  'a server of its own': init('ServerBuilder.forPort(7001).build().start(); // warning'),
  'a server that is stopped on destroy': init(
    'server.start(); // note',
    'Server server; @PreDestroy void end() { server.shutdown(); }',
  ),
  'one that a shutdown hook stops': init(
    'server.start(); // note\n Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));',
    'Server server;',
  ),
  'a consumer that nothing stops': init(
    'consumer.start(); // warning',
    'DefaultMQPushConsumer consumer;',
  ),
  'one that is a bean, which Spring shuts down': `@Configuration class C { @Bean DefaultMQPushConsumer orders() {
    var consumer = new DefaultMQPushConsumer(); consumer.start(); return consumer; } } // note`,
  'a server that is injected, and so is a bean': init(
    'server.start(); // note',
    '@Autowired Server server;',
  ),
  'one that a @Bean method is given, and starts through a helper': `class Rpc { static int open(Server s) { s.start(); return 1; } }
    class Info { Info(int port) {} } @Configuration class C { @Bean Info info(Server server) { return new Info(Rpc.open(server)); } } // note`,
  'a Netty server behind a facade': `class Rpc { ServerBootstrap b; void open() { b.bind(1).sync(); } }
    ${init('new Rpc().open(); // warning')}`,
  'one behind two': `class Rpc { ServerBootstrap b; void open() { b.bind(1).sync(); } } class Hub { void open() { new Rpc().open(); } }
    ${init('new Hub().open(); // note')}`,
  'a thread that is joined': init('Thread t = new Thread(task); t.start(); t.join();'),
  'a future that is waited for': init('CompletableFuture.runAsync(task).get();'),
  'a pool that is drained': init(
    'ExecutorService e; e.submit(task); e.shutdown(); e.awaitTermination(1, HOURS);',
  ),
  'other things that get and join': init(
    'new Thread(task).start(); // note\n names.get(0); String.join("", names);',
  ),
  'an executor that is only made': init(POOL),
  'other things that execute and start': init(
    'JdbcTemplate j; j.execute("x"); new StopWatch().start();',
  ),
  'a shutdown hook': init(
    'Runtime.getRuntime().addShutdownHook(new Thread(() -> pool.submit(task)));',
    POOL,
  ),
  '@Async that is not enabled': `@Component class B { @Async void g() {} } ${init('B b; b.g();')}`,
  'in a runner': `@Component class A implements CommandLineRunner {
    public void run(String... a) { new Thread(task).start(); } }`,
});

cases('blocks-startup', {
  'an endless loop': init('for (;;) { poll(); } // error'),
  'whose break leaves only an inner statement': init(
    'while (true) { switch (x) { case 1: break; } for (var a : b) { break; } } // error',
  ),
  'that ends only when interrupted': init(
    'while (true) { try { Thread.sleep(1); } catch (InterruptedException e) { return; } } // error',
  ),
  'whose body is left out in part': init(`while (true) { poll(); ... } // warning
    while (true) { poll(); /* ... */ } // warning`),
  'a latch that code left out may count down': init(
    'var l = new CountDownLatch(1); ...\n l.await(); // warning',
  ),
  'whose return leaves only a lambda': init(
    'while (true) jobs.forEach(job -> { return; }); // error',
  ),
  'on a flag': init('while (running) poll(); // warning'),
  'under a condition': init('if (on) while (true) poll(); // warning'),
  'that an exception may be meant to end': init(
    'try { while (true) in.readObject(); } catch (Exception e) { done(); } // warning',
  ),
  'that a helper may end by throwing': `@Component class A { void check() { if (done) throw new Done(); }
    @PostConstruct void f() { while (true) check(); } } // warning`,
  'waits for good': init(`Thread.currentThread().join(); // error
    new CountDownLatch(1).await(); // error
    Thread.sleep(Long.MAX_VALUE); // error`),
  'loops with a way out': init(`while (true) { if (done()) break; }
    out: while (true) { while (true) { break out; } }
    while (it.hasNext()) it.next();
    try { while (true) in.readObject(); } catch (EOFException e) {}
    while (true) { if (done()) System.exit(0); }`),
  'a latch that is counted down, or has a limit': init(`var l = new CountDownLatch(1);
    client.connect(l::countDown); l.await(); new CountDownLatch(1).await(5, SECONDS);`),
  'behind two static helpers': `class H { static void a() { I.b(); } } class I { static void b() { for (;;) poll(); } } // error
    ${init('H.a();')}`,
  'in a lambda that a helper runs': `class H { static void retry(Runnable r) { r.run(); } }
    ${init('H.retry(() -> { for (;;) poll(); }); // warning')}`,
  'in a lambda that a helper only keeps': `class H { static void add(Runnable r) { all.add(r); } }
    ${init('H.add(() -> { for (;;) poll(); });')}`,
  'methods that call each other': init('g();', 'void g() { h(); } void h() { if (more()) g(); }'),
  'on another thread': init('new Thread(() -> { while (true) poll(); }).start();'),
  'in an @Async runner': `@Configuration @EnableAsync class C {}
    @Component class A implements ApplicationRunner { @Async public void run(ApplicationArguments a) { while (true) poll(); } }`,
  'in an @Async runner, where something else may enable that': `
    @Component class A implements ApplicationRunner { @Async public void run(ApplicationArguments a) { while (true) poll(); } } // warning`,
  'in a listener, where a multicaster may have threads': `
    @Configuration class C { @Bean Object applicationEventMulticaster() { return make(); } }
    @Component class A { @EventListener(ApplicationReadyEvent.class) void f() { while (true) poll(); } } // warning`,
  'in a lambda': `@Configuration class C { @Bean CommandLineRunner r() {
    return args -> { while (true) poll(); }; } } // error`,
  'in a method reference': `@Component class W { void work(String... a) { while (true) poll(); } } // warning
    @Configuration class C { @Bean CommandLineRunner r(W w) { return w::work; } }`,
  'in a bean that may not exist': `@ConditionalOnProperty("x") ${init('while (true) poll(); // warning')}`,
});

test('a lambda is named after the method that has it', async () => {
  const { findings } = await explainText(
    '@Configuration class C { @Bean CommandLineRunner r() { return args -> { for (;;) poll(); }; } }',
  );
  expect(findings[0].message).toMatch(/^The lambda in C\.r\(\) never returns/);
});

const NEEDS_A = '@Component class Z { Z(A a) {} void g() {} }';
const asks = (wait) =>
  init(`CompletableFuture.runAsync(() -> z.getObject())${wait}`, '@Autowired ObjectProvider<Z> z;');

cases('deadlock-in-init', {
  'through a provider': `${NEEDS_A} ${asks('.join(); // warning')}`,
  'through a @Lazy dependency, on a pool': `${NEEDS_A}
    ${init('pool.submit(() -> z.g()).get(); // warning', `${POOL} @Lazy @Autowired Z z;`)}`,
  'with a time limit': `${NEEDS_A} ${asks('.get(5, SECONDS);')}`,
  'without a wait': `${NEEDS_A} ${asks(';')}`,
  'for a bean that does not need it': `@Component class Z {} ${asks('.join();')}`,
});

cases(
  'deadlock-in-init',
  {
    'for any new bean, before Spring Boot 3.4': {
      'App.java': `@Component class Z {} ${asks('.join(); // warning')}`,
      'pom.xml': pom('3.2.5', 'spring-boot-starter-web'),
    },
  },
  {},
);

const runner = (name, code) =>
  `@Component @Order(${name.charCodeAt(0)}) class ${name} implements CommandLineRunner { public void run(String... a) { ${code} } }`;

cases('exit-in-hook', {
  'on destroy':
    '@Component class A implements DisposableBean { public void destroy() { System.exit(1); } } // warning',
  'on stop, through a helper': `class H { static void quit() { System.exit(1); } }
    @Component class A implements SmartLifecycle { public void start() {} public void stop() { H.quit(); } } // warning`,
  'on another thread':
    '@Component class A { @PreDestroy void f() { new Thread(() -> System.exit(0)).start(); } }',
  'in a close() that Spring does not call':
    '@Component class A { void close() { System.exit(0); } }',
  'before another runner': `${runner('A', 'System.exit(0);')} // error\n ${runner('B', 'go();')}`,
  'on an error': `${runner('A', 'if (bad()) System.exit(1);')} ${runner('B', 'go();')}`,
});

const HEADLESS = { 'spring.main.web-application-type': 'none' };
const VIRTUAL = { 'spring.threads.virtual.enabled': 'true' };
const POLLS = '@Configuration @EnableScheduling class A { @Scheduled(fixedRate = 5) void f() {} }';

cases(
  'exit-in-hook',
  { 'in the last runner of a command': `${runner('A', 'System.exit(0);')} // note` },
  { set: HEADLESS },
);

const SERVES = 'channel.closeFuture().sync();';

cases(
  'blocks-startup',
  {
    'a wait that keeps a program without a web server up': `${runner('A', SERVES)} // note`,
    'one that holds up another runner': `${runner('A', SERVES)} // warning\n ${runner('B', 'go();')}`,
  },
  { set: HEADLESS },
);

cases(
  'exits-after-start',
  {
    'on virtual threads': `${POLLS} // warning`,
    'with a scheduler of its own': `${POLLS} @Configuration class C { @Bean TaskScheduler s() { return new ThreadPoolTaskScheduler(); } }`,
    'with another thread': `${POLLS} ${runner('B', 'new Thread(task).start();')}`,
  },
  { set: { ...HEADLESS, ...VIRTUAL } },
);
cases('exits-after-start', { 'with a web server': POLLS }, { set: VIRTUAL });
cases('exits-after-start', { 'on ordinary threads': POLLS }, { set: HEADLESS });
cases(
  'exits-after-start',
  { 'that is kept alive': POLLS },
  { set: { ...HEADLESS, ...VIRTUAL, 'spring.main.keep-alive': 'true' } },
);

cases('throws-in-hook', {
  'in a helper of the bean': init(
    'g();',
    'void g() { throw new UnsupportedOperationException(); } // error',
  ),
  'under a condition': init('if (url == null) throw new IllegalStateException();'),
  'after a return': init('if (ok()) return;\n throw new IllegalStateException();'),
  'that is caught': init('try { g(); } catch (Exception e) {}', 'void g() { throw new Error(); }'),
  'in a bean that may not exist': `@Conditional(X.class) ${init('throw new Error(); // note')}`,
  'in a listener for a later event':
    '@Component class A { @EventListener void on(Order o) { throw new Error(); } }',
});
