import type { Answer } from '../explain/answer';
import type { Diagnosis } from '../explain/logs/diagnosis';
import type { Finding, Report } from '../explain/report';
import { gapsOf, groupedBy, isWorthSaying, notesByRule } from '../explain/summary';
import { at, count, listed, tally } from '../explain/wording';
import { firstOf, item, section } from './explain-lists';
import { orderLines } from './explain-order-text';
import { diagnosisLines, verdictLines } from './explain-verdict-text';
import { colors, printable } from './terminal';

const PAINTS = { error: colors.red, warning: colors.yellow, note: colors.cyan };
/** How many lines a list may have without --verbose. */
const MOST_ITEMS = 8;

function findingLines({ severity, rule, file, line, message, fix, guide }: Finding): string[] {
  return [
    `${printable(file)}:${line}: ${PAINTS[severity](colors.bold(severity))} ${colors.dim(`[${rule}]`)}`,
    `  ${printable(message)}`,
    `  Fix: ${printable(fix)}`,
    colors.dim(`  Guide: ${guide}`),
    '',
  ];
}

/** One note stands for all of its rule. */
function noteLines([first, ...others]: Finding[]): string[] {
  if (!others.length) return findingLines(first);
  const amount = count(others.length, 'more note');
  const more = `And ${amount} of this rule, which --verbose shows: ${listed(others.map(at))}`;
  return findingLines(first).toSpliced(-1, 0, colors.dim(item(more)));
}

function unreadLines({ unread }: Report, verbose: boolean): string[] {
  const groups = verbose ? unread.map((each) => [each]) : groupedBy(unread, ({ reason }) => reason);
  return groups.map(([{ file, line, reason }, ...others]) => {
    const more = others.length ? ` and ${others.length.toLocaleString('en')} more` : '';
    return item(`${file}${line ? `:${line}` : ''}${more}: ${reason}`);
  });
}

function reportLines(report: Report, diagnoses: Diagnosis[], verbose: boolean): string[] {
  const { findings, startups, idle } = report;
  const most = verbose ? Infinity : MOST_ITEMS;
  const verdicts = verdictLines(
    startups.filter((startup) => isWorthSaying(startup, diagnoses)),
    diagnoses.length ? 'From the source: ' : '',
    most,
  );
  const idleLines = idle.map((hook) =>
    item(`${hook.class}.${hook.method}() (${at(hook)}): ${hook.reason}`),
  );
  return [
    ...verdicts,
    ...(verdicts.length ? [''] : []),
    tally(report),
    ...gapsOf(report).map(colors.yellow),
    '',
    ...findings.filter(({ severity }) => verbose || severity !== 'note').flatMap(findingLines),
    ...(verbose ? [] : notesByRule(findings).flatMap(noteLines)),
    ...orderLines(report, verbose),
    ...section('Hooks that are not in this order', firstOf(idleLines, most)),
    ...section('Not read', firstOf(unreadLines(report, verbose), most)),
  ];
}

/** The answer comes first: what logs show, then the verdict on each application. */
export function answerText({ report, diagnoses, sourceProblem }: Answer, verbose: boolean): string {
  const hasGuides = diagnoses.length > 0 || !!report?.findings.length;
  return [
    ...diagnoses.flatMap(diagnosisLines),
    ...section('The source was not read', sourceProblem ? [item(sourceProblem)] : []),
    ...(report ? reportLines(report, diagnoses, verbose) : []),
    hasGuides ? colors.dim('The guides are pages of the site that "boot-order serve" shows.') : '',
  ]
    .join('\n')
    .trimEnd();
}
