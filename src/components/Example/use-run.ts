import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type BlockData, builtTrace } from '../../guide/examples/block-data';
import type { Problem } from '../../java/compiler/problem';
import type { RunResult } from '../../live/engine';
import { type Inputs, isEdited, type Language, originalInputs } from '../../live/inputs';
import type { Outcome, Trace } from '../../runtime/trace';
import type { BootVersion } from '../../runtime/versions';
import type { Warning } from '../../typescript/program';
import { loadEngine } from './load-engine';

/** Every edit runs at once. Half-typed code is usually broken, so a new error waits this long. */
const ERROR_DELAY_MS = 500;

/** The latest run of a block's code, and the way to start another. */
export interface BlockRun {
  /** While a run is under way, the trace before it. */
  trace: Trace;
  problems: Problem[];
  warnings: Warning[];
  edited: boolean;
  /** The trace is that of the code on show. */
  settled: boolean;
  /** Absent while the trace is the one from the build. */
  state?: 'running' | 'done' | 'broken';
  /** Why the state is `broken`. It is never the fault of the reader's code. */
  problem?: string;
  /** How long the last press of Run took. */
  milliseconds?: number;
  start(): void;
}

const NONE: never[] = [];

interface Result extends Partial<RunResult> {
  job: { language: Language };
  problem?: string;
  milliseconds?: number;
}

function isNewError(outcome: Outcome, shown: Outcome): boolean {
  return outcome.kind === 'refused' || ('error' in outcome && !('error' in shown));
}

export function useRun(
  example: BlockData,
  inputs: Inputs,
  language: Language,
  boot: BootVersion,
): BlockRun {
  const [pressed, setPressed] = useState<{
    inputs: Inputs;
    language: Language;
    boot: BootVersion;
  }>();
  const [result, setResult] = useState<Result>();
  const edited = isEdited(inputs, originalInputs(example), language);
  const built = useMemo(() => builtTrace(example, boot, language), [example, boot, language]);

  const job = useMemo(() => {
    const byButton =
      pressed?.inputs === inputs && pressed.language === language && pressed.boot === boot;
    return byButton || edited ? { example, inputs, language, boot, byButton } : undefined;
  }, [example, inputs, language, boot, edited, pressed]);

  const current = job && result?.job === job ? result : undefined;
  const latest = edited && result?.job.language === language ? result : current;
  const trace = latest?.trace ?? built;
  const shown = useRef(trace);
  useEffect(() => {
    shown.current = trace;
  });

  // A layout effect, so that the run does not wait for the edit to be painted.
  useLayoutEffect(() => {
    if (!job) return setResult(undefined);
    const abort = new AbortController();
    const { signal } = abort;
    const started = performance.now();
    const finish = (next: Omit<Result, 'job'>) => signal.aborted || setResult({ job, ...next });
    loadEngine()
      .then((engine) => engine.run({ ...job, signal }))
      .then(
        (ran) => {
          const elapsed = performance.now() - started;
          if (job.byButton) finish({ ...ran, milliseconds: Math.ceil(elapsed) });
          else if (!isNewError(ran.trace.outcome, shown.current.outcome)) finish(ran);
          else setTimeout(() => finish(ran), ERROR_DELAY_MS - elapsed);
        },
        (error: Error) => finish({ problem: error.message }),
      );
    return () => abort.abort();
  }, [job]);

  return {
    trace,
    problems: latest?.problems ?? NONE,
    warnings: latest?.warnings ?? NONE,
    edited,
    settled: !edited || !!current?.trace,
    state: job && (!current ? 'running' : current.problem ? 'broken' : 'done'),
    problem: current?.problem,
    milliseconds: current?.milliseconds,
    start: () => setPressed({ inputs, language, boot }),
  };
}
