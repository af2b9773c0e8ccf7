import type { Environment } from '../environment/environment';
import type { ApplicationContext } from './application-context';

export class ApplicationEvent {
  readonly #source: unknown;

  constructor(source?: unknown) {
    this.#source = source;
  }

  getSource(): unknown {
    return this.#source;
  }
}

export class ApplicationContextEvent extends ApplicationEvent {
  getApplicationContext = (): ApplicationContext => this.getSource() as ApplicationContext;
}
export class ContextRefreshedEvent extends ApplicationContextEvent {}
export class ContextStartedEvent extends ApplicationContextEvent {}
export class ContextStoppedEvent extends ApplicationContextEvent {}
export class ContextClosedEvent extends ApplicationContextEvent {}

export class ParentContextAvailableEvent extends ApplicationEvent {}
export class WebServerInitializedEvent extends ApplicationEvent {}
export class ServletWebServerInitializedEvent extends WebServerInitializedEvent {}
export class ReactiveWebServerInitializedEvent extends WebServerInitializedEvent {}

export class SpringApplicationEvent extends ApplicationEvent {
  getApplicationContext = (): ApplicationContext => this.getSource() as ApplicationContext;
}
export class ApplicationStartingEvent extends SpringApplicationEvent {}
export class ApplicationEnvironmentPreparedEvent extends SpringApplicationEvent {
  getEnvironment = (): Environment => this.getSource() as Environment;
}
export class ApplicationContextInitializedEvent extends SpringApplicationEvent {}
export class ApplicationPreparedEvent extends SpringApplicationEvent {}
export class ApplicationStartedEvent extends SpringApplicationEvent {}
export class ApplicationReadyEvent extends SpringApplicationEvent {}
export class ApplicationFailedEvent extends SpringApplicationEvent {
  readonly getException: () => Error;

  constructor(context: ApplicationContext | undefined, exception: unknown) {
    super(context);
    this.getException = () => exception as Error;
  }
}

export enum LivenessState {
  CORRECT = 'CORRECT',
  BROKEN = 'BROKEN',
}

export enum ReadinessState {
  ACCEPTING_TRAFFIC = 'ACCEPTING_TRAFFIC',
  REFUSING_TRAFFIC = 'REFUSING_TRAFFIC',
}

type AvailabilityState = LivenessState | ReadinessState;

export class AvailabilityChangeEvent<State = AvailabilityState> extends ApplicationEvent {
  readonly getState: () => State;

  constructor(source: unknown, state: State) {
    super(source);
    this.getState = () => state;
  }
}
