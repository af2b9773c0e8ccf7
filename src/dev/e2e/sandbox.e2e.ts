import { expect, test } from './fixtures';
import {
  openBlock,
  openEditor,
  openTypeScript,
  prints,
  program,
  typescriptPrints,
  typescriptProgram,
} from './live-block';
import { READS_ITS_SURROUNDINGS, startListener } from './sandbox-cases';

test('code cannot reach the network', async ({ browser, baseURL }) => {
  const listener = await startListener();
  // Not the usual page, whose guard would count even a blocked request as one to another origin.
  const page = await browser.newPage({ baseURL });
  try {
    const block = await openTypeScript(page);
    await block.write(listener.program);
    await expect(block.root).toHaveAttribute('data-run', 'done');
    await expect(block.output).toContainText('tried them all');
    expect(listener.reached()).toEqual([]);
    await listener.expectReachedWithoutSandbox(page);
  } finally {
    await page.close();
    listener.close();
  }
});

// One page for these, because loading TypeScript takes longer than any of them.
test('code stays in its sandbox', async ({ page }) => {
  const block = await openTypeScript(page);

  await test.step('it cannot reach the page or the site’s storage', async () => {
    await block.write(READS_ITS_SURROUNDINGS.source);
    await expect(block.output).toContainText(READS_ITS_SURROUNDINGS.output);
  });

  await test.step('one run leaves nothing behind for the next', async () => {
    await block.write(typescriptProgram('globalThis.left = 1; console.log("first");'));
    await expect(block.output).toContainText('first');
    await block.write(typescriptProgram('console.log("left is", typeof left);'));
    await expect(block.output).toContainText('left is undefined');
  });

  await test.step('output stays text', async () => {
    const html = '<img src=x onerror=alert(1)>';
    await block.write(typescriptProgram(`console.log('${html}');`, `throw new Error('${html}!');`));
    await expect(block.output).toContainText(`${html}!`);
    await expect(block.output.locator('img')).toHaveCount(0);
  });

  await test.step('a forged reply is refused', async () => {
    await block.write(
      typescriptProgram(`JSON.stringify = () => '{"steps":[{"kind":"log","text":{}}]}';`),
    );
    await expect(block.output).toContainText('not a trace');
  });
});

const RUNAWAYS = [
  ['an endless loop', 'while (true) {}', 'endless loop'],
  ['a flood of output', 'for (let i = 0; ; i++) console.log(i);', 'first 200 steps'],
  ['a flood that catches its error', 'for (;;) try { console.log(1); } catch {}', 'endless loop'],
  ['a flood of the real console', 'for (;;) globalThis.console.error(1);', 'endless loop'],
  [
    'a flood of long lines',
    'for (let i = 0; i < 999; i++) console.log("x".repeat(6e3));',
    'too much output',
  ],
];

test('runaway TypeScript is stopped, and the edit and the page survive', async ({ page }) => {
  test.slow();
  const block = await openTypeScript(page);
  for (const [name, statement, message] of RUNAWAYS) {
    await test.step(name, async () => {
      await block.write(typescriptProgram(statement));
      await expect(block.output.locator('[data-outcome=refused]')).toContainText(message);
      await expect(block.editor).toContainText(statement);
      await block.write(typescriptPrints('recovered'));
      await expect(block.output).toContainText('recovered');
    });
  }
});

test('an endless loop is stopped within 3 seconds of the page’s clock', async ({ page }) => {
  const block = await openEditor(page);
  await block.write(prints('warm'));
  await expect(block.output).toContainText('warm');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);

  await block.write(program('while (true) {}'));
  // The page answers a click while the loop runs.
  await block.tab('Timeline').click();
  await expect(block.tab('Timeline')).toHaveAttribute('aria-selected', 'true');
  await block.tab('Output').click();
  await page.waitForTimeout(3000);
  await expect(block.root).toHaveAttribute('data-run', 'running');
  await page.clock.runFor(2900);
  await expect(block.output).toContainText('endless loop');
});

test('a draft whose run never ended waits for Run', async ({ page, browser, baseURL }) => {
  const block = await openEditor(page);
  await block.write(program('while (true) {}'));
  const noted = await page.waitForFunction(
    () => localStorage.getItem('boot-order:running:post-construct') && { ...localStorage },
  );

  // Storage as a crash in the middle of the run would leave it.
  const items = Object.entries(await noted.jsonValue()).map(([name, value]) => ({ name, value }));
  const storageState = { cookies: [], origins: [{ origin: baseURL, localStorage: items }] };
  const later = await browser.newPage({ baseURL, storageState });
  const restored = await openBlock(later);
  await expect(restored.output).toContainText('may have crashed the tab');
  await restored.button('Run').click();
  await expect(restored.output).toContainText('endless loop');
  await later.close();
});
