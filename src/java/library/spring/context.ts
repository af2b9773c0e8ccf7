import type { BeanDefinition } from '../../../runtime/beans/definitions';
import { AopUtils } from '../../../runtime/beans/proxies';
import { ApplicationContext } from '../../../runtime/context/application-context';
import { Context, contextBehind } from '../../../runtime/context/context';
import { run } from '../../../runtime/process/run';
import { during, type Task } from '../../../runtime/process/task';
import type { Calling } from '../../vm/calls';
import { classOf } from '../../vm/class-loader';
import { classObject, type ClassObject } from '../../vm/class-objects';
import { declare } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { newThrowable } from '../../vm/throwables';
import { definitionOf } from './definitions';

const CONTEXT = 'org.springframework.context';

declare(CONTEXT, 'interface ApplicationEventPublisher', {
  'void publishEvent(Object)': (self, event) => {
    if (event == null) throw newThrowable('IllegalArgumentException', 'Event must not be null');
    return contextBehind(self).publish(event);
  },
});

declare(
  CONTEXT,
  'interface ApplicationContext extends ListableBeanFactory, ApplicationEventPublisher',
  {
    'Environment getEnvironment()': (self: ApplicationContext) => self.getEnvironment(),
    'ApplicationContext getParent()': (self: ApplicationContext) => self.getParent(),
  },
);

declare(
  CONTEXT,
  'interface ConfigurableApplicationContext extends ApplicationContext, Lifecycle, Closeable',
  {
    'ConfigurableEnvironment getEnvironment()': (self: ApplicationContext) => self.getEnvironment(),
    'boolean isActive()': (self: ApplicationContext) => self.isActive(),
    'boolean isRunning()': (self: ApplicationContext) => self.isRunning(),
    'void start()': (self: ApplicationContext) => self.start(),
    'void stop()': (self: ApplicationContext) => self.stop(),
    'void close()': (self: ApplicationContext) => self.close(),
  },
);

/** The classes that a context made with `new` has been given. */
const registered = new WeakMap<ApplicationContext, ClassObject[]>();

function newContext(): ApplicationContext {
  const { facade } = new Context();
  registered.set(facade, []);
  return facade;
}

function refresh(self: ApplicationContext): Task {
  const classes = registered.get(self) ?? unsupported('Refreshing a context twice');
  registered.delete(self);
  const sources = classes.map(({ type }) => definitionOf(type));
  if (sources.some(({ scanned }) => scanned))
    unsupported('A component scan in a context of your own');
  const enablesFeature = ({ enables, imports }: BeanDefinition): boolean =>
    !!enables?.length || !!imports?.some((each) => each.enables?.length);
  if (sources.some(enablesFeature)) unsupported('An @Enable annotation in a context of your own');
  return during(run, 'stage', 'prepare', contextBehind(self).refresh({ sources }));
}

declare(
  `${CONTEXT}.annotation`,
  'final class AnnotationConfigApplicationContext implements ConfigurableApplicationContext',
  {
    'AnnotationConfigApplicationContext()': newContext,
    *'AnnotationConfigApplicationContext(Class<?>...)'(_, classes): Calling {
      const self = newContext();
      registered.set(self, classes);
      yield refresh(self);
      return self;
    },
    'void register(Class<?>...)': (self, classes) => void registered.get(self)!.push(...classes),
    'void setParent(ApplicationContext)': (self, parent) =>
      contextBehind(self).inheritFrom(contextBehind(parent)),
    'void refresh()': refresh,
  },
  ApplicationContext,
);

declare('org.springframework.aop.support', 'abstract class AopUtils', {
  'static boolean isAopProxy(Object)': AopUtils.isAopProxy,
  'static boolean isCglibProxy(Object)': AopUtils.isAopProxy,
  'static Class<?> getTargetClass(Object)': (bean) => classObject(classOf(bean)),
});
