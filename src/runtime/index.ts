export { runApplication } from './boot/application';
export type { ApplicationDefinition } from './boot/application-definition';
export type { BeanClass, BeanDefinition, Dependency } from './beans/definitions';
export { println } from './process/console';
export type { RunOptions } from './boot/simulate';
export { simulate } from './boot/simulate';
export type { Call, Cause, HookId, Outcome, Step, Trace } from './trace';
export type { BootVersion } from './versions';
export { httpGet } from './boot/port';
