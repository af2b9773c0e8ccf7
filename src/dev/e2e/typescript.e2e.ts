import { loadExample } from '../../guide/examples/load';
import { expect, test } from './fixtures';
import { openTypeScript, typescriptPrints, typescriptProgram } from './live-block';

const original = loadExample('post-construct').typescript;

// One page for these, because loading TypeScript takes longer than any of them.
test('mistakes are pointed out', async ({ page }) => {
  const block = await openTypeScript(page);
  const line = original.split('\n').findIndex((text) => text.includes('return 3;')) + 1;

  await test.step('a type error is underlined and explained', async () => {
    await block.write(original.replace('return 3;', "return 'three';"));
    await expect(block.editor.locator('.cm-lintRange-error')).toHaveText('return');
    await page.keyboard.press('F8');
    await expect(block.root).toContainText("Type 'string' is not assignable to type 'number'");
  });

  for (const [fault, statement, message] of [
    ['a syntax error', 'return 3 +;', 'Expression expected'],
    ['a throw', "throw new Error('no prices');", 'no prices'],
  ]) {
    await test.step(`${fault} shows the reader’s own line`, async () => {
      await block.write(original.replace('return 3;', statement));
      await expect(block.output).toContainText(message);
      await expect(block.output).toContainText(`line ${line}`);
      await expect(block.editor.locator('[data-mark=error]')).toContainText(statement);
    });
  }

  await test.step('a class that is never passed to run, and a missing import', async () => {
    await block.write(`${original}\n@Component class Forgotten {}`);
    await expect(block.output).toContainText('Forgotten is never passed to run');
    await expect(block.output).toContainText('Cached 3 prices');
    await block.write(`${original}\n@Order(1) class Late {}`);
    await expect(block.output).toContainText('Order is not imported');
  });
});

test('a slow run never overwrites a newer one', async ({ page }) => {
  const block = await openTypeScript(page);
  await block.write(typescriptPrints('warm'));
  await expect(block.output).toContainText('warm');
  await block.output.evaluate((log) => {
    window.seen = '';
    const note = () => (window.seen += log.textContent);
    new MutationObserver(note).observe(log, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await block.write(
    typescriptProgram(
      'for (const end = Date.now() + 1200; Date.now() < end; );',
      'console.log("older");',
    ),
  );
  await page.waitForTimeout(300);
  await block.write(typescriptPrints('newer'));
  // On a slow machine the older run may have ended before this edit, and was then right to show.
  await page.evaluate(() => (window.seen = ''));
  await page.waitForTimeout(2000);
  await expect(block.output).toContainText('newer');
  expect(await page.evaluate(() => window.seen)).not.toContain('older');
});

test('completing a name of the runtime imports it', async ({ page }) => {
  const block = await openTypeScript(page);
  await block.editor.getByText('console').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nconsole.log(Ordere');
  await block.root.getByRole('option', { name: /^Ordered/ }).click();
  await page.keyboard.type('.LOW');
  await block.root.getByRole('option', { name: 'LOWEST_PRECEDENCE' }).click();
  await expect(block.output).toContainText('2147483647');
});
