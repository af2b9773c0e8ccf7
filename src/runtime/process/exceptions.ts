import type { Cause, Source } from '../trace';

/** A checked exception, unless it is a RuntimeException. */
export class Exception extends Error {
  constructor(message = '', cause?: unknown) {
    super(message, { cause });
    this.name = new.target.name;
  }

  getMessage(): string {
    return this.message;
  }
}
export class InterruptedException extends Exception {}
export class RuntimeException extends Exception {}
export class IllegalStateException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}

/** Classes are told apart by name, which a minifier would change. */
export function keepNames(types: object): void {
  for (const [value, type] of Object.entries(types)) Object.defineProperty(type, 'name', { value });
}
keepNames({ Exception, InterruptedException, RuntimeException });
keepNames({ IllegalStateException, IllegalArgumentException });

/** One of Spring's own exceptions, by its Java name. */
export class SpringException extends RuntimeException {
  /** The bean that it names, if it is a `BeanCreationException`. */
  bean?: string;

  constructor(name: string, message: string, cause?: unknown) {
    super(message, cause);
    this.name = name;
  }
}

/** Adds Spring's own message, for Java code that asks for it. */
export function worded<E extends Error>(error: E, detail: string): E {
  return Object.assign(error, { detail });
}

export function isChecked(error: unknown): boolean {
  return error instanceof Exception && !(error instanceof RuntimeException);
}

export function chainOf(thrown: unknown): unknown[] {
  const chain = new Set([thrown]);
  for (const error of chain) if (error instanceof Error && error.cause) chain.add(error.cause);
  return [...chain];
}

/** JavaScript's own errors go by the name of what Java would have thrown. */
export function causesOf(thrown: unknown, locate?: (error: Error) => Source | undefined): Cause[] {
  return chainOf(thrown).map((error) => {
    if (!(error instanceof Error)) return { name: 'RuntimeException', message: String(error) };
    const { name, message } = error;
    const nullPointer = error instanceof TypeError && /null|undefined/.test(message);
    return {
      name: nullPointer ? 'NullPointerException' : name === 'Error' ? 'RuntimeException' : name,
      message,
      bean: error instanceof SpringException ? error.bean : undefined,
      source: error instanceof SpringException ? undefined : locate?.(error),
    };
  });
}
