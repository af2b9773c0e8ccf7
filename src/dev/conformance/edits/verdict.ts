import { compileFiles, runExampleJava } from '../../../guide/examples/example-java';
import type { BootVersion } from '../../../runtime/versions';
import type { Trace } from '../../../runtime/trace';
import { checkAgainstRecording } from '../../../trace/compare';
import { sideBySide } from '../../../trace/side-by-side';
import type { Edit, EditResult } from './edit';

export interface Verdict {
  kind: 'right' | 'refused' | 'wrong';
  /** The refusal, or the difference. */
  detail?: string;
}

const wrongIf = (detail?: string): Verdict =>
  detail ? { kind: 'wrong', detail } : { kind: 'right' };

/** A fault of ours is no clear refusal. */
const refused = (detail: string): Verdict => ({
  kind: detail.includes('fault of ours') ? 'wrong' : 'refused',
  detail,
});

function loggedLines({ steps }: Trace): string[] {
  const lines = steps.flatMap((step) =>
    step.kind === 'log' && step.channel === 'logger' ? step.text : [],
  );
  return lines.filter((line) => /^[A-Z]{4,5} \S+: /.test(line));
}

/** Whether the Java runner does with the edit what javac and Spring Boot did. */
export async function verdictOn(edit: Edit, boot: BootVersion, real: EditResult): Promise<Verdict> {
  const compiled = await compileFiles(edit.java);
  const [problem] = 'problems' in compiled ? compiled.problems : [];
  if (problem?.kind === 'unsupported') return refused(problem.message);
  if (problem || 'errorLine' in real) {
    const expected = 'errorLine' in real ? real : undefined;
    const both = `javac: ${expected?.errorLine} ${expected?.error}\nrunner: ${problem?.line} ${problem?.message}`;
    return wrongIf(problem?.line === expected?.errorLine ? undefined : both);
  }
  let trace!: Trace;
  const run: Parameters<typeof checkAgainstRecording>[0] = async (options) =>
    (trace = await runExampleJava(edit, { ...options, boot }));
  const { difference } = await checkAgainstRecording(run, real);
  if (trace.outcome.kind === 'refused') return refused(trace.outcome.message);
  return wrongIf(
    difference ?? sideBySide(["Spring Boot's log", real.logged], ['runtime', loggedLines(trace)]),
  );
}

export function isAsExpected({ refused }: Edit, { kind, detail }: Verdict): boolean {
  return kind === 'right' || (kind === 'refused' && !!refused && detail!.includes(refused));
}
