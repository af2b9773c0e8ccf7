import { expect, test } from './fixtures';
import { openEditor, prints, program } from './live-block';
import { JAVA_RUNAWAYS, JAVASCRIPT_ERROR } from './sandbox-cases';

test('runaway Java is stopped, and the edit and the page survive', async ({ page }) => {
  test.slow();
  const block = await openEditor(page);
  for (const [name, statement, message] of JAVA_RUNAWAYS) {
    await test.step(name, async () => {
      await block.write(program(statement));
      await expect(block.output).toContainText(message);
      await expect(block.output).not.toContainText(JAVASCRIPT_ERROR);
      await expect(block.editor).toContainText(statement);
      await block.write(prints('recovered'));
      await expect(block.output).toContainText('recovered');
    });
  }
});

test('a run of Java leaves nothing behind in the worker that it shares with the next', async ({
  page,
}) => {
  const block = await openEditor(page);
  const counts = (label) =>
    program(
      'class Count { static int runs; }',
      `System.out.println("${label} " + ++Count.runs + " " + System.getProperty("left"));`,
      'System.setProperty("left", "behind");',
      'System.out.print("unfinished");',
    );
  for (const label of ['first', 'second']) {
    await block.write(counts(label));
    await expect(block.output).toContainText(`log: ${label} 1 null`);
  }
});

test('Java cannot name anything of JavaScript, and what it prints stays text', async ({ page }) => {
  const block = await openEditor(page);
  await block.write(program('fetch("/");'));
  await expect(block.output).toContainText('cannot find symbol');
  const html = '<img src=x onerror=alert(1)>`${self}';
  await block.write(program(`System.out.println("${html}");`, `throw new Error("${html}!");`));
  await expect(block.output).toContainText(`${html}!`);
  await expect(block.output.locator('img')).toHaveCount(0);
});
