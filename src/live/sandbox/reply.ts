import * as z from 'zod/mini';
import type { CallbackId, Channel, Stage, Trace } from '../../runtime/trace';
import type { BootVersion } from '../../runtime/versions';
import { refusal } from '../refusal';
import { MAX_REPLY_LENGTH } from './protocol';

/** Takes the values as keys, so that the compiler notices a missing one. */
function oneOf<T extends string>(values: Record<T, 0>): z.ZodMiniType<T> {
  return z.literal(Object.keys(values) as T[]);
}

// prettier-ignore
const hook = oneOf<CallbackId>({
  'constructor-injection': 0, 'post-construct': 0, 'initializing-bean': 0, 'init-method': 0,
  'context-refreshed-event': 0, 'command-line-runner': 0, 'application-runner': 0,
  'servlet-context-initializer': 0, 'smart-initializing-singleton': 0, 'smart-lifecycle': 0,
  'application-started-event': 0, 'application-ready-event': 0, 'context-started-event': 0,
  'setter-injection': 0, 'event-listener': 0, 'lifecycle-start': 0, 'lifecycle-stop': 0,
  'pre-destroy': 0, 'disposable-bean': 0, 'destroy-method': 0, scheduled: 0, async: 0, request: 0,
});

// prettier-ignore
const stage = oneOf<Stage>({
  prepare: 0, 'post-processors': 0, 'web-server': 0, singletons: 0, 'after-singletons': 0,
  lifecycle: 0, refreshed: 0, started: 0, runners: 0, ready: 0, running: 0, failure: 0, shutdown: 0,
});

const text = z.string();
const count = z.int().check(z.gte(0), z.lte(1_000_000));
const source = z.optional(z.object({ file: z.optional(text), line: count }));
const call = { hook, bean: text, method: text, event: z.optional(text) };
const error = z.array(z.object({ name: text, message: text, bean: z.optional(text), source }));

const place = {
  thread: text,
  stage,
  depth: count,
  time: z.number(),
  reason: z.optional(text),
  source,
  channel: z.optional(oneOf<Channel>({ stderr: 0, logger: 0 })),
  tie: z.optional(z.object({ group: count, member: count })),
  endless: z.optional(z.literal(true)),
};

const step = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('hook'), ...call, ...place }),
  z.object({ kind: z.literal('log'), text, ...place }),
  z.object({ kind: z.literal('event'), event: text, ...place }),
  z.object({ kind: z.literal('port'), open: z.boolean(), ...place }),
  z.object({
    kind: z.literal('bean'),
    bean: text,
    state: z.literal(['creating', 'ready', 'failed', 'destroyed']),
    ...place,
  }),
  z.object({
    kind: z.literal('thread'),
    name: text,
    state: z.literal(['started', 'interrupted', 'ended']),
    ...place,
  }),
  z.object({ kind: z.literal('error'), error, ...place }),
]);

const outcome = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('ready') }),
  z.object({ kind: z.literal('exited') }),
  z.object({ kind: z.literal('failed'), error }),
  z.object({ kind: z.literal('failed-alive'), error, threads: z.array(text) }),
  z.object({ kind: z.literal('stuck'), call: z.optional(z.object(call)) }),
  z.object({ kind: z.literal('refused'), message: text, source }),
]);

const trace = z.object({ steps: z.array(step), outcome });

/** The program shares its worker with the runtime, so it could have written any reply. */
export function readReply(reply: unknown, boot: BootVersion): Trace {
  try {
    const json = text.check(z.maxLength(MAX_REPLY_LENGTH)).parse(reply);
    return { boot, ...trace.parse(JSON.parse(json)) };
  } catch {
    return refusal(boot, 'The program sent back something that is not a trace.');
  }
}
