import { showsFault, type Diagnosis } from '../explain/logs/diagnosis';
import type { Startup, Verdict } from '../explain/report';
import { groupedBy } from '../explain/summary';
import { STAGE_NAMES } from '../trace/stages';
import { firstOf } from './explain-lists';
import { colors, printable } from './terminal';

function headline(verdict: Pick<Verdict, 'outcome' | 'outcomeCertain'>, sentence: string): string {
  const paint =
    verdict.outcome === 'no-fault-found'
      ? String
      : verdict.outcomeCertain
        ? colors.red
        : colors.yellow;
  return paint(colors.bold(printable(sentence)));
}

function fields(values: Record<string, string | undefined>): string[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value ? `  ${name}: ${printable(value)}` : [],
  );
}

export function diagnosisLines(diagnosis: Diagnosis): string[] {
  const { file, line, message, cause, dependencyPath, frame, stage, fix, guide, notes } = diagnosis;
  const source = frame?.source && `, in ${frame.source.file}:${frame.source.line}`;
  return [
    headline(diagnosis, message),
    ...fields({
      'Root cause': cause,
      'Dependency path': dependencyPath?.join(' → '),
      'Your topmost frame': frame && `${frame.text}${source ?? ''}`,
      [showsFault(diagnosis) ? 'Got as far as' : 'Got at least to']: stage && STAGE_NAMES[stage],
      'Shown by': `${file}:${line}`,
      [cause || showsFault(diagnosis) ? 'Fix' : 'Next']: fix,
    }),
    ...notes.map((note) => `  ${printable(note)}`),
    colors.dim(`  Guide: ${guide}`),
    '',
  ];
}

/** A certain fault, a likely one, a doubt, and last no fault. */
function rankOf({ verdict }: Startup): number {
  if (showsFault(verdict)) return verdict.outcomeCertain ? 0 : 1;
  return verdict.outcome === 'unknown' ? 2 : 3;
}

function applicationLine({ application, boot, bootRelease }: Startup): string {
  const facts = [application, `Spring Boot ${bootRelease ?? boot}`].filter(Boolean).join(', ');
  return colors.dim(`  ${printable(facts)}`);
}

/** Each verdict once, the worst first, above the applications that it is for. */
export function verdictLines(startups: Startup[], lead: string, most: number): string[] {
  const groups = groupedBy(
    startups.toSorted((a, b) => rankOf(a) - rankOf(b)),
    ({ verdict, incomplete }) =>
      JSON.stringify([verdict.sentence, verdict.where?.file, incomplete]),
  );
  return groups.flatMap((group) => {
    const [{ verdict, incomplete }] = group;
    const { sentence, where } = verdict;
    return [
      headline(verdict, lead + sentence),
      ...firstOf(group.map(applicationLine), most, 'application'),
      ...fields({
        At: where && `${where.file}:${where.line}`,
        Incomplete: incomplete && !sentence.includes(incomplete) ? incomplete : undefined,
      }),
    ];
  });
}
