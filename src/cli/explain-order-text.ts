import { milestoneOf } from '../explain/json';
import type { ExplainedStep, Report, Startup } from '../explain/report';
import { at, count } from '../explain/wording';
import { callLabel } from '../trace/labels';
import { firstOf, item, section } from './explain-lists';
import { colors, printable } from './terminal';

const MILESTONES = { 'port-open': 'port opens', ready: 'ready' };
const WIDEST_LABEL = 56;
/** Without --verbose. */
const MOST_STEPS = 40;

function tagsOf({ remarks = [], tie, thread, notReached }: ExplainedStep): string {
  const tags = [
    ...(notReached ? ['not reached'] : []),
    ...remarks,
    ...(tie ? ['any order'] : []),
    ...(thread === 'main' ? [] : ['@Async']),
  ];
  return tags.length ? `  ${colors.yellow(tags.join(', '))}` : '';
}

function stepLines({ steps, plainBeans, incomplete }: Startup, most: number): string[] {
  const calls = steps.filter((step) => step.kind === 'hook').filter(({ plain }) => !plain);
  const widthOf = (texts: string[]): number =>
    texts.reduce((most, { length }) => Math.max(most, length), 0);
  const labelWidth = Math.min(WIDEST_LABEL, widthOf(calls.map(callLabel)));
  const hookWidth = widthOf(calls.map(({ hook }) => hook));
  const all = steps.flatMap((step) => {
    const milestone = milestoneOf(step);
    if (milestone) {
      const text = `  ── ${MILESTONES[milestone]} ──`;
      return step.notReached ? `${colors.dim(text)}${tagsOf(step)}` : colors.green(text);
    }
    if (step.kind !== 'hook' || step.plain) return [];
    const place = printable(at({ file: step.source!.file!, line: step.source!.line }));
    const label = printable(callLabel(step)).padEnd(labelWidth);
    return `  ${label}  ${colors.dim(`${step.hook.padEnd(hookWidth)}  ${place}`)}${tagsOf(step)}`;
  });

  const lines = firstOf(all, most);
  if (plainBeans)
    lines.push(colors.dim(`  Not shown: ${count(plainBeans, 'bean')} without startup code.`));
  if (incomplete) lines.push(colors.red(item(incomplete)));
  return lines;
}

export function orderLines({ startups }: Report, verbose: boolean): string[] {
  const shown = verbose ? startups : startups.slice(0, 1);
  const shared = shown[0].assumptions.filter((text) =>
    shown.every(({ assumptions }) => assumptions.includes(text)),
  );
  const hidden = count(startups.length - shown.length, 'more application');
  return [
    ...shown.flatMap((startup) => [
      ...section(
        `Predicted order${startup.application ? ` of ${startup.application}` : ''}`,
        stepLines(startup, verbose ? Infinity : MOST_STEPS),
      ),
      ...section(
        'Assumptions',
        startup.assumptions.filter((text) => !shared.includes(text)).map(item),
      ),
    ]),
    ...section(
      shown.length > 1 ? 'Assumptions for all applications' : 'Assumptions',
      shared.map(item),
    ),
    ...(shown.length < startups.length
      ? [colors.dim(`Not shown: the order of ${hidden}. Choose one with --app.`), '']
      : []),
  ];
}
