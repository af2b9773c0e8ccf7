// Each order is that of spring-cloud-context 4.3.0 on Spring Boot 3.5.
import { expect, test } from 'vitest';
import { explainText, hooksOf, MAIN } from '../testing';

const INIT = '@PostConstruct void init() {}';
const REFRESHED = '@Component @RefreshScope';
const PLAIN = `${REFRESHED} class R { ${INIT} }`;
const RUNNER = `${REFRESHED} class R implements ApplicationRunner { ${INIT} public void run(ApplicationArguments a) {} }`;
const LISTENER = `${REFRESHED} class R implements ApplicationListener<ApplicationReadyEvent> {
  public void onApplicationEvent(ApplicationReadyEvent e) { warmUp(); } }`;
const listener = (name, order = '') =>
  `@Component class ${name} { @Autowired R r; ${order} @EventListener void on(ContextRefreshedEvent e) {} }`;

test.each([
  [
    'is made once, among the listeners of ContextRefreshedEvent',
    `${listener('A')} ${listener('B', '@Order(0)')} ${PLAIN} ${REFRESHED} @Lazy class Idle { ${INIT} }`,
    'port b.on r.init a.on',
  ],
  [
    'is made in the order of the scan',
    `${PLAIN} ${REFRESHED} class Q { ${INIT} }`,
    'port q.init r.init',
  ],
  ['runs twice as a runner', RUNNER, 'port r.init r.run r.run'],
  [
    'hears twice as an ApplicationListener',
    LISTENER,
    'port r.onApplicationEvent r.onApplicationEvent',
  ],
  [
    'hears once with @EventListener',
    `${REFRESHED} class R { @EventListener public void on(ApplicationReadyEvent e) {} }`,
    'port r.on',
  ],
  [
    'is not started as a SmartLifecycle',
    `${REFRESHED} class R implements SmartLifecycle { ${INIT} public void start() {} public int getPhase() { return 0; } }`,
    'port r.init',
  ],
  [
    'is made for its @Bean methods',
    `class N { ${INIT} } @Configuration @RefreshScope class R { ${INIT} @Bean N n() { return new N(); } }`,
    'r.init n.init port',
  ],
  [
    'is not made for @DependsOn',
    `@Component @DependsOn("r") class A { ${INIT} } ${PLAIN}`,
    'a.init port r.init',
  ],
  ['is not made with refresh off', PLAIN, 'port', { 'spring.cloud.refresh.enabled': 'false' }],
  [
    'may be named in the settings',
    `@Component class R { ${INIT} }`,
    'port r.init',
    { 'spring.cloud.refresh.extra-refreshable': 'r' },
  ],
])('a bean of refresh scope %s', async (_, java, expected, set) => {
  expect(hooksOf(await explainText(java, { set })).join(' ')).toBe(expected);
});

test.each([RUNNER, LISTENER])('a hook that runs twice is a warning (%#)', async (java) => {
  const { findings } = await explainText(java + MAIN);
  expect(findings).toMatchObject([
    { rule: 'runs-twice', severity: 'warning', message: expect.stringContaining('its proxy') },
  ]);
});
