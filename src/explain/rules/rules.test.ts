import { describe, expect, test } from 'vitest';
import { explainText, MAIN } from '../testing';
import { cases, init, inProject } from './cases';

const STARTED = '@Component class A { @EventListener void on(ContextStartedEvent e) {} }';
const LOADER = 'class A implements CommandLineRunner { public void run(String... a) { load(); } }';
const PLAIN = '@Component class A implements Lifecycle { public void start() {} }';

cases('never-fires', {
  'a start() on a thread is none on the context': `${STARTED} // error
    @Component class B { ApplicationContext c; void f() { new Thread(() -> {}).start(); } }`,
  'a start() anywhere may be the one': `${STARTED}
    @Component class B { ConfigurableApplicationContext c; void f() { c.start(); } }`,
  'so may a cast, and a method reference': `${STARTED}
    class B { void f(ApplicationReadyEvent e) { Runnable r = e.getApplicationContext()::start; } }`,
  'so may a start() in a field': `${STARTED}
    class B { ConfigurableApplicationContext c; Runnable r = () -> c.start(); }`,
  'the event may be published by hand': `${STARTED}
    class B { void f() { p.publishEvent(new ContextStartedEvent(c)); } }`,
  'without main, nothing is certain': `/* no main */ ${STARTED} // warning`,
  'a listener for two events hears the other': `
    @Component class A { @EventListener({ContextStartedEvent.class, ApplicationReadyEvent.class}) void on() {} }`,
  'an event of the same name from elsewhere': `import com.acme.ContextStartedEvent; ${STARTED}`,
  'a plain Lifecycle': `${PLAIN} // error`,
  'one that a library may start': `${PLAIN.replace('implements', 'extends Connector implements')} // note`,
  'one that a SmartLifecycle needs': `${PLAIN}
    @Component class B implements SmartLifecycle { B(A a) {} public void start() {} }`,
  'one that is started by hand': `${PLAIN} @Component class B { A a; void f() { a.start(); } }`,
  'one that is started as an init method': `class A implements Lifecycle { public void start() {} }
    @Configuration class C { @Bean(initMethod = "start") A a() { return new A(); } }`,
  "Tomcat's Lifecycle": `import org.apache.catalina.Lifecycle; ${PLAIN}`,
  'an early event': `
    @Component class A { @EventListener void on(ApplicationStartingEvent e) {} } // error`,
  'an early listener that main adds as well': `
    @Component class A implements ApplicationListener<ApplicationStartingEvent> {
      public void onApplicationEvent(ApplicationStartingEvent e) {} }
    @SpringBootApplication class App { public static void main(String[] args) {
      var app = new SpringApplication(App.class); app.addListeners(new A()); app.run(args); } }`,
  'one that main may add through a helper': `
    @Component class A implements ApplicationListener<ApplicationStartingEvent> {
      public void onApplicationEvent(ApplicationStartingEvent e) {} } // warning
    class Setup { static void of(SpringApplication app) { app.addListeners(new A()); } }
    @SpringBootApplication class App { public static void main(String[] args) {
      var app = new SpringApplication(App.class); Setup.of(app); app.run(args); } }`,
  'a runner that is no bean': `${LOADER} // warning`,
  'one in a project': inProject(`${LOADER} // warning`),
  'one whose annotation is commented out': `// @Component\n ${LOADER} // note`,
  'one whose annotation has left its import': `import org.springframework.stereotype.Component; ${LOADER} // note`,
  'one that is deprecated': `@Deprecated ${LOADER} // note`,
  'one that only logs': `${LOADER.replace('load()', 'log.info("Started")')} // note`,
  'a class with other duties that a project no longer uses': inProject(
    'class A implements Handler { @PostConstruct void f() { register(); } public void handle() {} } // note',
  ),
  'one whose static field others use': inProject(
    'class A { static A self; @PostConstruct void f() { self = this; } void send() {} } // warning',
    { 'B.java': '@Component class B { void g() { A.self.send(); } }' },
  ),
  'an object whose maker does what the hook would': `class A { @PostConstruct void f() { open(); } void open() {} } // note
    @Component class B { A a = new A(); void g() { a.open(); } }`,
  'a prototype that nothing is seen to ask for': `@Component @Scope("prototype") class A { @PostConstruct void f() { load(); } } // note`,
  'a component outside the scan': `package other; @Component class A { @PostConstruct void f() {} } // warning
    package shop;`,
  "a library's stereotype": `@GrpcService class A { @PostConstruct void f() {} }`,
  'a class that is registered in code': `class A { @PostConstruct void f() {} }
    class B { void g(GenericApplicationContext c) { c.registerBean(A.class); } }`,
  'an object made with new whose hook only checks its fields': `class A implements InitializingBean {
    public void afterPropertiesSet() { Assert.notNull(this.messages, "needed"); } }
    class C implements InitializingBean {
    public void afterPropertiesSet() { Assert.notNull(messages, "needed"); load(); } } // warning
    class B { Object a = new A(), c = new C(); }`,
  'a class whose hook is called by hand': `class A implements InitializingBean { public void afterPropertiesSet() {} }
    class B { void g() { A a = new A(); a.afterPropertiesSet(); } }`,
  'a main that is shortened': `${STARTED} // warning
    @SpringBootApplication class App { public static void main(String[] args) {
      var context = SpringApplication.run(App.class, args); ... } }`,
  'an init method among members that are left out': `class A { ... }
    @Configuration class C { @Bean(initMethod = "open") A a() { return new A(); } } // warning`,
  'a scan of packages that are not known': `package other; @Component class A { @PostConstruct void f() {} }
    package shop; @SpringBootApplication(scanBasePackages = "\${root}") class App {}`,
  'a listener that a builder may be given': `class A implements ApplicationListener<ApplicationReadyEvent> {
      public void onApplicationEvent(ApplicationReadyEvent e) {} }
    class Setup { void of(SpringApplicationBuilder b) { b.listeners(new A()); } }`,
  '@PostConstruct with a parameter': `@Component class A { @PostConstruct void f(Repo r) {} } // warning`,
  'an abstract class': `abstract class A { @PostConstruct void f() {} }`,
  'a profile that is not active': `@Component @Profile("prod") class A { @PostConstruct void f() {} }`,
  'a lazy bean that nothing uses': `@Component @Lazy class A { @PostConstruct void f() {} } // warning`,
  'a lazy bean for a class that only tests make a bean': `@Component @Lazy class A { @PostConstruct void f() {} }
    class DummyJob { @Autowired A a; @PostConstruct void f() {} }`,
  'lazy beans that are used later': `@Component @Lazy class A { @PostConstruct void f() {} }
    @Component @Scope("prototype") class B { @PostConstruct void f() {} }
    @RestController @Lazy class C { @PostConstruct void f() {} }
    @Component class D { D(ObjectProvider<A> a) {} void g() { context.getBean(B.class); } }`,
  'the init method of a lambda': `@Configuration class C { @Bean(initMethod = "run") Runnable r() { return () -> {}; } }`,
  'an object that another bean starts through its interface': `interface Feed extends Lifecycle {}
    class Files implements Feed { public void start() {} }
    @Component class B { List<Feed> all = List.of(new Files()); void f() { all.forEach(each -> each.start()); } }`,
  'such an object that nothing starts': `class Files implements Lifecycle { public void start() { watch(); } } // warning
    @Component class B { Files files = new Files(); void f() { new Thread(task).start(); } }`,
  'a class that only a comment or a logger names': `class A { @PostConstruct void f() { load(); } } // warning
    class B { /* registerBean(A.class) */ Logger log = LoggerFactory.getLogger(A.class); }`,
  'a ServletContainerInitializer': `@Component class A implements ServletContainerInitializer {
    public void onStartup(Set<Class<?>> types, ServletContext c) {} } // warning`,
  'one in a war': `class A implements ServletContainerInitializer { public void onStartup(Set<Class<?>> t, ServletContext c) {} }
    class War extends SpringBootServletInitializer {}`,
  'one that is called by hand': `class A implements ServletContainerInitializer { public void onStartup(Set<Class<?>> t, ServletContext c) {} }
    class B { void f(ServletContext c) { new A().onStartup(null, c); } }`,
  'a request-scoped bean': `@Component @RequestScope class A { @PostConstruct void f() {} }`,
  'an init method that a subclass or Lombok may have': `class A extends Pool {}
    class B { @Delegate Pool pool; }
    @Configuration class C { @Bean(initMethod = "open") A a() { return new A(); }
      @Bean(initMethod = "open") B b() { return new B(); } }`,
});

const injected = (code) => `@Component class A {\n @Autowired Repo repo;\n ${code}\n }`;

cases('field-read-in-constructor', {
  'in the constructor': injected('A() { this.repo.load(); } // error'),
  'in an initialiser': injected('int size = repo.count(); // error'),
  'in a block': injected('{ use(repo); } // error'),
  'in a method that it calls': injected('A() { fill(); }\n void fill() { repo.load(); } // error'),
  'in a method that the superclass calls': `abstract class Base { Base() { fill(); } abstract void fill(); }
    @Component class A extends Base { @Value("x") String url;
      void fill() { connect(url); } } // error`,
  'under a condition': injected('A(boolean now) { if (now) repo.load(); } // warning'),
  'below code that is left out': injected('A(Repo r) { ...\n repo.load(); } // warning'),
  'above code that is left out': injected('A() { repo.load(); // error\n ... }'),
  'with a default value': `@Component class A { @Value("x") int size = 1;
    int[] slots = new int[size]; } // warning`,
  'a parameter of that name': injected('A(Repo repo) { repo.load(); }'),
  'a local of that name': injected('A() { var repo = find(); repo.load(); }'),
  'after assigning it': injected('A(Repo r) { this.repo = r; repo.load(); }'),
  'after a setter has assigned it': `@Component @Setter class A { @Autowired Repo repo;
    A(Repo r) { setRepo(r); repo.load(); } }`,
  'in a lambda or an anonymous class': injected(
    'Runnable r = () -> repo.load(); Object o = new Runnable() { public void run() { repo.load(); } };',
  ),
  'behind a null check': injected('A() { if (repo != null) repo.load(); }'),
  "another object's member of that name": injected(
    'A(Other o) { o.repo.load(); o.repo(); repo(); }',
  ),
  'in a constructor that Spring does not call': injected('A() {} A(int x) { repo.load(); }'),
  'in @PostConstruct': injected('@PostConstruct void f() { repo.load(); }'),
  "a record's component": `@Component record A(@Value("x") String url) { A { check(url); } }`,
});

cases('proxy-bypassed', {
  'on an init method': `@Component class A implements InitializingBean {
    @PostConstruct @Transactional void f() {} // error
    @Async public void afterPropertiesSet() {} } // error`,
  'through a helper, by a composed annotation': `@Transactional @interface Tx {}
    @Component class A { @PostConstruct void f() { g(); }
      private void g() { this.h(); } // error
      @Tx public void h() {} }`,
  'under a condition': `@Component class A { @Cacheable("c") int h() { return 1; }
    @PostConstruct void f() { if (warm) h(); } } // warning`,
  'a call that only reads': `@Component class A { @Cacheable("c") int h() { return 1; } @Transactional(readOnly = true) void g() {}
    @PostConstruct void f() { size = h(); // note
      g(); } } // note`,
  'on another bean, or through its own proxy': `@Component class B { @Transactional void h() {} }
    @Component class A { @Autowired B b; @Lazy @Autowired A self; @Transactional void h() {}
      @PostConstruct void f() { b.h(); self.h(); } }`,
  'an overload without the annotation': `@Component class A { @PostConstruct void f() { h(1); }
    void h(int a) {} @Transactional void h(String a) {} }`,
  'inside a transaction template': `@Component class A { @Transactional void h() {}
    @PostConstruct void f() { template.executeWithoutResult(status -> h()); } }`,
  'for each element': `@Component class A { @Cacheable("c") int h(int id) { return 1; }
    @PostConstruct void f() { ids.forEach(id -> h(id)); // warning
      ids.forEach(this::h); // warning
      later(this::h); later(id -> h(id)); } }`,
  'on the class, if the init method needs it': `@Service @Transactional class A { EntityManager em;
    @PostConstruct void f() { em.find(Row.class, 1); names.remove(0);
      em.persist(row); } } // warning`,
  'on the class, beside a transaction of its own': `@Service @Transactional class A { EntityManager em;
    @PostConstruct void f() { em.getTransaction().begin(); em.persist(row); } }`,
  'on a listener': `@Component class A { @EventListener(ApplicationReadyEvent.class) @Transactional void f() {} }`,
  'with AspectJ': `@Configuration @EnableTransactionManagement(mode = AdviceMode.ASPECTJ)
    class A { @PostConstruct @Transactional void f() {} }`,
  'without main, AspectJ cannot be ruled out, but is rare': `/* no main */
    @Component class A { @PostConstruct @Transactional void f() {} } // error`,
});

const LISTENER =
  'class Loaded {} class Big extends Loaded {} @Component class L { @EventListener void on(Loaded e) {} }';

const LOAD = (body) =>
  `void load(boolean tell) { ${body.replace('PUBLISH', 'events.publishEvent(new Loaded());')}\n }`;

cases('event-lost', {
  'a subclass of the event': `${LISTENER} ${init('var e = new Big();\n events.publishEvent(e); // error')}`,
  'from a constructor': `${LISTENER} @Component class A { A(ApplicationEventPublisher p) { p.publishEvent(new Loaded()); } } // error`,
  "by a library's publisher of that name": `${LISTENER} ${init('EventBus bus; bus.publishEvent(new Loaded());')}`,
  'to a listener that catches up by itself': `class Loaded {} ${init('events.publishEvent(new Loaded()); // note')}
    @Component class L { void read() {} @PostConstruct void f() { read(); } @EventListener void on(Loaded e) { read(); } }`,
  'under a condition': `${LISTENER} ${init('if (changed) events.publishEvent(new Loaded()); // warning')}`,
  'under a condition in another bean': `${LISTENER} @Component class B { void save() { if (changed) events.publishEvent(new Loaded()); } }
    ${init('b.save(); // note', '@Autowired B b;')}`,
  'that a flag switches off': `${LISTENER} ${init('load(false);', LOAD('if (tell) PUBLISH'))}`,
  'that a flag switches on': `${LISTENER} ${init('load(true);', LOAD('if (tell) PUBLISH // warning'))}`,
  'in the other branch of a flag': `${LISTENER} ${init('load(true);', LOAD('if (tell || forced) {} else PUBLISH'))}`,
  'under a flag that is passed on': `${LISTENER} ${init('reload(true);', `void reload(boolean quiet) { load(!quiet); } ${LOAD('if (tell && changed) PUBLISH')}`)}`,
  'under a flag that one of two calls sets': `${LISTENER} ${init('reload(false); reload(true);', `void reload(boolean loud) { load(loud); } ${LOAD('if (tell) PUBLISH // warning')}`)}`,
  'under a flag that the method changes': `${LISTENER} ${init('load(false);', LOAD('tell |= changed; if (tell) PUBLISH // warning'))}`,
  'another event': `${LISTENER} ${init('events.publishEvent(new Other());')}`,
  'to an ApplicationListener': `class Loaded {} ${init('events.publishEvent(new Loaded());')}
    @Component class L implements ApplicationListener<Loaded> { public void onApplicationEvent(Loaded e) {} }`,
  'from a lazy bean that a later stage creates': `${LISTENER}
    @Lazy @Component class A implements ApplicationRunner { public void run(ApplicationArguments a) {}
      @PostConstruct void f() { events.publishEvent(new Loaded()); } }`,
});

const JAVAX = '@Component class A { @PostConstruct void f() {} }';

cases('javax-ignored', {
  'by a wildcard': `import javax.annotation.*; ${JAVAX} // error`,
  'with no import': JAVAX,
  'beside jakarta': `import javax.annotation.*; import jakarta.annotation.PostConstruct; ${JAVAX}`,
  'on a method that runs anyway': `@Component class A implements InitializingBean {
    @javax.annotation.PostConstruct public void afterPropertiesSet() {} }`,
});
cases(
  'javax-ignored',
  { 'on 3.5': `import javax.annotation.PostConstruct; ${JAVAX} // note` },
  { boot: '3.5' },
);
cases(
  'javax-ignored',
  {
    'on an assumed version': `import javax.annotation.PostConstruct; ${JAVAX} // warning`,
    'in a project whose build gives no version': {
      'App.java': `import javax.annotation.PostConstruct; ${JAVAX} // note`,
      'pom.xml': '<project><artifactId>shop</artifactId></project>',
    },
  },
  {},
);

const initialised = (name, order, members = '') =>
  `@Component @Order(${order}) class ${name} { ${members} @PostConstruct void f() {} }`;

cases('order-ignored', {
  'on init methods that run the other way round': `${initialised('A', 2)} // note
    ${initialised('B', 1)} // warning`,
  'on ones that happen to run as meant': `${initialised('A', 1)} // note
    ${initialised('B', 2)} // note`,
  'on one that needs the other': `${initialised('A', 2)} // note
    ${initialised('B', 1, '@Autowired A a;')} // note`,
  'with no other value to compare': `${init('')} ${initialised('B', 'Ordered.HIGHEST_PRECEDENCE')} // note`,
  "beside a runner's value, which is for its run()": `${initialised('B', 1)} // note
    @Component @Order(2) class A implements CommandLineRunner { @PostConstruct void f() {} public void run(String... a) {} }`,
  "on a runner's method": `@Component @Order(2) class B implements CommandLineRunner { public void run(String... a) {} }
    @Component class A implements CommandLineRunner { @Order(1) public void run(String... a) {} } // warning`,
  "on a listener's @Bean method": `@Configuration class C { @EventListener(ApplicationReadyEvent.class) @Order(2) void on() {}
    @Bean @Order(1) ApplicationListener<ApplicationReadyEvent> l() { return e -> {}; } } // warning`,
  'on post-processors': `@Component @Order(2) class A implements BeanPostProcessor {} // note
    @Component @Order(1) class B implements BeanPostProcessor {} // warning`,
  'beside getPhase()': `@Component @Order(1) class A implements SmartLifecycle { public void start() {} public int getPhase() { return 1; } } // note`,
  'beside getOrder()': `@Component @Order(1) class A implements Ordered { public int getOrder() { return 2; } } // note`,
  'on a bean that a list sorts': `interface Rule {} @Component class B { B(List<Rule> all) {} }
    @Component @Order(1) class A implements Rule { @PostConstruct void f() {} }`,
  'on a bean that a library sorts': `
    @Component @Order(1) class A extends OncePerRequestFilter { @PostConstruct void f() {} }
    @Component @Aspect @Order(1) class B { @PostConstruct void f() {} }`,
  'where it counts': `@Component @Order(1) class A implements ApplicationRunner { @PostConstruct void f() {}
    public void run(ApplicationArguments a) {} @EventListener @Order(1) void on(ApplicationReadyEvent e) {} }`,
});

const runner = (name, order = '') =>
  `@Component ${order} class ${name} implements CommandLineRunner { public void run(String... a) {} }`;

cases('unspecified-order', {
  'equal values': `${runner('A', '@Order(1)')} // note\n ${runner('B', '@Order(0 + 1)')}`,
  'one without a value': `${runner('A', '@Order(1)')} ${runner('B')}`,
  'values that are not known': `${runner('A', '@Order(Lib.X)')} ${runner('B', '@Order(Lib.Y)')}`,
  'one bean of both kinds': `@Component class A implements CommandLineRunner, ApplicationRunner {
    public void run(String... a) {} public void run(ApplicationArguments a) {} }`,
});

const REMOTE_SETTINGS = { 'application.properties': 'spring.config.import=configserver:' };
const FIELDS = '@Component class A { @Autowired B b; }\n @Component class B { @Autowired A a; }';

cases('circular-dependency', {
  'through fields': `${FIELDS} // error`,
  'through fields, where the settings are not known': `/* no main */ ${FIELDS} // warning`,
  'through constructors, whatever the settings': `/* no main */ @Service @RequiredArgsConstructor class A { final B b; }
    @Service class B { B(A a) {} } // error`,
  'where code allows them in a way that is not followed': `${FIELDS} // note
    class Defaults { void of(Map<String, String> all) { all.put("spring.main.allow-circular-references", "true"); } }`,
  'a second doubtful cycle through the same bean': `/* no main */ @Component class A { @Autowired B b; @Autowired C c; }
    @Component class B { @Autowired A a; } // warning
    @Component class C { @Autowired A a; } // note`,
  'each of two': `${FIELDS} // error
    @Component class C { C(D d) {} }
    @Component class D { D(List<C> c) {} } // error`,
  "through a configuration's @Bean": `@Configuration class A { A(B b) {} @Bean Encoder encoder() { return make(); } } // error
    @Service class B { B(Encoder encoder) {} }`,
  'through @DependsOn': `@Component @DependsOn("b") class A {} // error
    @Component @DependsOn("a") class B {}`,
  'through @DependsOn and an injection': `@Component @DependsOn("b") class A {} // error
    @Component class B { B(A a) {} }`,
  'under a condition': `@ConditionalOnProperty("x") ${FIELDS} // warning`,
  'under a condition in a project': inProject(`@Conditional(X.class) ${FIELDS} // note`),
  'in a project whose settings are on a server': inProject(`${FIELDS} // note`, REMOTE_SETTINGS),
  'a lookup in such a project': inProject(
    init('context.getBean(A.class); // note'),
    REMOTE_SETTINGS,
  ),
  'where they are allowed': `${FIELDS} @SpringBootApplication class App { public static void main(String[] args) {
    new SpringApplicationBuilder(App.class).allowCircularReferences(true).run(args); } }`,
  'broken by @Lazy or a provider': `@Component class A { A(@Lazy B b, ObjectProvider<C> c) {} }
    @Component class B { B(A a) {} } @Component class C { C(A a) {} }`,
  'among beans that are never created': `@Lazy @Component class A { A(B b) {} } @Lazy @Component class B { B(A a) {} }`,
  'a decorator that is pasted without what it wraps': `/* no main */ interface S {}
    @Component @Primary class Cached implements S { Cached(S inner) {} } // warning`,
  'an interface that may have other classes': `/* no main */ interface S {}
    @Component class A implements S { A(B b) {} } @Component class B { B(S remote) {} } // warning`,
  'an interface with one class in the whole application': `interface S {}
    @Component class A implements S { A(B b) {} } @Component class B { B(S remote) {} } // error`,
  'an init method that calls its own @Bean method': `@Configuration class C {
    @Bean Pool pool() { return make(); } @Bean static Clock clock() { return make(); }
    @PostConstruct void f() { clock();
      pool().open(); } } // warning`,
  'a @Lazy dependency that is used too soon': `@Component class B { B(A a) {} void g() {} }
    ${init('b.g(); // warning', 'final B b; A(@Lazy B b) { this.b = b; }')}`,
  'a lookup where a profile allows cycles': {
    'App.java': init('context.getBean(A.class);'),
    'application-prod.properties': 'spring.main.allow-circular-references=true',
  },
  'one that does not lead back': `@Component class B { void g() {} } ${init('b.g();', '@Lazy @Autowired B b;')}`,
  'a bean that looks itself up': init('context.getBean(A.class); // warning'),
  'the same call where it is a plain one': `@Configuration(proxyBeanMethods = false) class C {
    @Bean Pool pool() { return make(); } @PostConstruct void f() { pool().open(); } }`,
  'a decorator of its own interface': `interface S {} @Component class Real implements S {}
    @Component @Primary class Cached implements S { Cached(S inner) {} }`,
  "a decorator of a library's bean": `@Configuration class C { @Bean @Primary Props props(Props given) { return given; } }`,
  'an interface with other type arguments': `interface S<T> {} @Component class A implements S<String> { A(B b) {} }
    @Component class B { B(S<Long> s) {} }`,
  'a choice that the source leaves open': `interface S {} @Component class A { A(S s) {} }
    @Component @ConditionalOnX class B implements S { B(A a) {} } @Component @ConditionalOnY class C implements S {}`,
  "a Feign client's fallback": `@FeignClient interface S {} @Component class A { A(S s) {} }
    @Component class Fallback implements S { Fallback(A a) {} } // warning`,
  'a candidate that is not for autowiring': `class T {} @Component class A { A(Optional<T> t) {} }
    @Configuration class C { @Bean(autowireCandidate = false) T t(A a) { return new T(); } }`,
  'a composed @Lazy, or a scoped proxy': `@Lazy @Autowired @interface Later {} @Component class A { @Later B b; @Autowired C c; }
    @Component class B { B(A a) {} } @Component @RefreshScope class C { C(A a) {} }`,
});

const asyncCycle = (
  injection,
) => `@Configuration @EnableAsync class C {} @Component class A { @Autowired M m; }
  @Component class M { @Autowired O o; @Async void send() {} }
  @Component class O { ${injection}`;

cases(
  'circular-dependency',
  {
    'an allowed cycle with @Async': asyncCycle('@Autowired M m; } // warning'),
    'one that @Lazy breaks': asyncCycle('@Lazy @Autowired M m; }'),
    'one without @Async': asyncCycle('@Autowired M m; }').replace('@Async ', '@Transactional '),
  },
  { set: { 'spring.main.allow-circular-references': 'true' } },
);

cases(
  'never-fires',
  {
    'a background bean, which laziness does not hold back': `class M { @PostConstruct void f() {} }
      @Configuration class C { @Bean(bootstrap = Bean.Bootstrap.BACKGROUND) M m() { return new M(); } }`,
  },
  { set: { 'spring.main.lazy-initialization': 'true' } },
);

describe('a comment silences', () => {
  const silenced = async (lines) => {
    const { findings, silenced } = await explainText(`@Component class A {\n${lines}\n}${MAIN}`);
    return [findings.length, silenced];
  };
  const method = 'void on(ContextStartedEvent e) {}';

  test('its own line, or the declaration below it', async () => {
    expect(await silenced(`@EventListener ${method} // boot-order-ignore`)).toEqual([0, 1]);
    expect(
      await silenced(
        `// boot-order-ignore: event-lost, never-fires because\n@EventListener\n${method}`,
      ),
    ).toEqual([0, 1]);
  });

  test('no other rule, and no other line', async () => {
    expect(await silenced(`@EventListener ${method} // boot-order-ignore: event-lost`)).toEqual([
      1, 0,
    ]);
    expect(await silenced(`int a; // boot-order-ignore\n@EventListener ${method}`)).toEqual([1, 0]);
  });
});
