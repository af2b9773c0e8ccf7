import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { compileFiles } from '../../../guide/examples/example-java';
import { splitCommandLine } from '../../../live/command-line';
import { compareRuns } from '../../../trace/compare';
import { readProbeReport } from '../probe-report';
import { execute, mapLimited, UsageError } from '../processes';
import {
  compileAll,
  mainClassOf,
  probeCommand,
  type Compiled,
  type JavaProject,
  type Spring,
} from '../spring';
import { stepPerLine } from '../step-per-line';
import {
  CORNERS,
  editHash,
  EDITS,
  loadEdits,
  recordingFile,
  recordingOf,
  type Edit,
  type EditResult,
} from './edit';
import { isAsExpected, verdictOn, type Verdict } from './verdict';

/** The imports go on the line of the package, so that every line keeps its number. */
async function withImports({ java, libraries, imports }: Edit): Promise<JavaProject> {
  const compiled = await compileFiles(java);
  const supplied = 'problems' in compiled ? [] : compiled.suppliedImports['App.java'];
  const lines = [...imports, ...supplied].map((name) => ` import ${name.replaceAll('$', '.')};`);
  return {
    libraries,
    java: { ...java, 'App.java': java['App.java'].replace(';', `;${lines.join('')}`) },
  };
}

/** What the application's own loggers wrote, in the runner's format. Boot logs three lines in the main class's name. */
function ownLog(log: string): string[] {
  const lines = [...log.matchAll(/ ([A-Z]{4,5}) \d+ --- \[.*?\] c(?:om)?\.e\S*\.(\S+) +: (.*)/g)];
  return lines
    .map(([, level, logger, message]) => `${level} ${logger}: ${message}`)
    .filter((line) => !/^INFO App: (Start(ing|ed) App|No active profile|The following)/.test(line));
}

async function runOnSpring(spring: Spring, edit: Edit, compiled: Compiled): Promise<EditResult> {
  const [, line, error] = /:(\d+): error: (.*)/.exec(compiled.errors) ?? [];
  if (line) return { errorLine: Number(line), error };
  const args = [mainClassOf(edit.id), ...splitCommandLine(edit.args)];
  const finished = await execute(...probeCommand(spring, 'Twin', { ...compiled, args }), 5);
  return { ...readProbeReport(finished).run, logged: ownLog(finished.stderr) };
}

/** Two runs that the runtime can both follow differ in ties at most. */
async function isCurrent(
  edit: Edit,
  { boot }: Spring,
  fresh: EditResult,
  { kind }: Verdict,
): Promise<boolean> {
  const committed = recordingOf(edit, boot);
  if (!committed) return false;
  if (kind === 'right') return (await verdictOn(edit, boot, committed)).kind === 'right';
  return 'steps' in fresh && 'steps' in committed && !compareRuns(['', fresh], ['', committed]);
}

async function checkOn(spring: Spring, edits: Edit[], record: boolean): Promise<number> {
  const { boot, release } = spring;
  const compiled = await compileAll(spring, await Promise.all(edits.map(withImports)));
  const passed = await mapLimited(
    [...edits.entries()],
    availableParallelism(),
    async ([at, edit]) => {
      const fresh = await runOnSpring(spring, edit, compiled[at]);
      const verdict = await verdictOn(edit, boot, fresh);
      const isStale = !(await isCurrent(edit, spring, fresh, verdict));
      if (isStale && record) {
        mkdirSync(dirname(recordingFile(edit, boot)), { recursive: true });
        writeFileSync(
          recordingFile(edit, boot),
          stepPerLine({ release, hash: editHash(edit), ...fresh }),
        );
      }
      const ok = isAsExpected(edit, verdict) && (record || !isStale);
      const note = isStale ? (record ? ', recorded' : ', and its recording is stale') : '';
      console.log(`${ok ? 'ok  ' : 'FAIL'} ${edit.id} on ${release}: ${verdict.kind}${note}`);
      if (!isAsExpected(edit, verdict)) console.log(`\n${verdict.detail}\n`);
      return ok;
    },
  );
  return passed.filter((ok) => !ok).length;
}

/** Runs the edits and the corner cases on real Spring Boot, and returns how many fail. */
export async function checkEdits(
  springs: Spring[],
  record: boolean,
  only?: string[],
): Promise<number> {
  const all = [EDITS, CORNERS].flatMap(loadEdits);
  const unknown = only?.find((id) => !all.some((edit) => edit.id === id));
  if (unknown) throw new UsageError(`There is no edit "${unknown}" in ${EDITS} or ${CORNERS}.`);
  const edits = all.filter(({ id }) => !only || only.includes(id));
  let failures = 0;
  for (const spring of springs) failures += await checkOn(spring, edits, record);
  return failures;
}
