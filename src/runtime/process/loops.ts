import type { Step } from '../trace';
import { LIMITS, run } from './run';
import type { SimulatedThread } from './thread';

export const isLooping = ({ waits }: SimulatedThread): boolean => waits > LIMITS.waits;

/** Keeps each step of a loop that never ends once. */
export function foldLoops(): Step[] {
  const loops = [...run.threads].filter(isLooping);
  const kept = new Map<string | number, Step>();
  for (const [index, step] of run.steps.entries()) {
    const repeats = loops.some(({ name, loopStart }) => name === step.thread && index >= loopStart);
    const key = repeats ? JSON.stringify({ ...step, time: 0, stage: 0 }) : index;
    kept.set(key, kept.has(key) ? { ...kept.get(key)!, endless: true } : step);
  }
  return [...kept.values()];
}
