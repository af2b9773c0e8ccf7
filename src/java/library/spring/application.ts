import { runApplication } from '../../../runtime/boot/application';
import type { ApplicationDefinition } from '../../../runtime/boot/application-definition';
import { ApplicationArguments } from '../../../runtime/boot/arguments';
import { run } from '../../../runtime/process/run';
import { allocate } from '../../vm/class-loader';
import type { ClassObject } from '../../vm/class-objects';
import { declare, type Value } from '../../vm/library-classes';
import { loaded } from '../../vm/loaded-program';
import { unsupported } from '../../vm/process';
import { declareEnum } from '../lang/object';
import { submitAsync } from './async';
import { beanClassOfObject } from './bean-classes';
import { definitionOf } from './definitions';
import { bootExecutorBean } from './executors';
import { exitCodeOf } from './exit-codes';
import { startLogging } from './logging';
import { checkProperties } from './properties';
import { transactionBeans } from './transactions';

const WEB_TYPE = 'spring.main.web-application-type';

/** A SpringApplication, or its builder. */
interface Application {
  sources: ClassObject[];
  listeners: Value[];
  properties: Record<string, string>;
  profiles: string[];
  parent?: Application;
}

function initialize(self: Application, sources: ClassObject[]): void {
  Object.assign(self, { sources: [...sources], listeners: [], properties: {}, profiles: [] });
}

function create(className: string, sources: ClassObject[]): Application {
  const application = allocate(className);
  initialize(application, sources);
  return application;
}

function definitionFor({
  sources: classes,
  listeners,
  properties,
  profiles,
  parent,
}: Application): ApplicationDefinition {
  const { usesTransactions, profileProperties } = loaded().program;
  const made = new Map();
  const sources = classes.map(({ type }) => definitionOf(type, made));
  if (sources.slice(1).some(({ scanned }) => scanned))
    unsupported('A component scan on any source but the first');
  return {
    sources,
    scanned: sources[0]?.scanned?.(),
    autoConfigured: [bootExecutorBean(), ...(usesTransactions ? transactionBeans() : [])],
    submitAsync,
    profileProperties,
    listeners: listeners.map((instance) => ({ type: beanClassOfObject(instance), instance })),
    properties,
    additionalProfiles: profiles,
    parent: parent && definitionFor(parent),
  };
}

function start(application: Application, args: string[]): unknown {
  const files = Object.values(loaded().program.profileProperties);
  const sources = [application.properties, run.options.properties ?? {}, ...files];
  const parsed = new ApplicationArguments(args);
  const properties = [
    ...sources.flatMap((each) => Object.entries(each)),
    ...parsed
      .getOptionNames()
      .map((name): [string, string] => [name, parsed.getOptionValues(name)!.join()]),
  ];
  checkProperties(properties);
  const definition = definitionFor(application);
  const isWeb = !properties.some(([key, value]) => key === WEB_TYPE && /^none$/i.test(value));
  if (isWeb && !definition.sources!.some(({ quiet }) => quiet))
    unsupported('A web application whose source has no @SpringBootApplication');
  startLogging();
  return runApplication(definition, args);
}

const set =
  (name: string) =>
  (self: Application, value: Value): Application => {
    self.properties[`spring.main.${name}`] = String(value.enumName ?? value);
    return self;
  };

const BOOT = 'org.springframework.boot';

declareEnum(BOOT, 'enum WebApplicationType', 'NONE SERVLET REACTIVE');
declare(BOOT, 'interface Banner');
declareEnum(BOOT, 'enum Banner.Mode', 'OFF CONSOLE LOG');

declare(BOOT, 'final class SpringApplication', {
  'SpringApplication(Class<?>...)': initialize,
  'static ConfigurableApplicationContext run(Class<?>, String...)': (source, args) =>
    start(create('SpringApplication', [source]), args),
  'static ConfigurableApplicationContext run(Class<?>[], String[])': (sources, args) =>
    start(create('SpringApplication', sources), args),
  'static int exit(ApplicationContext, ExitCodeGenerator...)': exitCodeOf,
  'ConfigurableApplicationContext run(String...)': start,
  'void addListeners(ApplicationListener<?>...)': (self: Application, listeners) =>
    void self.listeners.push(...listeners),
  'void setAdditionalProfiles(String...)': (self: Application, profiles) =>
    void (self.profiles = [...profiles]),
  'void setWebApplicationType(WebApplicationType)': set('web-application-type'),
  'void setLazyInitialization(boolean)': set('lazy-initialization'),
  'void setAllowCircularReferences(boolean)': set('allow-circular-references'),
  'void setKeepAlive(boolean)': set('keep-alive'),
  'void setBannerMode(Banner.Mode)': set('banner-mode'),
});

const BUILDER = 'SpringApplicationBuilder';

/** A child starts with its parent's default properties and profiles. */
function child(parent: Application, sources: ClassObject[]): Application {
  const properties = { ...parent.properties };
  delete properties[WEB_TYPE];
  return Object.assign(create(BUILDER, sources), {
    parent,
    properties,
    profiles: [...parent.profiles],
  });
}

function addProperties(self: Application, pairs: string[]): Application {
  for (const pair of pairs) {
    const [, key, value] = /^([^=:]*)[=:]?(.*)$/s.exec(pair)!;
    self.properties[key] = value;
  }
  if (self.parent) addProperties(self.parent, pairs);
  return self;
}

declare(`${BOOT}.builder`, `final class ${BUILDER}`, {
  [`${BUILDER}(Class<?>...)`]: initialize,
  [`${BUILDER} sources(Class<?>...)`]: (self: Application, sources) => (
    self.sources.push(...sources),
    self
  ),
  [`${BUILDER} child(Class<?>...)`]: child,
  [`${BUILDER} listeners(ApplicationListener<?>...)`]: (self: Application, listeners) => (
    self.listeners.push(...listeners),
    self
  ),
  [`${BUILDER} profiles(String...)`]: (self: Application, profiles) => (
    self.profiles.push(...profiles),
    self
  ),
  [`${BUILDER} properties(String...)`]: addProperties,
  [`${BUILDER} web(WebApplicationType)`]: set('web-application-type'),
  [`${BUILDER} lazyInitialization(boolean)`]: set('lazy-initialization'),
  [`${BUILDER} allowCircularReferences(boolean)`]: set('allow-circular-references'),
  [`${BUILDER} bannerMode(Banner.Mode)`]: set('banner-mode'),
  'ConfigurableApplicationContext run(String...)': start,
});
