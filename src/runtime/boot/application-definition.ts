import type { BeanClass } from '../beans/definitions';
import type { ContextDefinition } from '../context/context';
import type { WebServerDefinition } from './web-server';

export interface ApplicationDefinition extends ContextDefinition, WebServerDefinition {
  /** Listeners that are no beans, and so hear the events that precede beans. */
  listeners?: { type: BeanClass; instance: object }[];
  /** Default properties, `spring.main.web-application-type` among them. */
  properties?: Record<string, string>;
  /** By profile, what overrides application.properties while it is active. */
  profileProperties?: Record<string, Record<string, string>>;
  additionalProfiles?: string[];
  /** As before Boot 3.4: `@Priority` counts for more than the name of the field or parameter. */
  priorityBeforeName?: boolean;
  /** Runs first, without a web server, as with SpringApplicationBuilder. */
  parent?: ApplicationDefinition;
}
