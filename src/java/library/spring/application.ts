import { runApplication } from '../../../runtime/boot/application';
import type { ApplicationDefinition } from '../../../runtime/boot/application-definition';
import { ApplicationArguments } from '../../../runtime/boot/arguments';
import { run } from '../../../runtime/process/run';
import { allocate } from '../../vm/class-loader';
import type { ClassObject } from '../../vm/class-objects';
import { declare, type Value } from '../../vm/library-classes';
import { loaded } from '../../vm/loaded-program';
import { unsupported } from '../../vm/process';
import { declareEnum } from '../lang/enum';
import { submitAsync } from './async';
import { beanClassOfObject } from './bean-classes';
import { definitionOf } from './definitions';
import { exitCodeOf } from './exit-codes';
import { startLogging } from './logging';
import { checkProperties } from './properties';
import { bootExecutorBean } from './thread-pool-task-executor';
import { transactionBeans } from './transactions';

export const WEB_TYPE = 'spring.main.web-application-type';

/** A SpringApplication, or its builder. */
export interface Application {
  sources: ClassObject[];
  listeners: Value[];
  properties: Record<string, string>;
  profiles: string[];
  parent?: Application;
}

export function constructApplication(self: Application, sources: ClassObject[]): void {
  Object.assign(self, { sources: [...sources], listeners: [], properties: {}, profiles: [] });
}

export function newApplication(className: string, sources: ClassObject[]): Application {
  const application = allocate(className);
  constructApplication(application, sources);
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

export function startApplication(application: Application, args: string[]): unknown {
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

/** The setter of a property under `spring.main`. */
export const mainProperty =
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
  'SpringApplication(Class<?>...)': constructApplication,
  'static ConfigurableApplicationContext run(Class<?>, String...)': (source, args) =>
    startApplication(newApplication('SpringApplication', [source]), args),
  'static ConfigurableApplicationContext run(Class<?>[], String[])': (sources, args) =>
    startApplication(newApplication('SpringApplication', sources), args),
  'static int exit(ApplicationContext, ExitCodeGenerator...)': exitCodeOf,
  'ConfigurableApplicationContext run(String...)': startApplication,
  'void addListeners(ApplicationListener<?>...)': (self: Application, listeners) =>
    void self.listeners.push(...listeners),
  'void setAdditionalProfiles(String...)': (self: Application, profiles) =>
    void (self.profiles = [...profiles]),
  'void setWebApplicationType(WebApplicationType)': mainProperty('web-application-type'),
  'void setLazyInitialization(boolean)': mainProperty('lazy-initialization'),
  'void setAllowCircularReferences(boolean)': mainProperty('allow-circular-references'),
  'void setKeepAlive(boolean)': mainProperty('keep-alive'),
  'void setBannerMode(Banner.Mode)': mainProperty('banner-mode'),
});
