import { IllegalArgumentException } from '../process/exceptions';

export class ApplicationArguments {
  readonly #source: string[];
  readonly #options = new Map<string, string[]>();
  readonly #nonOptions: string[] = [];

  /** SimpleCommandLineArgsParser#parse */
  constructor(args: string[]) {
    this.#source = [...args];
    let optionsEnded = false;
    for (const arg of args) {
      if (optionsEnded || !arg.startsWith('--')) this.#nonOptions.push(arg);
      else if (arg === '--') optionsEnded = true;
      else {
        const [name, ...value] = arg.slice(2).split('=');
        if (!name) throw new IllegalArgumentException(`The option ${arg} has no name`);
        const values = this.#options.get(name) ?? [];
        this.#options.set(name, value.length ? [...values, value.join('=')] : values);
      }
    }
  }

  getSourceArgs(): string[] {
    return [...this.#source];
  }

  /** In Spring this is a set, in no promised order. */
  getOptionNames(): string[] {
    return [...this.#options.keys()];
  }

  containsOption(name: string): boolean {
    return this.#options.has(name);
  }

  /** Empty for `--name`, and null if the option is absent. */
  getOptionValues(name: string): string[] | null {
    return this.#options.get(name)?.slice() ?? null;
  }

  getNonOptionArgs(): string[] {
    return [...this.#nonOptions];
  }
}
