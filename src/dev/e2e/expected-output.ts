import { loadExample } from '../../guide/examples/load';
import { runIfLive } from '../../guide/examples/run-example';
import { isObservation, stepLabel } from '../../trace/labels';
import { DEFAULT_BOOT } from '../../runtime/versions';
import { expect } from './fixtures';
import { blockOn, prints, typescriptPrints } from './live-block';

const modelRuns = new Map();

/** A run in Node, or undefined if the model refuses. A page's checks ask for each several times. */
function modelRun(id: string, language: string) {
  const key = `${language} ${id}`;
  if (!modelRuns.has(key)) {
    const example = loadExample(id);
    const typescript = language === 'java' ? undefined : example.typescript;
    modelRuns.set(key, runIfLive({ ...example, typescript }));
  }
  return modelRuns.get(key);
}

/** What a block should show: the model's run, or else the recording. */
export async function expectedOutput(id: string, language = 'java') {
  const run = (await modelRun(id, language)) ?? loadExample(id).recordings[DEFAULT_BOOT];
  return { steps: run.steps.filter(isObservation).map(stepLabel), outcome: run.outcome.kind };
}

/** Runs in the browser, on a block's element. */
export function readOutput(block: Element) {
  const log = block.querySelector('[role="log"]');
  return {
    steps: [...log.querySelectorAll('[data-step]')].map((step) => step.textContent),
    outcome: log.querySelector('[data-outcome]').getAttribute('data-outcome'),
  };
}

/** Presses Run, unless the block shows a recording, and compares the output. */
export async function runAndCompare(block, language = 'java') {
  const id = await block.getAttribute('data-example');
  if (await modelRun(id, 'java')) {
    await block.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(block).toHaveAttribute('data-run', 'done');
  }
  expect(await block.evaluate(readOutput), id).toEqual(await expectedOutput(id, language));
}

/** Each sandbox and compiler loads from an address of its own, so this tries them all. */
export async function runAndEdit(page) {
  const block = blockOn(page, 'post-construct');
  await runAndCompare(block.root);
  await block.edit();
  await block.write(prints('an edit'));
  await expect(block.output).toContainText('log: an edit', { timeout: 60_000 });
  await block.tab('TypeScript').click();
  await block.write(typescriptPrints('another'));
  await expect(block.output).toContainText('log: another', { timeout: 60_000 });
}
