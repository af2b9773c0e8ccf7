import type { Facts } from '../../guide/hooks/facts';
import type { SampleName } from '../../guide/hooks/samples';

export interface Question {
  ask: string;
  options: Option[];
}

interface Option {
  label: string;
  /** What this choice requires of a hook. A test holds each answer below it to the table of hooks. */
  needs?: Partial<Facts>;
  next: Question | Answer;
}

export interface Answer {
  /** The Java to copy, which also names the hook. */
  sample: SampleName;
  /** Backticks mark code. */
  reason: string;
}
