import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Answer, Progress } from '../../explain/answer';
import type { BootVersion } from '../../runtime/versions';
import { useBootVersion } from '../BootVersion';
import { choicesOf, type Overrides } from './OverrideFields';
import { readInWorker } from './reader';
import { isEmpty, type Workspace } from './workspace';

const TYPING_PAUSE_MILLIS = 250;

interface AnalysisState {
  state: 'empty' | 'reading' | 'done' | 'failed' | 'cancelled';
  /** While the next one is being made, the last one. */
  answer?: Answer;
  progress?: Progress;
  problem?: string;
}

export interface Analysis extends AnalysisState {
  /** Those of the last reading of all applications, so that they outlast the choice of one. */
  mainClasses: string[];
  cancel(): void;
  retry(): void;
}

function mainClassesOf({ report }: Answer): string[] {
  return [...new Set(report?.startups.flatMap(({ application }) => application ?? []))].sort();
}

/** The answer for a workspace, which follows each edit. An empty `app` means all applications. */
export function useAnswer(workspace: Workspace, overrides: Overrides, app: string): Analysis {
  const { files, args } = workspace;
  const empty = isEmpty(workspace);
  const [boot, setBoot] = useBootVersion();
  const [chosenBoot, setChosenBoot] = useState<BootVersion>();
  const [attempt, setAttempt] = useState(0);
  const [analysis, setAnalysis] = useState<AnalysisState>({ state: empty ? 'empty' : 'reading' });
  const [mainClasses, setMainClasses] = useState<string[]>([]);
  const controller = useRef<AbortController>(undefined);

  // A build file moves the version switch. From the moment the reader moves it, the switch decides.
  const expectedBoot = useRef(boot);
  useEffect(() => {
    if (boot !== expectedBoot.current) setChosenBoot(boot);
    expectedBoot.current = boot;
  }, [boot]);

  const read = useEffectEvent(async (signal: AbortSignal) => {
    const onProgress = (progress: Progress): void => setAnalysis((last) => ({ ...last, progress }));
    try {
      const request = {
        files,
        args,
        app,
        boot: chosenBoot,
        defaultBoot: boot,
        ...choicesOf(overrides),
      };
      const answer = await readInWorker(request, onProgress, signal);
      setAnalysis({ state: 'done', answer });
      if (!app) setMainClasses(mainClassesOf(answer));
      const startup = answer.report?.startups[0];
      if (startup?.bootFromBuild) setBoot((expectedBoot.current = startup.boot));
    } catch (error) {
      if (!signal.aborted) setAnalysis({ state: 'failed', problem: (error as Error).message });
    }
  });

  useEffect(() => {
    setAnalysis(({ answer }) => (empty ? { state: 'empty' } : { state: 'reading', answer }));
    if (empty) return;
    const pause = controller.current ? TYPING_PAUSE_MILLIS : 0;
    const current = (controller.current = new AbortController());
    const timer = setTimeout(() => read(current.signal), pause);
    return () => {
      clearTimeout(timer);
      current.abort();
    };
  }, [files, args, empty, overrides, app, chosenBoot, attempt]);

  return {
    ...analysis,
    mainClasses,
    cancel() {
      controller.current?.abort();
      setAnalysis({ state: 'cancelled' });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
