// Evaluates the conditions that do not depend on other beans.
import { memo } from '../../java/memo';
import { evaluate } from '../../java/source/constants';
import type { JavaClass } from '../../java/source/model';
import { findClass } from '../../java/source/names';
import { Code } from '../../java/source/code';
import { propertyMatches, type Condition } from '../../java/spring/conditions';
import type { Application } from '../project/application';
import { matchesProfiles } from '../project/settings/profiles';
import { hasPlaceholder, relaxed, valueIn, withValues } from '../project/settings/properties';
import { all, any, not, type Truth } from './truth';

type OfKind<Kind> = Extract<Condition, { kind: Kind }>;

/** Whether a property that no file sets is really not set. */
function knowsAllSettings({ allSettingsRead, hasBuild, settings }: Application): boolean {
  return allSettingsRead && (hasBuild || settings.files.length > 0);
}

function propertyHolds(
  condition: OfKind<'property'>,
  key: string,
  application: Application,
): Truth {
  const { properties, overrides } = application.settings;
  const value = valueIn(properties, key);
  if (value && hasPlaceholder(value)) return undefined;
  const matches = propertyMatches(condition, value);
  if (knowsAllSettings(application) || overrides.has(relaxed(key))) return matches;
  // What was not read may set the property. A bean that a file switches off stays out all the same.
  if (value === undefined) return undefined;
  return matches && (application.allSettingsRead || undefined);
}

/** The comparisons and boolean operators of SpEL are those of Java, but for their spelling. */
function expressionHolds(
  { text, annotation }: OfKind<'expression'>,
  scope: JavaClass,
  application: Application,
): Truth {
  const filled = withValues(text, application.settings.properties).replace(/^#\{(.*)}$/s, '$1');
  if (!knowsAllSettings(application) || hasPlaceholder(filled)) return undefined;
  const WORDS: Record<string, string> = { and: '&&', or: '||', not: '!', eq: '==', ne: '!=' };
  const java = filled.replace(/'([^']*)'|\b(?:and|or|not|eq|ne)\b/gi, (word, quoted) =>
    quoted === undefined ? WORDS[word.toLowerCase()] : JSON.stringify(quoted),
  );
  const { syntax } = new Code(annotation.written.arguments!.parser, 'expression', `(${java})`, 1);
  const value =
    syntax.type === 'parenthesized_expression' && syntax.children.length === 1
      ? evaluate({ syntax, scope })
      : undefined;
  return typeof value === 'boolean' ? value : undefined;
}

const namesOnClasspath = memo(
  ({ classpath }: Application) => new Set(classpath.flat().map(({ binaryName }) => binaryName)),
);

function classesPresent(
  { literals, names }: OfKind<'class'>,
  scope: JavaClass,
  application: Application,
): Truth[] {
  const isPresent = (source: JavaClass | undefined, name = ''): Truth => {
    if (!source) return name.startsWith('java.') || undefined;
    return (
      namesOnClasspath(application).has(source.binaryName) ||
      (application.hasBuild ? false : undefined)
    );
  };
  return [
    ...literals.map(({ source, qualified }) => isPresent(source, qualified)),
    ...names.map((name) => isPresent(findClass(name.replaceAll('$', '.'), scope.file), name)),
  ];
}

export function holds(condition: Condition, scope: JavaClass, application: Application): Truth {
  const { settings, web, webIsGuess } = application;
  switch (condition.kind) {
    case 'profile':
      return matchesProfiles(settings.profiles.accepted, condition.expressions);
    case 'property':
      return all(condition.keys.map((key) => propertyHolds(condition, key, application)));
    case 'expression':
      return expressionHolds(condition, scope, application);
    case 'class': {
      const present = classesPresent(condition, scope, application);
      return condition.wanted ? all(present) : not(any(present));
    }
    case 'web': {
      const isWeb = condition.type ? web === condition.type : web !== 'none';
      return webIsGuess ? undefined : isWeb === condition.wanted;
    }
    case 'nested': {
      const members = condition.members.map((member) =>
        all(member.map((each) => holds(each, scope, application))),
      );
      return { all: all(members), any: any(members), none: not(any(members)) }[condition.needs];
    }
    default:
      return undefined;
  }
}

/** A sentence that says why the condition leaves a bean out. */
export function whyNot(condition: Condition, { settings }: Application): string {
  if (condition.kind === 'profile')
    return `@Profile("${condition.expressions.join(', ')}") does not match.`;
  const start = `@${condition.annotation.root.written.name} does not match`;
  if (condition.kind !== 'property') return `${start}.`;
  // The value is not shown, since it may be a secret.
  const key = condition.keys.find(
    (each) => !propertyMatches(condition, valueIn(settings.properties, each)),
  )!;
  const state = !settings.properties.has(relaxed(key))
    ? 'not set'
    : condition.havingValue
      ? `not ${condition.havingValue}`
      : 'false';
  return `${start}: ${key} is ${state}.`;
}
