import { invoke, type Bean } from './bean';
import type { Context } from './context';
import type { ScheduledMethod } from './definitions';
import { ThreadPool } from './executor';
import type { Processor } from './post-processors';
import { run } from './run';
import type { Task } from './task';
import { park, SimulatedThread } from './thread';

type Job = ScheduledMethod & { bean: Bean; due?: number };

/** ScheduledAnnotationBeanPostProcessor: collects tasks, and starts them on the refresh event. */
export function schedulingProcessor(context: Context): Processor {
  const pool = new ThreadPool(context, 'taskScheduler');
  const thread = new SimulatedThread('scheduling-1');
  const jobs: Job[] = [];
  let on = false;

  async function work(): Promise<void> {
    while (on && !pool.destroyed) {
      const count = jobs.length;
      const job = jobs.reduce((a, b) => (b.due! < a.due! ? b : a));
      const changed = (): boolean => !on || pool.destroyed || jobs.length > count;
      thread.waits++;
      await park(Math.max(0, job.due! - run.now), changed);
      if (pool.stopped) await park(Infinity, () => changed() || !pool.stopped);
      if (changed()) continue;
      await pool.execute(invoke(job.bean, { hook: 'scheduled', method: job.method }));
      const { fixedRate, fixedDelay = Infinity } = job;
      job.due = fixedRate ? job.due! + fixedRate : run.now + fixedDelay;
    }
  }

  function* schedule(turnOn: boolean): Task {
    on = turnOn;
    if (!on || !jobs.length) return;
    for (const job of jobs) job.due ??= run.now + (job.initialDelay ?? 0);
    if (!run.threads.has(thread)) thread.start(work);
    yield* context.factory.get(pool.name);
  }

  context.events.onOwn('ContextRefreshedEvent', () => schedule(true));
  context.events.onOwn('ContextClosedEvent', () => schedule(false));
  return {
    *after(bean) {
      if (!bean.type.scheduled?.length) return;
      if (context.closing) run.refuse('A @Scheduled bean that is made in a close is not modelled.');
      for (const job of bean.type.scheduled) jobs.push({ ...job, bean });
      yield* schedule(on);
    },
  };
}
