export { runApplication } from './application';
export type { ApplicationDefinition, BeanClass, BeanDefinition, Dependency } from './definitions';
export { println, type RunOptions } from './run';
export { simulate } from './simulate';
export type { Call, Cause, HookId, Outcome, Step, Trace } from './trace';
export type { BootVersion } from './versions';
export { httpGet } from './web-server';
