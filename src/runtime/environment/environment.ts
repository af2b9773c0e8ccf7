import { profilesMatch } from './profiles';

function splitList(text: string): string[] {
  return text.split(',').flatMap((item) => item.trim() || []);
}

export function uniformName(property: string): string {
  return property.replace(/[-_]/g, '').toLowerCase();
}

export class Environment {
  readonly #properties: Map<string, string>;
  readonly #additionalProfiles: string[];

  constructor(properties: Record<string, string>, additionalProfiles: string[] = []) {
    this.#properties = new Map(Object.entries(properties));
    this.#additionalProfiles = additionalProfiles;
  }

  getProperty(name: string): string | null;
  getProperty(name: string, fallback: string): string;
  getProperty(name: string, fallback: string | null = null): string | null {
    return this.#properties.get(name) ?? this.#relaxed(name) ?? fallback;
  }

  /** A name in Boot's canonical form, such as `max-size`, also finds `maxSize` and `max_size`. */
  #relaxed(name: string): string | undefined {
    if (!/^[a-z\d.-]+$/.test(name)) return undefined;
    return [...this.#properties].find(([key]) => uniformName(key) === uniformName(name))?.[1];
  }

  /** Static, so that it is no part of what a program sees. */
  static setProperty(environment: Environment, name: string, value: string): void {
    environment.#properties.set(name, value);
  }

  getActiveProfiles(): string[] {
    const active = splitList(this.getProperty('spring.profiles.active', ''));
    return [...new Set([...this.#additionalProfiles, ...active])];
  }

  getDefaultProfiles(): string[] {
    return splitList(this.getProperty('spring.profiles.default', 'default'));
  }

  /** Whether one of the expressions, such as `prod & !eu`, holds. */
  matchesProfiles(...expressions: string[]): boolean {
    return expressions.some((expression) => profilesMatch(expression, profilesInForce(this)));
  }
}

export function profilesInForce(environment: Environment): string[] {
  const active = environment.getActiveProfiles();
  return active.length ? active : environment.getDefaultProfiles();
}

/** StringToBooleanConverter */
export function booleanOf(text: string): boolean | undefined {
  if (/^(true|on|yes|1)$/i.test(text.trim())) return true;
  return /^(false|off|no|0)$/i.test(text.trim()) ? false : undefined;
}
