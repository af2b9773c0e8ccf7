import { expect, test } from 'vitest';
import { explainText, MAIN } from '../testing';
import { cases, init, inProject } from './cases';

const USER = '@Component class A { A(B b) {} }';
const TWO = 'interface B {} @Component class X implements B {} @Component class Y implements B {}';

cases('missing-bean', {
  'a class that is no component': `class B {} ${USER} // error`,
  'once for all that need it': `class B {} ${USER} // error\n @Component class C { C(B b) {} }`,
  'without main': `/* no main */ class B {} ${USER} // warning`,
  'a component outside the scan': `package other; @Component public class B {}
    package shop; import other.B; ${USER} // error`,
  'an interface whose class is no component': `interface B {} class X implements B {} ${USER} // warning`,
  'a class that a profile leaves out': `@Component @Profile("prod") class B {} ${USER} // warning`,
  'the same in a project, which is given its profile at deployment': inProject(
    `@Component @Profile("prod") class B {} ${USER} // note`,
  ),
  'the same where another profile is active': inProject(
    `@Component @Profile("prod") class B {} ${USER} // warning`,
    { 'application.properties': 'spring.profiles.active=dev' },
  ),
  'for a bean that may not exist': `class B {} @Conditional(X.class) ${USER} // note`,
  'a qualifier that no bean has': `@Component class B {} @Component class A { A(@Qualifier("c") B b) {} } // warning`,
  "a library's type": USER,
  'an interface that a library implements': `@Mapper interface B {} interface C extends JpaRepository<X, Long> {}
    interface D {} @MapperScan @Component class A { A(B b, C c, D d) {} }`,
  'an interface that nothing implements': `interface B {} ${USER} // warning`,
  "a class with a library's annotation": `@GrpcService class B {} ${USER}`,
  'a class that code registers': `class B {} ${USER} class R { void f(GenericApplicationContext c) { c.registerBean(B.class); } }`,
  'where code registers what it finds': `class B {} ${USER} // warning
    class R { void f(GenericApplicationContext c, Class<?> any) { c.registerBean(any); } }`,
  'a class that XML may register': {
    'App.java': `class B {} ${USER}`,
    'beans.xml': '<beans><bean class="B"/></beans>',
  },
  'with settings that were not read': {
    'App.java': `class B {} ${USER} // warning`,
    'application.yml': 'spring: [',
  },
  'optional dependencies': `class B {} @Component class A { @Autowired(required = false) B b; A(Optional<B> o, List<B> l, ObjectProvider<B> p) {} }`,
  'two that fit': `${TWO} ${USER} // error`,
  'two, and a choice': `${TWO} @Component class A { A(B x, @Qualifier("y") B b) {} }`,
  'two, where code changes the definitions': `${TWO} ${USER} class P { void f(BeanDefinition d) { d.setPrimary(true); } }`,
  'two under conditions': `interface B {} @Component @Conditional(P.class) class X implements B {}
    @Component @Conditional(Q.class) class Y implements B {} ${USER}`,
  "two of a library's type": `@Configuration class C { @Bean Clock x() { return make(); } @Bean Clock y() { return make(); } }
    @Component class A { A(Clock clock) {} } // warning`,
});

const TUNER = 'class T implements BeanFactoryPostProcessor {}';

cases('field-never-injected', {
  'a static field': '@Component class A { @Value("${url}") private static String url; } // error',
  'one that other code can set':
    '@Component class A { @Autowired public static Repo repo; } // warning',
  'one that a setter fills':
    '@Component class A { @Autowired private static Repo repo; @Autowired void set(Repo r) { repo = r; } }',
  'in a factory post-processor':
    '@Component class A implements BeanFactoryPostProcessor { @Autowired private Repo repo; } // error',
  'in the configuration that declares one': `${TUNER} @Configuration class C { @Bean T t() { return new T(); }
    @Autowired private Repo repo; } // error`,
  'where that method is static': `${TUNER} @Configuration class C { @Bean static T t() { return new T(); } @Autowired private Repo repo; }`,
  'in an ordinary post-processor':
    '@Component class A implements BeanPostProcessor { @Autowired private Repo repo; }',
  'a constructor of a factory post-processor':
    '@Component class A implements BeanFactoryPostProcessor { A(Repo repo) {} } // warning',
});

const holder = (
  name,
  extra = '',
) => `@Component class ${name} implements ApplicationContextAware ${extra} {
  private static ApplicationContext context;
  public void setApplicationContext(ApplicationContext c) { ${name}.context = c; }
  static ApplicationContext get() { return context; }
  static Object bean(String name) { return get().getBean(name); }
  static <T> T bean(Class<T> type) { return get().getBean(type); } }`;

cases('static-holder-not-set', {
  'a holder that comes later': `${holder('Z')} ${init('Z.bean(Repo.class); // warning')}`,
  'through its getter, in a field': `${holder('Z')} @Component class A { Object o = Z.get().getBean("x"); } // warning`,
  'a holder that happens to come first': `${holder('A0')} @Component class B { @PostConstruct void f() { A0.bean("x"); } } // note`,
  'one whose @Order is meant to put it first': `@Order(1) ${holder('A0')} @Component class B { @PostConstruct void f() { A0.bean("x"); } } // warning`,
  'a later one, in a call that may not be made and is caught': `${holder('Z')} ${init('try { if (on) Z.bean("x"); } catch (Exception e) {} // note')}`,
  'one that the bean depends on': `${holder('Z')} @DependsOn("z") ${init('Z.bean(Repo.class);')}`,
  'one that a dependency injects': `${holder('Z')} @Component class M { M(Z z) {} } ${init('Z.bean("x");', '@Autowired M m;')}`,
  'one that is a post-processor': `${holder('Z', ', BeanPostProcessor')} ${init('Z.bean("x");')}`,
  'in a runner': `${holder('Z')} @Component class A implements CommandLineRunner { public void run(String... a) { Z.bean("x"); } }`,
  'one that main sets as well': `${holder('Z').replace('static ApplicationContext get', 'static void set(ApplicationContext c) { context = c; } $&')}
    ${init('Z.bean("x");')}`,
});

const guard = (
  kind,
  parameter,
) => `@Service class S { @Transactional void save() {} } @Service class P {}
  @Component class G implements ${kind} { G(${parameter}) {} }`;

cases('created-before-proxying', {
  'for an ordered post-processor': `${guard('BeanPostProcessor, Ordered', 'S s')} // error`,
  'for an unordered one, which keeps the proxy': guard('BeanPostProcessor', 'S s'),
  'through a provider': guard('BeanPostProcessor, Ordered', 'ObjectProvider<S> s'),
  'a bean that needs no proxy': guard('BeanPostProcessor, Ordered', 'P p'),
});

const listener = (event, code = 'load();') =>
  `@Component class L implements ApplicationListener<${event}> { public void onApplicationEvent(${event} e) { ${code} } }`;
const CACHE = 'class B { @PostConstruct void f() {} }';
const withChild = `@SpringBootApplication class App { public static void main(String[] args) {
  new SpringApplicationBuilder(App.class).child(Other.class).run(args); } } class Other {}`;

cases('runs-twice', {
  'a bean that spring.factories lists': {
    'App.java': `${listener('ApplicationReadyEvent')} // warning`,
    'META-INF/spring.factories': 'org.springframework.context.ApplicationListener=L',
  },
  'one for an event that no bean hears': {
    'App.java': listener('ApplicationStartingEvent'),
    'META-INF/spring.factories': 'org.springframework.context.ApplicationListener=L',
  },
  'a component that a method makes again': `@Component ${CACHE} @Configuration class C { @Bean B other() { return new B(); } } // warning`,
  'under the same name': `@Component ${CACHE} @Configuration class C { @Bean B b() { return new B(); } }`,
  'two that are meant': `${CACHE} @Configuration class C { @Bean B x() { return new B(); } @Bean B y() { return new B(); } }`,
  'with a child context': `${listener('ContextRefreshedEvent')} // warning\n ${withChild}`,
  'with a check of the context': `${listener('ContextRefreshedEvent', 'if (e.getApplicationContext() == own) load();')} ${withChild}`,
  'with one context': listener('ContextRefreshedEvent'),
});

test.each([
  ['one module', 'src/main/java/b'],
  ['a module of its own', 'other/src/main/java/b'],
])("another application's hook is no fault of the chosen one, in %s", async (_, folder) => {
  const files = {
    'src/main/java/a/App.java': `package a; ${MAIN}`,
    [`${folder}/App.java`]: `package b; @Component class Feed { @PostConstruct void open() { go(); } } ${MAIN}`,
  };
  const { findings, idle } = await explainText(files, { app: 'a.App' });
  expect(findings).toEqual([]);
  expect(idle.map(({ reason }) => reason)).toEqual([
    'It is no bean of the chosen application, and may be one of another.',
  ]);
});
