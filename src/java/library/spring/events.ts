import * as model from '../../../runtime/context/events';
import { allocate, classOf, isInstance } from '../../vm/class-loader';
import { declare, type LibraryClass, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { newThrowable } from '../../vm/throwables';
import { stateNamed } from './availability';

/** Spring wraps an event that is no ApplicationEvent for the listeners that want one. */
export function asApplicationEvent(event: Value): Value {
  return isInstance(event, 'ApplicationEvent')
    ? event
    : allocate('PayloadApplicationEvent', { payload: event });
}

/** An availability event wraps its state, so a listener that takes any object gets that. */
export function payloadOf(event: Value): Value {
  if (event instanceof model.AvailabilityChangeEvent) return stateNamed(event.getState());
  return isInstance(event, 'PayloadApplicationEvent') ? event.payload : event;
}

function getSource(self: Value): Value {
  const isOfContext =
    self instanceof model.ApplicationContextEvent || self instanceof model.AvailabilityChangeEvent;
  return (
    self.source ??
    (isOfContext ? self.getSource() : unsupported(`The source of ${classOf(self).simpleName}`))
  );
}

declare('org.springframework.context', 'abstract class ApplicationEvent implements Serializable', {
  'ApplicationEvent(Object)': (self, source) => {
    if (source == null) throw newThrowable('IllegalArgumentException', 'null source');
    self.source = source;
  },
  'Object getSource()': getSource,
  'String toString()': (self) => unsupported(`The text of ${classOf(self).simpleName}`),
});
declare(
  'org.springframework.context',
  'class PayloadApplicationEvent<T> extends ApplicationEvent',
  { 'T getPayload()': payloadOf },
);

/** Only Spring makes these. */
function declareEvent(
  packageName: string,
  name: keyof typeof model,
  parent: string,
  members: LibraryClass['members'] = {},
): void {
  declare(
    `org.springframework.${packageName}`,
    `class ${name} extends ${parent}`,
    members,
    model[name] as LibraryClass['host'],
  );
}

const getContext = (self: model.ApplicationContextEvent): Value =>
  self.getApplicationContext() ?? null;

declareEvent('context.event', 'ApplicationContextEvent', 'ApplicationEvent', {
  'final ApplicationContext getApplicationContext()': getContext,
});
for (const name of ['Refreshed', 'Started', 'Stopped', 'Closed'] as const)
  declareEvent('context.event', `Context${name}Event`, 'ApplicationContextEvent');

const BOOT = 'boot.context.event';
const WITH_CONTEXT = { 'ConfigurableApplicationContext getApplicationContext()': getContext };
declareEvent(BOOT, 'SpringApplicationEvent', 'ApplicationEvent');
declareEvent(BOOT, 'ApplicationStartingEvent', 'SpringApplicationEvent');
declareEvent(BOOT, 'ApplicationEnvironmentPreparedEvent', 'SpringApplicationEvent', {
  'ConfigurableEnvironment getEnvironment()': (self) => self.getEnvironment(),
});
for (const name of ['ContextInitialized', 'Prepared', 'Started', 'Ready'] as const)
  declareEvent(BOOT, `Application${name}Event`, 'SpringApplicationEvent', WITH_CONTEXT);
declareEvent(BOOT, 'ApplicationFailedEvent', 'SpringApplicationEvent', {
  ...WITH_CONTEXT,
  'Throwable getException()': (self) => self.getException(),
});

declareEvent('boot.web.server.context', 'WebServerInitializedEvent', 'ApplicationEvent');
declareEvent(
  'boot.web.server.servlet.context',
  'ServletWebServerInitializedEvent',
  'WebServerInitializedEvent',
);
declare(
  'org.springframework.boot.builder',
  'class ParentContextApplicationContextInitializer.ParentContextAvailableEvent extends ApplicationEvent',
  {},
  model.ParentContextAvailableEvent,
);
