import { runApplication, simulate, type RunOptions, type Trace } from '../../../runtime';
import type {
  BeanClass,
  BeanDefinition,
  DeclaredMembers,
  Dependency,
} from '../../../runtime/beans/definitions';
import type { ApplicationDefinition } from '../../../runtime/boot/application-definition';
import {
  classesOf,
  decapitalize,
  isBeanMethod,
  MAIN_CLASS,
  PARENT_CLASS,
  plainListenersOf,
  propertiesOf,
  setterOf,
  type ClassModel,
  type Marker,
  type NeedModel,
} from './classes';
import { act, instantiate, Ping } from './instances';
import type { ApplicationSpec } from './spec';

function dependencyOf({ type, variable, qualifier, as, optional }: NeedModel): Dependency {
  return { type, name: variable, qualifier, as, optional };
}

function membersOf({ needs, methods }: ClassModel, inBase: boolean): DeclaredMembers {
  const injected = (via: NeedModel['via']) =>
    needs.filter((need) => need.via === via && Boolean(need.inherited) === inBase);
  const marked = (marker: Marker) =>
    methods
      .filter((method) => method.marker === marker && Boolean(method.inBase) === inBase)
      .map(({ name, javax }) => ({ method: name, javax }));
  return {
    fields: injected('field').map((need) => ({
      field: need.variable,
      dependency: dependencyOf(need),
    })),
    setters: injected('setter').map((need) => ({
      method: setterOf(need),
      parameters: [dependencyOf(need)],
    })),
    postConstruct: marked('PostConstruct'),
    preDestroy: marked('PreDestroy'),
  };
}

function classOf(model: ClassModel): BeanClass {
  const { spec } = model;
  return {
    name: spec.name,
    supertypes: model.interfaces,
    hierarchy: [membersOf(model, true), membersOf(model, false)],
    order: spec.classOrder,
    listensTo: spec.listener?.event,
    eventListeners: model.methods.flatMap(({ name, listens }) =>
      listens ? [{ method: name, events: [listens.event], order: listens.order }] : [],
    ),
    cacheable: spec.cacheable && ['value'],
  };
}

function ownedBy(owner: string, classes: ClassModel[]): Pick<BeanDefinition, 'beans' | 'imports'> {
  const owned = classes.filter((model) => model.owner === owner);
  const define = (model: ClassModel) => definitionOf(model, classes);
  return {
    beans: owned.filter(isBeanMethod).map(define),
    imports: owned.flatMap((model) =>
      model.importedAs ? { ...define(model), name: model.importedAs } : [],
    ),
  };
}

function definitionOf(model: ClassModel, classes: ClassModel[]): BeanDefinition {
  const { spec, beanName, declaredType } = model;
  const type = classOf(model);
  const parameters = model.needs.filter(({ via }) => !via).map(dependencyOf);
  if (model.usesContext) parameters.unshift({ type: 'ConfigurableApplicationContext' });
  const factory = {
    method: beanName,
    static: model.origin === 'static-method',
    order: spec.methodOrder,
  };
  return {
    name: beanName,
    type: declaredType === spec.name ? type : { name: declaredType, supertypes: ['Named'] },
    actualType: () => type,
    create: (args) => instantiate(model, args),
    parameters,
    scope: spec.prototype && 'prototype',
    lazy: spec.lazy,
    primary: spec.primary,
    dependsOn: model.dependsOn,
    profiles: spec.profile === undefined ? undefined : [spec.profile],
    initMethod: model.initMethod,
    destroyMethod: model.destroyMethod,
    factory: isBeanMethod(model) ? factory : undefined,
    ...ownedBy(spec.name, classes),
  };
}

/** What the runtime needs to start the application that `toJava` writes. */
function toDefinition(app: ApplicationSpec): ApplicationDefinition {
  const classes = classesOf(app);
  const plainBean = (name: string): BeanDefinition => ({
    name: decapitalize(name),
    type: { name },
    create: () => ({}),
  });
  const settings = (inParent: boolean): ApplicationDefinition => ({
    properties: {
      ...propertiesOf(app),
      ...(!app.web && { 'spring.main.web-application-type': 'none' }),
    },
    additionalProfiles: app.profiles,
    listeners: plainListenersOf(app, inParent).map(({ name, event, order, throws }) => ({
      type: { name, supertypes: ['ApplicationListener'], listensTo: event, order },
      instance: { onApplicationEvent: () => act({ throws }) },
    })),
  });
  const main = { ...plainBean(MAIN_CLASS), ...ownedBy(MAIN_CLASS, classes), quiet: true };
  if (app.caching) {
    main.enables = ['caching'];
    main.beans?.push({ ...plainBean('CacheManager'), factory: { method: 'cacheManager' } });
  }
  const parentSource = { ...plainBean(PARENT_CLASS), ...ownedBy(PARENT_CLASS, classes) };
  return {
    ...settings(false),
    sources: [main],
    scanned: classes
      .filter(({ origin }) => origin === 'scan')
      .map((model) => definitionOf(model, classes)),
    parent: app.parent && { ...settings(true), sources: [parentSource] },
  };
}

/** Does on the runtime what the Java's main method does. */
export function runGenerated(app: ApplicationSpec, options?: RunOptions): Promise<Trace> {
  return simulate(async (args) => {
    const context = await runApplication(toDefinition(app), args);
    for (const action of app.afterwards ?? []) {
      await (action === 'publish' ? context.publishEvent(new Ping()) : context[action]());
    }
  }, options);
}
