/** Keys are in the form of `relaxed`, and the items of a list are joined with commas. */
export type Properties = Map<string, string>;

/** Spring Boot takes `lazy-initialization`, `lazyInitialization` and `lazy_initialization` as one. */
export function relaxed(key: string): string {
  return key.toLowerCase().replace(/[-_]|\[\d+]$/g, '');
}

const INNERMOST = /\$\{([^:{}]*)(?::([^{}]*))?}/g;

/** These end placeholders that name themselves, or each other several times over. */
const MOST_ROUNDS = 20;
const LONGEST_VALUE = 10_000;

/** Fills in each `${key}` and `${key:default}` that has a value, and leaves the others. */
export function withValues(text: string, properties: Properties): string {
  // What has no value is set aside in other brackets, so that a placeholder around it can be filled.
  const fill = (_: string, key: string, fallback?: string): string =>
    properties.get(relaxed(key)) ?? fallback ?? `$⟦${key}⟧`;
  let filled = text;
  for (let round = 0; round < MOST_ROUNDS && filled.length < LONGEST_VALUE; round++) {
    if (!filled.includes('${')) break;
    filled = filled.replace(INNERMOST, fill);
  }
  return filled.replaceAll('⟦', '{').replaceAll('⟧', '}');
}

/** A `@name@` that the build has yet to fill in. A YAML value cannot start with `@`, but can with `$`. */
export function markedToken(token: string): string {
  return `$${token}`;
}

export function withoutTokenMark(text: string): string {
  return text.replace(/^\$@/, '@');
}

/** Whether the build or the environment has yet to fill something in. */
export function hasPlaceholder(text: string): boolean {
  return /[$#]\{|@[\w.-]+@/.test(text);
}

export function valueIn(properties: Properties, key: string): string | undefined {
  const text = properties.get(relaxed(key));
  return text && withValues(text, properties);
}

export function splitList(text = ''): string[] {
  return text.split(',').flatMap((item) => item.trim() || []);
}

export function listIn(properties: Properties, key: string): string[] {
  return splitList(valueIn(properties, key));
}

/** Later layers win. */
export function merged(layers: Properties[]): Properties {
  const all: Properties = new Map();
  for (const layer of layers) for (const [key, value] of layer) all.set(key, value);
  return all;
}
