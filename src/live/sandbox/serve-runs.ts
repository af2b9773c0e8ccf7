import { isEngineLimit } from '../../java/engine-limit';
import type { RunOptions } from '../../runtime/boot/simulate';
import type { Trace } from '../../runtime/trace';
import { refusal } from '../refusal';
import { MAX_REPLY_LENGTH, READY, type RunRequest } from './protocol';

type Runner<Code> = (program: Code, options?: RunOptions) => Promise<Trace>;

const MAX_STEPS = 10_000;
const STEPS_OF_A_FLOOD = 200;
const MAX_TEXT_LENGTH = 5_000;
const TOO_MUCH = 'There is too much output to show.';

/** The start of a stopped flood says all that the rest would, and is quick to show. */
function withoutFlood(trace: Trace): Trace {
  const { steps, outcome } = trace;
  if (outcome.kind !== 'refused' || steps.length <= STEPS_OF_A_FLOOD) return trace;
  const message = `${outcome.message} The first ${STEPS_OF_A_FLOOD} steps are shown.`;
  return { ...trace, steps: steps.slice(0, STEPS_OF_A_FLOOD), outcome: { ...outcome, message } };
}

function shorten(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || value.length <= MAX_TEXT_LENGTH) return value;
  return `${value.slice(0, MAX_TEXT_LENGTH)}… (${value.length - MAX_TEXT_LENGTH} more characters)`;
}

async function answer<Code>(
  run: Runner<Code>,
  { program, options }: RunRequest<Code>,
): Promise<string> {
  const refuse = (message: string) => JSON.stringify(refusal(options.boot, message));
  try {
    const trace = await run(program, { ...options, maxSteps: MAX_STEPS });
    const reply = JSON.stringify(withoutFlood(trace), shorten);
    return reply.length > MAX_REPLY_LENGTH ? refuse(TOO_MUCH) : reply;
  } catch (error) {
    // Text that is too long for JavaScript, or too many steps to write out.
    if (isEngineLimit(error)) return refuse(TOO_MUCH);
    return refuse(`Boot Order could not run this code. That is a fault of ours: ${String(error)}`);
  }
}

/** The frame's policy blocks the network. These are the ways left to keep the page busy. */
function closeSideChannels(): void {
  for (const name of ['postMessage', 'Worker', 'BroadcastChannel']) {
    Object.defineProperty(self, name, { value: undefined });
  }
  for (const method of Object.keys(console)) Object.assign(console, { [method]: () => {} });
  for (const type of ['error', 'unhandledrejection']) {
    self.addEventListener(type, (event) => event.preventDefault());
  }
}

/** The worker's side of `Sandbox`. `warmUp` is a small application that takes the usual paths. */
export async function serveRuns<Code>(
  port: MessagePort,
  run: Runner<Code>,
  warmUp: Code,
): Promise<void> {
  // Bound now, so that a program cannot get hold of the port by replacing the method.
  const send = port.postMessage.bind(port);
  closeSideChannels();
  // While the reader types, so that their run finds the runtime already compiled by the browser.
  await run(warmUp);
  port.onmessage = async ({ data }) => send(await answer(run, data));
  send(READY);
}
