import fc from 'fast-check';
import {
  HOOKS,
  type ActionSpec,
  type Hook,
  type PoolSpec,
  type SubmitSpec,
  type TaskSpec,
  type ThreadBeanSpec,
  type ThreadsSpec,
} from './spec';

const NAMES = ['Audit', 'Billing', 'Cache', 'Feed', 'Index', 'Mailer', 'Report', 'Zones'];
/** The pool runs at these hooks, so a wait for a task ends. */
const MAY_JOIN = new Set<Hook | undefined>(['afterSingletons', 'runner', 'ready']);

/** Draws one application from a stream of random numbers. */
class Draw {
  private readonly asyncEvents = new Set<string>();
  private mayFail = false;

  constructor(private readonly numbers: Iterator<number>) {}

  private number(least: number, most: number): number {
    return least + (this.numbers.next().value % (most - least + 1));
  }

  private chance(percent: number): true | undefined {
    return this.number(0, 99) < percent || undefined;
  }

  private oneOf<const T>(items: readonly T[]): T {
    return items[this.number(0, items.length - 1)];
  }

  private several<T>(least: number, most: number, draw: () => T): T[] {
    return Array.from({ length: this.number(least, most) }, draw);
  }

  private task(handsOn = true): TaskSpec {
    return {
      rounds: this.chance(40) ? this.number(8, 25) : this.number(1, 5),
      throws: this.chance(15),
      ignoresInterrupt: this.chance(20),
      next: handsOn && this.chance(25) ? this.submit() : undefined,
    };
  }

  private submit(hook?: Hook): SubmitSpec {
    const via = this.chance(45) && this.oneOf(['CompletableFuture', 'Future', 'executor']);
    const joins = via?.endsWith('Future') && MAY_JOIN.has(hook) ? this.chance(60) : undefined;
    return { task: this.task(), via, joins };
  }

  private action(hook?: Hook): ActionSpec {
    const rounds = this.number(1, 3);
    if (hook && this.mayFail && this.chance(15)) return { rounds, throws: true };
    return { rounds, submit: this.chance(85) && this.submit(hook) };
  }

  private bean(name: string, schedules: boolean): ThreadBeanSpec {
    const hooks = HOOKS.filter(() => this.chance(20)).map((hook) => [
      hook,
      this.several(1, 3, () => this.action(hook)),
    ]);
    // Two submissions with no wait between them would race for the queue.
    const event = this.oneOf(['refreshed', 'ready', 'closed']);
    const listens = this.chance(20) && this.asyncEvents.size < this.asyncEvents.add(event).size;
    const kind =
      schedules && this.chance(60) && this.oneOf(['once', 'delay', 'delay', 'rate', 'later']);
    return {
      name,
      lazy: this.chance(15),
      early: this.chance(15),
      hooks: Object.fromEntries(hooks),
      listens: listens ? { event, task: this.task() } : undefined,
      scheduled: kind ? { kind, task: this.task(kind !== 'delay') } : undefined,
      stopsLate: this.chance(50),
      stopRounds: this.chance(15) && this.number(1, 12),
    };
  }

  /** A pool that awaits termination after it was stopped would wait for a held task for ever. */
  private pool(schedules: boolean, mayStop: boolean): PoolSpec {
    const basics = {
      name: this.oneOf(['taskExecutor', 'taskExecutor', 'pool']),
      coreSize: this.number(1, 3),
    };
    if (!schedules && this.chance(20)) return { ...basics, ofJdk: true };
    const pool = {
      ...basics,
      extraThreads: this.chance(60) && this.number(0, 2),
      queueCapacity: this.chance(50) && this.number(1, 3),
      acceptsAfterClose: this.chance(15),
      finishesTasks: this.chance(35),
      awaitsTermination: mayStop ? undefined : this.chance(50),
    };
    // If a full queue rejects a listener of the close, the pool never hears of it, and is stopped.
    const mayMissClose = pool.queueCapacity && this.asyncEvents.has('closed');
    return mayMissClose ? { ...pool, awaitsTermination: undefined } : pool;
  }

  application(): ThreadsSpec {
    this.mayFail = !!this.chance(35);
    const [schedules, stops, web] = [!!this.chance(55), !!this.chance(50), this.chance(12)];
    const names = NAMES.filter(() => this.chance(40));
    const step = (): ActionSpec =>
      stops && this.chance(45)
        ? { rounds: this.number(1, 6), call: this.oneOf(['stop', 'stop', 'start']) }
        : this.action();
    const script = this.several(0, 8, step);
    const beans = names.map((name) => this.bean(name, schedules));
    // On Boot 4, a repeating task that a stop holds races with the close that cancels it.
    const repeats = beans.some(({ scheduled }) => /delay|rate/.test(scheduled?.kind ?? ''));
    if (repeats && script.findLast(({ call }) => call)?.call === 'stop')
      script.push({ rounds: 2, call: 'start' });
    return {
      beans,
      script,
      pool: this.chance(45) && this.pool(schedules, stops || this.mayFail),
      web,
      lazyInitialization: this.chance(12),
      // With no time, Tomcat's graceful shutdown races with the rest.
      timesOut: web ? undefined : this.chance(30),
      allAutoConfiguration: this.chance(2),
    };
  }
}

export function generateThreaded(count: number, seed: number): ThreadsSpec[] {
  const applications = fc
    .infiniteStream(fc.nat())
    .map((numbers) => new Draw(numbers).application());
  // As JSON, they lose what is undefined.
  return JSON.parse(
    JSON.stringify(fc.sample(applications, { numRuns: count, seed, unbiased: true })),
  );
}
