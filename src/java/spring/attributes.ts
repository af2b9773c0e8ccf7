import type { Present } from '../source/annotations';
import { simpleName } from '../source/names';

/** Undefined if one of them cannot be evaluated. */
export function knownStrings(annotation: Present, ...names: string[]): string[] | undefined {
  const strings = annotation.strings(...names);
  return strings.includes(undefined) ? undefined : (strings as string[]);
}

/** The name of the enum constant that an attribute is set to. */
export function enumAttribute(annotation: Present | undefined, name: string): string | undefined {
  const value = annotation?.attribute(name);
  return value && simpleName(value.syntax.text).trim();
}
