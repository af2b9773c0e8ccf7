// Each value is what Lombok 1.18 and Spring Boot 3.5 give.
import { describe, expect, test } from 'vitest';
import { bootPom } from '../project/testing';
import { createdBy, explainText, hooksOf, MAIN } from '../testing';

const KEY = 'lombok.copyableAnnotations';
const COPY = `${KEY} += org.springframework.context.annotation.Lazy`;
const ROOT = 'lombok.config';
const MODULE = 'm/lombok.config';
const INIT = '@PostConstruct void init() {}';

describe.each([
  'import org.springframework.context.annotation.Lazy;',
  'import org.springframework.context.annotation.*;',
])('with %s Lombok copies @Lazy to the constructor', (imports) => {
  const java = `${imports} @Component @RequiredArgsConstructor class A { @Lazy final Z z; } @Component class Z {}`;
  test.each([
    [false, {}],
    [true, { [ROOT]: COPY }],
    [true, { [ROOT]: `${KEY.toUpperCase()}+=Lazy` }],
    [false, { [ROOT]: `#${COPY}` }],
    [false, { [ROOT]: `${COPY} # why` }],
    [false, { [ROOT]: COPY.replace('+', '') }],
    [false, { [ROOT]: `${KEY} += groovy.lang.Lazy` }],
    [false, { 'other/lombok.config': COPY }],
    [false, { [ROOT]: COPY, [MODULE]: 'config.stopBubbling = true' }],
    [true, { [ROOT]: COPY, [MODULE]: 'config.stopBubbling = true\nconfig.stopBubbling = false' }],
    [false, { [ROOT]: COPY, [MODULE]: COPY.replace('+', '-') }],
    [false, { [ROOT]: COPY, [MODULE]: `clear ${KEY}` }],
    [true, { [MODULE]: 'import ../lombok-shared.config', 'lombok-shared.config': COPY }],
  ])('%s with %j', async (isCopied, configs) => {
    const report = await explainText({ 'm/A.java': java, ...configs });
    expect(createdBy(report)).toEqual(isCopied ? ['a', 'z'] : ['z', 'a']);
  });
});

test.each([
  [
    'z',
    '@AllArgsConstructor @RequiredArgsConstructor(onConstructor_ = @Autowired)',
    'final S z; S y;',
  ],
  ['', '@AllArgsConstructor @RequiredArgsConstructor', 'S z;'],
  ['z', '@RequiredArgsConstructor', '@jakarta.annotation.Nonnull S z;'],
  ['z', '@RequiredArgsConstructor', 'S z;', 'lombok.fieldDefaults.defaultFinal = true'],
  ['z', '@Setter(onMethod_ = @Autowired)', 'S z;'],
  ['', '@Setter(onMethod_ = @Autowired)', 'S z; void setZ(S z) {}'],
  ['', '@Setter(onMethod_ = @Autowired)', '@Setter S z;'],
  ['z', '', '@Setter(onMethod_ = @Autowired, onParam_ = @Qualifier("z")) S y;'],
  ['y', '', '@Setter(onMethod_ = @Autowired) @Qualifier("z") S y;'],
  ['z', '@AllArgsConstructor', 'S z; @Getter(lazy = true) private final String u = z.toString();'],
])('"%s" is injected into %s class A { %s }', async (injected, marks, members, config = '') => {
  const report = await explainText({
    [ROOT]: config,
    'A.java': `interface S {} @Component ${marks} class A { ${members} ${INIT} }
      @Component class Y implements S { ${INIT} } @Component class Z implements S { ${INIT} }`,
  });
  const hooks = hooksOf(report);
  expect(hooks.slice(0, hooks.indexOf('a.init'))).toEqual(injected ? [`${injected}.init`] : []);
});

describe('a @Value on a final field', () => {
  const explainWith = (config, type = 'String') =>
    explainText({
      'pom.xml': bootPom('3.5.16', 'spring-boot-starter-web'),
      [ROOT]: config,
      'src/main/java/App.java': `@Component @RequiredArgsConstructor class A { @Value("\${x:1}") final ${type} s; } ${MAIN}`,
    });

  test('makes Spring look for a bean, unless it is copied', async () => {
    expect((await explainWith('')).findings).toMatchObject([
      { rule: 'missing-bean', severity: 'error', fix: expect.stringContaining('copy @Value') },
    ]);
    const copied = `${KEY} += org.springframework.beans.factory.annotation.Value`;
    expect((await explainWith(copied)).findings).toEqual([]);
  });

  test.each(['@Nullable String', 'Optional<String>'])('is no fault as %s', async (type) => {
    expect((await explainWith('', type)).findings).toEqual([]);
  });

  test('is no error if lombok.config imports a file that was not read', async () => {
    const { findings, unread } = await explainWith('import /etc/shared.config');
    expect(findings).toMatchObject([{ severity: 'warning' }]);
    expect(unread).toMatchObject([{ file: ROOT, line: 1 }]);
  });
});

test('files that import each other come to an end', async () => {
  const { unread } = await explainText({
    [ROOT]: 'import lombok-b.config',
    'lombok-b.config': 'import lombok.config',
    'App.java': MAIN,
  });
  expect(unread).toEqual([]);
});
