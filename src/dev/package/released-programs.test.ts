import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { compile } from '../../typescript/compile';
import { runProgram } from '../../typescript/run-program';
import { PROMISED } from './promises';

// An example may be rewritten, but readers' drafts and links still hold it as it was.
const programs = parse(readFileSync(`${PROMISED}/programs.yaml`, 'utf8'));

function summary({ steps, outcome }) {
  const lines = steps.flatMap((step) => {
    if (step.kind === 'hook') return `${step.bean}.${step.method}`;
    if (step.kind === 'log') return `log: ${step.text}`;
    return step.kind === 'port' ? `port ${step.open ? 'opens' : 'closes'}` : [];
  });
  return `${[...lines, outcome.kind].join('\n')}\n`;
}

test.each(Object.entries(programs))(
  'the released program %s runs as it did',
  async (_, { source, args = [], result, resultOn35 = result }) => {
    const program = compile(source);
    expect(summary(await runProgram(program, { args, boot: '4.2' }))).toBe(result);
    expect(summary(await runProgram(program, { args, boot: '3.5' }))).toBe(resultOn35);
  },
);
