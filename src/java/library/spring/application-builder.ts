import type { ClassObject } from '../../vm/class-objects';
import { declare } from '../../vm/library-classes';
import {
  constructApplication,
  mainProperty,
  newApplication,
  startApplication,
  WEB_TYPE,
  type Application,
} from './application';

const BUILDER = 'SpringApplicationBuilder';

/** A child starts with its parent's default properties and profiles. */
function child(parent: Application, sources: ClassObject[]): Application {
  const properties = { ...parent.properties };
  delete properties[WEB_TYPE];
  return Object.assign(newApplication(BUILDER, sources), {
    parent,
    properties,
    profiles: [...parent.profiles],
  });
}

function addProperties(self: Application, pairs: string[]): Application {
  for (const pair of pairs) {
    const [, key, value] = /^([^=:]*)[=:]?(.*)$/s.exec(pair)!;
    self.properties[key] = value;
  }
  if (self.parent) addProperties(self.parent, pairs);
  return self;
}

declare('org.springframework.boot.builder', `final class ${BUILDER}`, {
  [`${BUILDER}(Class<?>...)`]: constructApplication,
  [`${BUILDER} sources(Class<?>...)`]: (self: Application, sources) => (
    self.sources.push(...sources),
    self
  ),
  [`${BUILDER} child(Class<?>...)`]: child,
  [`${BUILDER} listeners(ApplicationListener<?>...)`]: (self: Application, listeners) => (
    self.listeners.push(...listeners),
    self
  ),
  [`${BUILDER} profiles(String...)`]: (self: Application, profiles) => (
    self.profiles.push(...profiles),
    self
  ),
  [`${BUILDER} properties(String...)`]: addProperties,
  [`${BUILDER} web(WebApplicationType)`]: mainProperty('web-application-type'),
  [`${BUILDER} lazyInitialization(boolean)`]: mainProperty('lazy-initialization'),
  [`${BUILDER} allowCircularReferences(boolean)`]: mainProperty('allow-circular-references'),
  [`${BUILDER} bannerMode(Banner.Mode)`]: mainProperty('banner-mode'),
  'ConfigurableApplicationContext run(String...)': startApplication,
});
