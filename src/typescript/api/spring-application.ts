import { runApplication } from '../../runtime/boot/application';
import type { ApplicationDefinition } from '../../runtime/boot/application-definition';
import type { ApplicationContext, Class } from '../../runtime/context/application-context';
import { Context, contextBehind } from '../../runtime/context/context';
import { run } from '../../runtime/process/run';
import { during, perform, type Awaitable } from '../../runtime/process/task';
import type { ApplicationListener } from './interfaces';
import { declarationsOf } from './metadata';
import { defineClass, describeClass } from './reflection';

export enum WebApplicationType {
  NONE = 'none',
  /** @public */
  SERVLET = 'servlet',
}

function checked(classes: Class[]): Class[] {
  if (Array.isArray(classes) && classes.every((each) => typeof each === 'function')) return classes;
  return run.refuse('Give the classes themselves, as in SpringApplication.run([App], args).');
}

export class SpringApplication {
  readonly #application: Required<
    Pick<
      ApplicationDefinition,
      'sources' | 'scanned' | 'listeners' | 'properties' | 'additionalProfiles'
    >
  >;

  /** `classes` stands for the package that is scanned: their order does not matter. */
  constructor(classes: Class[]) {
    const marked = (annotation: 'application' | 'component'): Class[] =>
      [...new Set(checked(classes))].filter((type) => declarationsOf(type)[0].own[annotation]);
    const [main = class App {}] = marked('application');
    this.#application = {
      sources: [{ ...defineClass(main), quiet: true }],
      scanned: marked('component').map(defineClass),
      listeners: [],
      properties: {},
      additionalProfiles: [],
    };
  }

  static run(classes: Class[], args: string[] = []): Awaitable<ApplicationContext> {
    return new SpringApplication(classes).run(args);
  }

  run(args: string[] = []): Awaitable<ApplicationContext> {
    return runApplication(this.#application, args);
  }

  addListeners(...listeners: ApplicationListener<never>[]): void {
    for (const instance of listeners) {
      this.#application.listeners.push({ type: describeClass(instance.constructor), instance });
    }
  }

  setAdditionalProfiles(...profiles: string[]): void {
    this.#application.additionalProfiles = profiles;
  }

  setDefaultProperties(properties: Record<string, string>): void {
    Object.assign(this.#application.properties, properties);
  }

  setWebApplicationType(type: WebApplicationType): void {
    this.setDefaultProperties({ 'spring.main.web-application-type': type });
  }

  setLazyInitialization(lazy: boolean): void {
    this.setDefaultProperties({ 'spring.main.lazy-initialization': `${lazy}` });
  }

  setAllowCircularReferences(allow: boolean): void {
    this.setDefaultProperties({ 'spring.main.allow-circular-references': `${allow}` });
  }
}

/** Builds a parent and child contexts. Classes are registered as given, with no scan. */
export class SpringApplicationBuilder {
  readonly #application: ApplicationDefinition;

  constructor(...sources: Class[]) {
    this.#application = { sources: checked(sources).map(defineClass) };
  }

  child(...sources: Class[]): SpringApplicationBuilder {
    const child = new SpringApplicationBuilder(...sources);
    child.#application.parent = this.#application;
    return child;
  }

  web(type: WebApplicationType): this {
    this.#application.properties = { 'spring.main.web-application-type': type };
    return this;
  }

  run(args: string[] = []): Awaitable<ApplicationContext> {
    return runApplication(this.#application, args);
  }
}

/** A plain context with none of Boot's events, such as libraries create as a child of yours. */
export class AnnotationConfigApplicationContext {
  readonly #context = new Context();
  readonly #classes: Class[] = [];

  setParent(parent: ApplicationContext): void {
    this.#context.inheritFrom(contextBehind(parent));
  }

  register(...classes: Class[]): void {
    this.#classes.push(...checked(classes));
  }

  refresh(): Awaitable<void> {
    const refresh = this.#context.refresh({ sources: this.#classes.map(defineClass) });
    return perform('refresh()', during(run, 'stage', 'prepare', refresh));
  }

  getBean<T>(typeOrName: Class<T> | string): T {
    return this.#context.facade.getBean(typeOrName);
  }

  publishEvent(event: object): Awaitable<void> {
    return this.#context.facade.publishEvent(event);
  }

  close(): Awaitable<void> {
    return this.#context.facade.close();
  }
}
