import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { loadExample } from '../../guide/examples/load';
import { EDIT_LIMIT, gzippedBytes, heavyParts, watchDownloads } from './downloads';
import { expect, open, test } from './fixtures';
import { blockOn, openBlock, pageWith, prints, typescriptPrints } from './live-block';

const example = loadExample('post-construct');

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a block shows both languages and the output', async ({ page }) => {
    await page.goto(pageWith(example.id));
    const { root, output, button } = blockOn(page, example.id);
    await expect(root.getByText('load(): void')).toBeVisible();
    await expect(root.getByText('void load()')).toBeVisible();
    await expect(output).toContainText('Cached 3 prices');
    await expect(button('Run')).toBeHidden();

    await expect(root.getByText('package')).toBeHidden();
    await root.getByText('imports').first().click();
    await expect(root.getByText('package')).toBeVisible();
  });
});

test('Run needs no editor, and TypeScript no Java', async ({ page }) => {
  const downloads = watchDownloads(page);
  const block = await openBlock(page);
  await block.tab('TypeScript').click();
  await block.button('Run').click();
  await expect(block.root).toHaveAttribute('data-run', 'done');
  await expect(block.root).toContainText('Verified on Spring Boot 4.2.0');
  expect(heavyParts(downloads())).toEqual([]);

  await block.edit();
  await block.write(typescriptPrints('edited'));
  await expect(block.output).toContainText('log: edited');
  expect(heavyParts(downloads())).toEqual(['editor', 'TypeScript']);
});

test('from Edit to the first result, Java loads at most 600 kB and no TypeScript', async ({
  page,
}) => {
  const block = await openBlock(page);
  await page.waitForLoadState('networkidle');
  const downloads = watchDownloads(page);
  await block.edit();
  await block.write(prints('edited'));
  await expect(block.output).toContainText('log: edited');
  const bytes = gzippedBytes(downloads());
  test.info().annotations.push({ type: 'gzipped bytes', description: String(bytes) });
  expect(bytes).toBeLessThanOrEqual(EDIT_LIMIT);
  expect(heavyParts(downloads())).toEqual(['editor', 'Java']);
});

test('Java leads, and a choice of language holds across blocks, pages, Edit and the timeline', async ({
  page,
}) => {
  const selected = (name) => page.getByRole('tab', { name, exact: true, selected: true });
  const block = await openBlock(page);
  await expect(selected('TypeScript')).toHaveCount(0);
  await block.tab('TypeScript').click();
  expect(await selected('TypeScript').count()).toBeGreaterThan(1);
  await expect(page.getByRole('tab', { name: 'TypeScript', selected: false })).toHaveCount(0);

  await open(page, '/');
  const home = blockOn(page);
  await expect(selected('TypeScript')).toHaveCount(1);
  await home.tab('Java').click();
  await home.tab('Timeline').click();
  await home.edit();
  await expect(selected('Java')).toHaveCount(1);
});

test('Spring’s usual events show on request, and one that is listened to always', async ({
  page,
}) => {
  const { output } = await openBlock(page, 'context-refreshed-event');
  await expect(output.getByText('ContextRefreshedEvent', { exact: true })).toBeVisible();
  await expect(output.getByText('ApplicationStartingEvent')).toBeHidden();
  await output.getByLabel('Show all of Spring’s events').check();
  await expect(output.getByText('ApplicationStartingEvent')).toBeVisible();
});

test('Spring’s own report shows until an edit, apart from the model’s messages', async ({
  page,
}) => {
  const failing = loadExample('constructor-injection-null-field');
  const block = await openBlock(page, failing.id);
  const report = block.output.locator('[data-spring-log]');
  await expect(report).toContainText('Spring Boot 4.2.0 logged this');
  await expect(report).toContainText(failing.recordings['4.2'].report.failure);
  await block.edit();
  await block.args.fill('edited');
  await expect(report).toHaveCount(0);
  await expect(block.output).toContainText('In the model’s words');
});

test('the tabs work by keyboard, and Copy takes the whole file', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const block = await openBlock(page);
  await block.tab('Java').press('ArrowRight');
  await expect(block.root.getByText('load(): void')).toBeVisible();
  await block.tab('TypeScript').press('ArrowLeft');
  await expect(block.tab('Java')).toBeFocused();
  await expect(block.root.getByText('void load()')).toBeVisible();
  await block.button('Copy code').click();
  await expect(block.root).toContainText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(example.java['App.java']);
});

test('the reader types a command line, quotes and all', async ({ page }) => {
  const block = await openBlock(page, 'application-runner');
  await block.args.fill(`'my "big" file.csv'`);
  await expect(block.output).toContainText('my "big" file.csv');
  await expect(block.root).not.toContainText('Verified');

  await block.args.fill('"open');
  await expect(block.output).toContainText('a quote that is never closed');

  await block.button('Reset').click();
  await expect(block.args).toHaveValue(loadExample('application-runner').args);
  await expect(block.root).toContainText('Verified');
});

test('an example that the model refuses shows its recording, and says why', async ({ page }) => {
  const javaOnly = loadExample('runners-in-tests-fixed');
  const block = await openBlock(page, javaOnly.id);
  await expect(block.root).toContainText(/cannot run in the page: org\.junit.* is not supported/);
  await expect(block.root).toContainText('Recorded on Spring Boot 4.2.0');
  const printed = javaOnly.recordings['4.2'].steps.find((step) => step.kind === 'log');
  await expect(block.output).toContainText(printed.text);
  await expect(block.button('Run')).toHaveCount(0);
});

test('the mark and the download follow the chosen version', async ({ page }) => {
  const block = await openBlock(page);
  await block.root.getByLabel('Spring Boot version').selectOption('3.5');
  await expect(block.root).toContainText('Verified on Spring Boot 3.5.16');

  const saving = page.waitForEvent('download');
  await block.button('Download Maven project').click();
  const download = await saving;
  expect(download.suggestedFilename()).toBe('post-construct-boot-3.5.zip');
  const files = unzipSync(readFileSync(await download.path()));
  expect(strFromU8(files['post-construct/pom.xml'])).toContain('<version>3.5.16</version>');
  expect(strFromU8(files['post-construct/src/main/java/com/example/postconstruct/App.java'])).toBe(
    example.java['App.java'],
  );
});

test('a step of the timeline highlights its line, in static code and in the editor', async ({
  page,
}) => {
  const block = await openBlock(page);
  const marked = block.root.locator('[data-mark=step]');
  await block.tab('Timeline').click();
  await block.root.getByRole('option', { name: 'priceCache.load()' }).click();
  await expect(marked).toContainText('load()');

  await block.edit();
  await expect(block.editor.locator('[data-mark=step]')).toContainText('load()');
  await block.tab('Output').click();
  await expect(marked).toHaveCount(0);
});

test('the Java tab links to an explanation of the twin', async ({ page }) => {
  const block = await openBlock(page);
  await block.root.getByRole('link', { name: 'Explain this Java' }).click();
  await expect(page).toHaveURL('/explain#example=post-construct');
  await expect(page.getByRole('main')).toContainText('priceCache.load()');
});
