import { append } from '../java/memo';
import { showsFault, type Diagnosis } from './logs/diagnosis';
import { PASTED_KOTLIN, type Finding, type Report, type Startup, type Unread } from './report';
import { count } from './wording';

// What the page and the terminal both say in short.

const isKotlin = ({ file, reason }: Unread): boolean =>
  file.endsWith('.kt') || reason === PASTED_KOTLIN;

/** Sentences on what the result does not cover, to stand beside the verdict. */
export function gapsOf({ unread }: Report): string[] {
  const kotlin = unread.filter(isKotlin).length;
  const others = new Set(unread.filter((each) => !isKotlin(each)).map(({ file }) => file)).size;
  const gaps = [
    kotlin && `Kotlin is not read, so the beans and hooks of ${count(kotlin, 'file')} are missing.`,
    others && `The result leaves out all or part of ${count(others, 'file')}: see “Not read”.`,
  ];
  return gaps.filter((gap) => gap !== 0);
}

/** “No fault found” would only mislead beside a log that shows one. */
export function isWorthSaying({ verdict }: Startup, diagnoses: Diagnosis[]): boolean {
  return showsFault(verdict) || !diagnoses.some(showsFault);
}

export function groupedBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return [...groups.values()];
}

export function notesByRule(findings: Finding[]): Finding[][] {
  return groupedBy(
    findings.filter(({ severity }) => severity === 'note'),
    ({ rule }) => rule,
  );
}
