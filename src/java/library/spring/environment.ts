import { ApplicationArguments } from '../../../runtime/boot/arguments';
import { Environment } from '../../../runtime/environment/environment';
import { withPlaceholders } from '../../../runtime/environment/placeholders';
import { asArray } from '../../vm/arrays';
import { BOX_NAMES } from '../../vm/boxes';
import type { Calling } from '../../vm/calls';
import { classNamed } from '../../vm/class-loader';
import type { ClassObject } from '../../vm/class-objects';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { caught, newThrowable } from '../../vm/throwables';
import { newHashSet } from '../util/hash-collections';
import { newArrayList } from '../util/list-storage';
import { unmodifiable } from '../util/wrappers';
import { converted } from './conversion';
import { isSetElsewhere } from './properties';

function getProperty(environment: Environment, key: string, fallback: Value = null): Value {
  if (isSetElsewhere(key)) unsupported(`The property ${key}, which the machine sets,`);
  const text = environment.getProperty(key);
  return text === null ? fallback : withPlaceholders(environment, text);
}

function getRequired(environment: Environment, key: string): string {
  const text = getProperty(environment, key);
  if (text === null) throw newThrowable('IllegalStateException', `Required key '${key}' not found`);
  return text;
}

/** A lookup fails with other exceptions than an injection does, which are not modelled. */
function* asType(text: string | null, { type }: ClassObject, fallback: Value = null): Calling {
  if (text === null) return fallback;
  const { element = type } = type;
  const boxed =
    element === type && type.kind === 'primitive' ? classNamed(BOX_NAMES[type.name]) : element;
  try {
    return yield converted(text, boxed, element === type ? [] : ['[]']);
  } catch (error) {
    caught(error);
    return unsupported(`Converting "${text}" to ${type.simpleName}`);
  }
}

const ENV = 'org.springframework.core.env';

declare(ENV, 'interface Environment', {
  'String getProperty(String)': getProperty,
  'String getProperty(String, String)': getProperty,
  '<T> T getProperty(String, Class<T>)': (self, key, type) => asType(getProperty(self, key), type),
  '<T> T getProperty(String, Class<T>, T)': (self, key, type, fallback) =>
    asType(getProperty(self, key), type, fallback),
  'String getRequiredProperty(String)': getRequired,
  '<T> T getRequiredProperty(String, Class<T>)': (self, key, type) =>
    asType(getRequired(self, key), type),
  'boolean containsProperty(String)': (self, key) => getProperty(self, key) !== null,
  'String resolveRequiredPlaceholders(String)': withPlaceholders,
  'String[] getActiveProfiles()': (self: Environment) =>
    asArray('String', self.getActiveProfiles()),
  'String[] getDefaultProfiles()': (self: Environment) =>
    asArray('String', self.getDefaultProfiles()),
  'boolean matchesProfiles(String...)': (self: Environment, expressions) =>
    self.matchesProfiles(...expressions),
});
declare(ENV, 'interface ConfigurableEnvironment extends Environment');
declare(ENV, 'class StandardEnvironment implements ConfigurableEnvironment', {}, Environment);

declare('org.springframework.boot', 'interface ApplicationArguments', {
  'String[] getSourceArgs()': (self: ApplicationArguments) =>
    asArray('String', self.getSourceArgs()),
  'Set<String> getOptionNames()': (self: ApplicationArguments) =>
    unmodifiable('Set', newHashSet(self.getOptionNames())),
  'boolean containsOption(String)': (self: ApplicationArguments, name) => self.containsOption(name),
  'List<String> getOptionValues(String)': (self: ApplicationArguments, name) =>
    self.containsOption(name)
      ? unmodifiable('List', newArrayList(self.getOptionValues(name)!))
      : null,
  'List<String> getNonOptionArgs()': (self: ApplicationArguments) =>
    unmodifiable('List', newArrayList(self.getNonOptionArgs())),
});
declare(
  'org.springframework.boot',
  'class DefaultApplicationArguments implements ApplicationArguments',
  {},
  ApplicationArguments,
);
