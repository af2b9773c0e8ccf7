import { describe, expect, test } from 'vitest';
import { bootPom } from '../project/testing';
import { createdBy, explainText, hooksOf, MAIN } from '../testing';

const created = async (java) => createdBy(await explainText(java)).join(' ');
const hooks = async (java, options) => hooksOf(await explainText(java, options));
const INIT = '@PostConstruct void init() {}';

test.each([
  ['y', '@Autowired S s;', '', '@Fallback'],
  ['y', '@Autowired S z;', '', '@Fallback'],
  ['z', '@Autowired S s;', '@Priority(2)', '@Priority(1)'],
  ['y', '@Autowired S y;', '', '@Priority(1)'],
  ['y', '@Resource S y;', '', '@Primary'],
  ['z', '@Resource S other;', '', '@Primary'],
  ['y', '@Resource void setY(S z) {}', '', '@Primary'],
  ['z', '@Setter(onMethod_ = @Autowired) S z;', '', ''],
  ['z', '@Setter(onMethod = @__({@Autowired, @Qualifier("z")})) S y;', '', ''],
])('%s is the one for %s, with %s on y and %s on z', async (chosen, member, onY, onZ) => {
  const java = `interface S {} @Component class A { ${member} }
    @Component ${onY} class Y implements S { ${INIT} } @Component ${onZ} class Z implements S { ${INIT} }`;
  const steps = await hooks(java.replace('class A {', `class A { ${INIT}`));
  expect(steps.slice(0, 2)).toEqual([`${chosen}.init`, 'a.init']);
});

test('a bean that is no default candidate is injected only by its qualifier', async () => {
  const pool =
    '@Configuration class Z { @Bean(defaultCandidate = false) static P pool() { return new P(); } } class P {}';
  expect(await created(`@Component class A { A(List<P> all) {} } ${pool}`)).toBe('a z pool');
  expect(await created(`@Component class A { A(@Qualifier("pool") P p) {} } ${pool}`)).toBe(
    'pool a z',
  );
});

test.each(['Boolean', 'boolean', 'Number', 'List<Z>', 'Duration'])(
  'a @Value %s asks for no bean',
  async (type) => {
    expect(
      await created(`@Component class A { A(@Value("\${x}") ${type} x) {} } @Component class Z {}`),
    ).toBe('a z');
  },
);

test('an abstract class with a @Lookup method is a bean', async () => {
  expect(await hooks(`@Component abstract class A { @Lookup abstract Z z(); ${INIT} }`)).toEqual([
    'a.init',
    'port',
  ]);
});

test('a scoped proxy creates nothing, and is no missing bean', async () => {
  const report =
    await explainText(`@Component class A { A(Cart cart, Job job) {} } @Component @SessionScope class Cart {}
    @Component @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS) class Job {} ${MAIN}`);
  expect([createdBy(report), report.findings]).toEqual([['a'], []]);
  expect(report.startups[0].assumptions.join()).not.toContain('no bean');
});

test('a background bean has no fixed place', async () => {
  const { startups } = await explainText(`class P { ${INIT} }
    @Configuration class C { @Bean(bootstrap = Bean.Bootstrap.BACKGROUND) P p() { return new P(); } }`);
  expect(startups[0].steps.find(({ method }) => method === 'init')).toMatchObject({
    thread: 'task',
    remarks: ['order unknown'],
  });
});

describe('with lazy initialisation', () => {
  const withFilter = (filter) =>
    explainText(
      `interface Eager {} @Component class A implements Eager {} @Component class B { ${INIT} } @Component @Lazy class C implements Eager {}
      @Configuration class Z { @Bean static LazyInitializationExcludeFilter f() { return ${filter}; } }`,
      { set: { 'spring.main.lazy-initialization': 'true' } },
    );

  test('a filter keeps the subtypes of what it names eager', async () => {
    expect(
      createdBy(await withFilter('LazyInitializationExcludeFilter.forBeanTypes(Eager.class)')),
    ).toEqual(['a']);
  });

  test('a filter that is code is said to be unread', async () => {
    const { startups, findings } = await withFilter('(name, definition, type) -> true');
    expect(startups[0].assumptions.join()).toContain('Which beans the filter keeps eager');
    expect(findings).toEqual([]);
  });
});

describe('a @Bean method', () => {
  const CLASSES = `interface S {} class Base implements S { @PostConstruct void base() {} }
    class X extends Base { ${INIT} } class Y extends Base { ${INIT} } class Plain implements S {}`;
  const hooksWith = (body) =>
    hooks(`${CLASSES} @Configuration class C { @Bean S s(int n) { ${body} } }`);

  test.each([
    'if (n > 0) return new X(); return new Y();',
    'return n > 0 ? new X() : n < 0 ? null : new Y();',
    'return switch (n) { case 1 -> new X(); default -> { yield new Y(); } };',
  ])('may %s', async (body) => {
    expect(await hooksWith(body)).toEqual([
      's.base',
      's.init (conditional)',
      's.init (conditional)',
      'port',
    ]);
  });

  test('calls another through a helper', async () => {
    expect(
      await hooks(`${CLASSES} @Configuration class C { @Bean X x() { check(); return new X(); }
        private void check() { y(); } @Bean Y y() { return new Y(); } }`),
    ).toEqual(['y.base', 'y.init', 'x.base', 'x.init', 'port']);
  });
});

test.each([
  [
    '@Getter @RequiredArgsConstructor enum P { A("a", 2), B("b", 1); final String id; final int at; }',
    'P.%.getAt()',
  ],
  ['enum P { A(2, 0), B(1, 9); final int at; P(int first, int x) { at = first; } }', 'P.%.at'],
  ['enum P { B, A }', 'P.%.ordinal() * 10'],
  ['class P { static int A() { return B() + 1; } static int B() { return 1; } }', 'P.%()'],
])('a phase is read from %s', async (holder, expression) => {
  const lifecycle = (name) =>
    `@Component class ${name} implements SmartLifecycle { public void start() {} public int getPhase() { return ${expression.replace('%', name)}; } }`;
  expect(await hooks(holder + lifecycle('A') + lifecycle('B'))).toEqual([
    'b.start',
    'a.start',
    'port',
  ]);
});

test('a reactive server has its own event, and no servlet context', async () => {
  const java = `@Component class A implements ServletContextInitializer { public void onStartup(ServletContext c) {}
    @EventListener void any(WebServerInitializedEvent e) {} @EventListener void servlet(ServletWebServerInitializedEvent e) {} }`;
  expect(await hooks(java, { set: { 'spring.main.web-application-type': 'reactive' } })).toEqual([
    'port',
    'a.any',
  ]);
});

describe('on Boot 2', () => {
  const hooksOn = (version, java, files) =>
    hooks({
      'pom.xml': bootPom(version, 'spring-boot-starter-web'),
      'src/main/java/App.java': `package app; ${java} ${MAIN}`,
      ...files,
    });

  test('only the javax annotation marks an init method', async () => {
    const java =
      '@Component class A { @javax.annotation.PostConstruct void old() {} @jakarta.annotation.PostConstruct void recent() {} }';
    expect(await hooksOn('2.7.18', java)).toEqual(['a.old', 'port']);
  });

  test('so the jakarta one is the fault, and the javax one is none', async () => {
    const { findings } = await explainText({
      'pom.xml': bootPom('2.7.18', 'spring-boot-starter-web'),
      'src/main/java/App.java': `@Component class A { @javax.annotation.PostConstruct void old() {}
        @jakarta.annotation.PostConstruct void recent() {} } ${MAIN}`,
    });
    expect(findings).toMatchObject([{ rule: 'javax-ignored', severity: 'error', line: 2 }]);
  });

  test('a priority counts for more than a name', async () => {
    const java = `interface S {} @Component class A { A(S y) {} } @Component class Y implements S { ${INIT} }
      @Component @Priority(1) class Z implements S { ${INIT} }`;
    expect(await hooksOn('2.7.18', java)).toEqual(['z.init', 'y.init', 'port']);
  });

  test('the port opens in a later phase', async () => {
    const java =
      '@Component class A implements SmartLifecycle { public void start() {} public int getPhase() { return Integer.MAX_VALUE - 100; } }';
    expect(await hooksOn('2.7.18', java)).toEqual(['a.start', 'port']);
    expect(await hooksOn('3.5.16', java)).toEqual(['port', 'a.start']);
  });

  test.each([
    ['2.6.15', ['lib.Old.init']],
    ['2.7.18', ['lib.New.init', 'lib.Old.init']],
    ['3.0.0', ['lib.New.init']],
  ])('and after: %s finds %j', async (version, expected) => {
    const files = {
      'src/main/java/Lib.java': `package lib; @Configuration class Old { ${INIT} } @Configuration class New { ${INIT} }`,
      'src/main/resources/META-INF/spring.factories':
        'org.springframework.boot.autoconfigure.EnableAutoConfiguration=lib.Old',
      'src/main/resources/META-INF/spring/x.AutoConfiguration.imports': 'lib.New',
    };
    expect(await hooksOn(version, '', files)).toEqual([...expected, 'port']);
  });
});

test.each(['ApplicationContextAware', 'EnvironmentAware', 'BeanNameAware', 'DisposableBean'])(
  'a bean that is declared as %s does not end the order',
  async (type) => {
    const { startups } = await explainText(
      `@Configuration class C { @Bean ${type} a() { return make(); } }`,
    );
    expect(startups[0].incomplete).toBeUndefined();
  },
);
