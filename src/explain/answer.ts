import type { Parser } from 'web-tree-sitter';
import { explain, type ExplainOptions } from './explain';
import { sortFiles, type GivenFile } from './given-files';
import { diagnose } from './logs';
import { showsFault, type Diagnosis } from './logs/diagnosis';
import { inHook } from './logs/wording';
import { InputError, roleOf } from './project/input';
import type { Report } from './report';

/** All that is said about what the reader gave: source, logs and thread dumps. */
export interface Answer {
  /** Absent if there are only logs and dumps. */
  report?: Report;
  diagnoses: Diagnosis[];
  /** Why the source beside a log gave no report. */
  sourceProblem?: string;
}

export interface Progress {
  done: number;
  /** Absent for a stream. */
  total?: number;
  unit: 'files' | 'bytes';
}

export type AnswerOptions = Omit<ExplainOptions, 'onProgress'> & {
  onProgress?(progress: Progress): void;
};

const ONLY_KOTLIN =
  'This is Kotlin, and only Java is read. The log or thread dump of a Kotlin application can be read: give that.';

/** A certain fault comes before a likely one, and one with a cause before one without. */
function weightOf(diagnosis: Diagnosis): number {
  return showsFault(diagnosis)
    ? 1 + (diagnosis.outcomeCertain ? 2 : 0) + (diagnosis.cause ? 1 : 0)
    : 0;
}

/** A stack names a class, so the source has the last word on what its bean is called. */
function withBeanName(diagnosis: Diagnosis, report?: Report): Diagnosis {
  const { bean, method, frame, message } = diagnosis;
  const calls = report?.startups.flatMap(({ steps }) =>
    steps.filter((step) => step.kind === 'hook'),
  );
  if (!bean || !calls || calls.some((call) => call.bean === bean)) return diagnosis;
  const inFile = calls.filter(
    (call) => call.method === method && !!call.source && call.source.file === frame?.source?.file,
  );
  const names = [...new Set(inFile.map((call) => call.bean))];
  if (names.length !== 1 || !diagnosis.beanIsDefaultName) return diagnosis;
  const named = { ...diagnosis, bean: names[0] };
  return { ...named, message: message.replace(inHook(diagnosis), () => inHook(named)) };
}

/** Throws InputError if there is neither Java nor a log. The parser is loaded only for Java. */
export async function answer(
  loadParser: () => Promise<Parser>,
  files: GivenFile[],
  { onProgress, unopened = [], ...choices }: AnswerOptions = {},
): Promise<Answer> {
  const { sources, logs, kotlin } = await sortFiles(files);
  const javaPaths = sources.map(({ path }) => path).filter((path) => roleOf(path) === 'java');
  const diagnoses: Diagnosis[] = [];
  for (const log of logs) {
    const total = log.isStream ? undefined : log.size;
    const onBytes = (done: number): void => onProgress?.({ done, total, unit: 'bytes' });
    diagnoses.push(...(await diagnose(log, { javaPaths, onBytes })));
  }
  diagnoses.sort((a, b) => weightOf(b) - weightOf(a));
  if (logs.length && !sources.length && !kotlin.length) return { diagnoses };

  try {
    const hasKotlin = kotlin.length || sources.some(({ path }) => path.endsWith('.kt'));
    if (hasKotlin && !javaPaths.length) throw new InputError(ONLY_KOTLIN);
    const report = await explain(await loadParser(), sources, {
      ...choices,
      unopened: [...unopened, ...kotlin],
      onProgress: (done, total) => onProgress?.({ done, total, unit: 'files' }),
    });
    return { report, diagnoses: diagnoses.map((each) => withBeanName(each, report)) };
  } catch (error) {
    if (!(error instanceof InputError) || !logs.length) throw error;
    return { diagnoses, sourceProblem: error.message };
  }
}
