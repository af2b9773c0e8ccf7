import { objectBean } from '../beans/bean';
import { visible, wantsAll } from '../beans/candidates';
import { NoSuchBean } from '../beans/exceptions';
import { Ordered } from '../beans/order';
import type { ApplicationContext } from '../context/application-context';
import { Context, contextBehind } from '../context/context';
import * as events from '../context/events';
import { listenerOf, multicast, type Listener } from '../context/multicaster';
import { Publication } from '../context/publication';
import { booleanOf, Environment, profilesInForce } from '../environment/environment';
import { chainOf } from '../process/exceptions';
import { perRun, run } from '../process/run';
import { logFailure, perform, type Awaitable, type Task } from '../process/task';
import type { ApplicationDefinition } from './application-definition';
import { ApplicationArguments } from './arguments';
import { availabilityBean, publishState } from './availability';
import { callRunners } from './runners';
import { hookedContexts } from './shutdown-hook';
import { WebServerContext } from './web-server';

const WEB_TYPE = 'spring.main.web-application-type';

/** The environment of the latest application to start, which sets the levels of logging. */
export const latestApplication = perRun((): { environment?: Environment } => ({}));

/** Starts an application from plain definitions. Call it inside `simulate`. */
export function runApplication(
  application: ApplicationDefinition,
  args: string[] = [],
): Awaitable<ApplicationContext> {
  return perform('SpringApplication.run()', start(application, args), true);
}

/** SpringApplication#run */
function* start(application: ApplicationDefinition, args: string[]): Task<ApplicationContext> {
  const parent = application.parent && (yield* start(withoutWeb(application.parent), args));
  const listeners = (application.listeners ?? []).map(({ type, instance }) =>
    listenerOf(objectBean(type.name.replace(/.*[.$]/, ''), instance, type)),
  );
  const publishEarly = (event: object): Task => multicast(new Publication(event), listeners);
  let context: Context | undefined;
  let ready = false;

  run.stage = 'prepare';
  yield* publishEarly(new events.ApplicationStartingEvent());
  try {
    const parsed = new ApplicationArguments(args);
    const environment = prepareEnvironment(application, parsed);
    latestApplication().environment = environment;
    yield* publishEarly(new events.ApplicationEnvironmentPreparedEvent(environment));

    context = createContext(application, environment, parsed);
    if (parent) adopt(context, contextBehind(parent));
    yield* publishEarly(new events.ApplicationContextInitializedEvent(context.facade));
    for (const listener of listeners) context.events.add(listener);
    yield* publishEarly(new events.ApplicationPreparedEvent(context.facade));

    hookedContexts().push(context);
    const autoConfigured = [...(application.autoConfigured ?? []), availabilityBean()];
    yield* context.refresh({ ...application, autoConfigured });

    run.stage = 'started';
    if (!skipsStage(context)) {
      yield* context.publish(new events.ApplicationStartedEvent(context.facade));
      yield* publishState(context, events.LivenessState.CORRECT);
    }

    run.stage = 'runners';
    if (!skipsStage(context)) yield* callRunners(context.factory, parsed);
    ready = true;

    run.stage = 'ready';
    if (!skipsStage(context)) {
      yield* context.publish(new events.ApplicationReadyEvent(context.facade));
      yield* publishState(context, events.ReadinessState.ACCEPTING_TRAFFIC);
    }
    run.stage = 'running';
    return context.facade;
  } catch (error) {
    return yield* handleFailure(error, context, ready ? undefined : listeners);
  }
}

function withoutWeb(application: ApplicationDefinition): ApplicationDefinition {
  return { ...application, properties: { ...application.properties, [WEB_TYPE]: 'none' } };
}

function skipsStage(context: Context): boolean {
  return (
    !context.isRunning() && run.behaviour.skipsWhenStopped.some((stage) => stage === run.stage)
  );
}

/** The command line beats a profile's file, then come application.properties and the defaults. */
function prepareEnvironment(given: ApplicationDefinition, args: ApplicationArguments): Environment {
  const options = args.getOptionNames().map((name) => [name, args.getOptionValues(name)!.join()]);
  const withFilesOf = (profiles: string[]): Environment => {
    const files = profiles.map((profile) => given.profileProperties?.[profile]);
    const sources = [given.properties, run.options.properties, ...files];
    const all = Object.assign({}, ...sources, Object.fromEntries(options));
    return new Environment(all, given.additionalProfiles);
  };
  return withFilesOf(profilesInForce(withFilesOf([])));
}

function createContext(
  application: ApplicationDefinition,
  environment: Environment,
  args: ApplicationArguments,
): Context {
  const webType = environment.getProperty(WEB_TYPE, 'servlet').toLowerCase();
  if (!['servlet', 'none'].includes(webType)) {
    run.refuse(`The web application type "${webType}" is not modelled.`);
  }
  const setting = (name: string): boolean =>
    booleanOf(environment.getProperty(`spring.main.${name}`) || 'false') ??
    run.refuse(`Set spring.main.${name} to true or false.`);
  if (setting('keep-alive')) run.refuse('spring.main.keep-alive is not modelled.');
  const context =
    webType === 'none' ? new Context(environment) : new WebServerContext(environment, application);
  context.lazyByDefault = setting('lazy-initialization');
  context.factory.allowsCircularReferences = setting('allow-circular-references');
  context.factory.priorityBeforeName = application.priorityBeforeName;
  context.factory.args = args;
  return context;
}

/** ParentContextCloserApplicationListener, which the child's refresh event sets up. */
function adopt(child: Context, parent: Context): void {
  const available = new Publication(new events.ParentContextAvailableEvent(child.facade), true);
  const offer = (): Task => child.events.publish(available);
  const accept = (): void => parent.events.onOwn('ContextClosedEvent', () => child.close());
  child.setParent(parent);
  child.events.onOwn('ContextRefreshedEvent', offer, Ordered.HIGHEST_PRECEDENCE);
  child.events.onOwn(available.name, accept, Ordered.LOWEST_PRECEDENCE - 10);
}

/** SpringApplication#handleRunFailure. Once the application is ready, no event reports it. */
function* handleFailure(error: unknown, context?: Context, listeners?: Listener[]): Task<never> {
  if (run.stage !== 'failure') run.recordError(error, 'the start fails');
  run.stage = 'failure';
  const failed = new Publication(new events.ApplicationFailedEvent(context?.facade, error));
  const known = new Set([...(listeners ?? []), ...(context?.events.everAdded ?? [])]);
  if (listeners && context?.active) yield* logFailure(context.events.publish(failed));
  else if (listeners) yield* multicast(failed, [...known], true);
  if (!context) throw error;

  // NoSuchBeanDefinitionFailureAnalyzer gets each bean of the type, though that creates it again.
  const wanted = chainOf(error).find((cause) => cause instanceof NoSuchBean)?.wanted;
  const suspects = wanted?.type && !wantsAll(wanted) ? visible(context.factory, wanted.type) : [];
  yield* logFailure(context.factory.getAll(suspects, "Boot's failure report looks at it", false));
  yield* logFailure(context.close());
  throw error;
}
