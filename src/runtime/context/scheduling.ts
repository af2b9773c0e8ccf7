import { ownBean, type Bean } from '../beans/bean';
import type { BeanFactory, BeanPostProcessor } from '../beans/bean-factory';
import type { ScheduledMethod } from '../beans/definitions';
import { invoke } from '../beans/invocation';
import { sortByRank } from '../beans/order';
import { run } from '../process/run';
import { logFailure, perform, type Task } from '../process/task';
import { SimulatedThread } from '../process/thread';
import { park, startThread } from '../process/threading';
import type { ContextEvents } from './context-events';
import { Pool, POOL_TYPE } from './pool';

export const SCHEDULING_IN_CLOSE = 'A @Scheduled bean that is made in a close is not modelled.';

const SCHEDULER = 'taskScheduler';

type Job = ScheduledMethod & { bean: Bean; due?: number };

/** ScheduledTaskRegistrar#scheduleTasks goes by kind: fixed rates, fixed delays, single runs. */
const kindOf = ({ fixedRate, fixedDelay }: Job): number => (fixedRate ? 0 : fixedDelay ? 1 : 2);

interface SchedulingContext {
  factory: BeanFactory;
  events: ContextEvents;
  closing: boolean;
}

/** ScheduledAnnotationBeanPostProcessor: collects tasks, and starts them on the refresh event. */
export function schedulingProcessor(context: SchedulingContext): BeanPostProcessor {
  const { factory, events } = context;
  const pool = new Pool();
  const thread = new SimulatedThread('scheduling-1');
  let jobs: Job[] = [];
  let on = false;
  const isOver = (): boolean => pool.isShutDown || (!on && !jobs.length);
  const cancel = (which: (job: Job) => unknown): void =>
    void (jobs = jobs.filter((job) => !which(job)));

  // A close cancels what repeats. A single run still comes, if it is due before the pool is destroyed.
  pool.onClose = () => {
    on = false;
    cancel(({ fixedRate, fixedDelay }) => fixedRate ?? fixedDelay);
  };

  function* runJob(job: Job): Task {
    if (isOver() || !jobs.includes(job)) return;
    yield* logFailure(invoke(job.bean, { hook: 'scheduled', method: job.method }));
    const { fixedRate, fixedDelay } = job;
    if (fixedRate) job.due! += fixedRate;
    else if (fixedDelay) job.due = run.now + fixedDelay;
    else cancel((each) => each === job);
    thread.interrupted = false;
  }

  function* work(): Task {
    while (!isOver()) {
      const known = jobs;
      const [job] = jobs.toSorted((a, b) => a.due! - b.due!);
      const changed = (): boolean => isOver() || jobs !== known;
      thread.waits++;
      yield park(Math.max(0, (job?.due ?? Infinity) - run.now), changed);
      if (!changed()) yield* pool.runTask(runJob(job));
    }
  }

  function* schedule(): Task {
    if (!on || !jobs.length) return;
    for (const job of jobs) job.due ??= run.now + (job.initialDelay ?? 0);
    if (!run.threads.has(thread)) startThread(thread, () => perform('A task', work()));
    yield* factory.get(SCHEDULER);
  }

  factory.registry.add({ ...ownBean(SCHEDULER, pool, POOL_TYPE), destroyMethod: 'destroy' });
  events.onOwn('ContextRefreshedEvent', () => {
    on = true;
    jobs = sortByRank(jobs, kindOf);
    return schedule();
  });
  return {
    isInternal: true,
    *after(bean) {
      if (!bean.type.scheduled?.length) return;
      if (context.closing) run.refuse(SCHEDULING_IN_CLOSE);
      jobs = [...jobs, ...bean.type.scheduled.map((job) => ({ ...job, bean }))];
      yield* schedule();
    },
    disposal: (bean) => !!bean.type.scheduled?.length && (() => cancel((job) => job.bean === bean)),
  };
}
