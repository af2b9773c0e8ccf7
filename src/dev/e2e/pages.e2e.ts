import { exampleIds, loadExample } from '../../guide/examples/load';
import { HOOKS } from '../../trace/hooks';
import { checkAccessibility } from './axe';
import { gzippedBytes, heavyParts, PAGE_LIMIT, watchDownloads } from './downloads';
import { expectedOutput, readOutput, runAndCompare } from './expected-output';
import { expect, open, test } from './fixtures';
import { sitePages } from './site-pages';

// Playwright clears storage between the pages, and saves starting a renderer for each.
test.use({ reuseContext: true });

/** The page's HTML as a browser without JavaScript would have it. */
async function staticBlocks(page) {
  const html = await (await page.request.get(page.url())).text();
  const list = await page.evaluateHandle(
    (text) => [
      ...new DOMParser().parseFromString(text, 'text/html').querySelectorAll('[data-example]'),
    ],
    html,
  );
  return [...(await list.getProperties()).values()];
}

const withoutSpace = (text) => text.replace(/\s/g, '');

async function checkStaticHtml(page) {
  const inHtml = await staticBlocks(page);
  await expect(page.locator('[data-example]')).toHaveCount(inHtml.length);
  for (const block of inHtml) {
    const { id, text } = await block.evaluate((element) => ({
      id: element.dataset.example,
      text: element.textContent,
    }));
    const { typescript = '', java } = loadExample(id);
    for (const source of [typescript, java['App.java']]) {
      expect(withoutSpace(text), id).toContain(withoutSpace(source.split(/^import .*;$/m).at(-1)));
    }
    expect(await block.evaluate(readOutput), id).toEqual(await expectedOutput(id));
  }
}

/** A hook's page, left alone, loads no editor, no compiler and no other page's examples. */
async function checkIdleDownloads(page, downloads) {
  await page.waitForLoadState('networkidle');
  const scripts = downloads();
  const bytes = gzippedBytes(scripts);
  test.info().annotations.push({ type: 'gzipped bytes', description: String(bytes) });
  expect(bytes).toBeLessThanOrEqual(PAGE_LIMIT);
  expect(heavyParts(scripts)).toEqual([]);

  const shown = await page
    .locator('[data-example]')
    .evaluateAll((blocks) => blocks.map((block) => block.dataset.example));
  const carried = exampleIds().filter((id) =>
    scripts.some((script) => script.includes(`package com.example.${id.replaceAll('-', '')};`)),
  );
  expect(carried).toEqual([...new Set(shown)].sort());
}

async function runEveryBlock(page) {
  await page.evaluate(() => {
    for (const folded of document.querySelectorAll('details:not([open]):has([data-example])')) {
      folded.querySelector('summary').click();
    }
  });
  const blocks = page.locator('[data-example]');
  for (const block of await blocks.all()) await runAndCompare(block);

  // `npm test` runs all of the TypeScript, so here one block stands for its page.
  const tab = page.getByRole('tab', { name: 'TypeScript' });
  const first = blocks.filter({ has: tab }).first();
  if ((await first.count()) === 0) return;
  await first.locator(tab).click();
  await runAndCompare(first, 'typescript');
  await first.getByRole('tab', { name: 'Java', exact: true }).click();
  // A change of language runs the blocks again, and their output is dimmed until they are done.
  await expect(page.locator('[data-run]:not([data-run=done])')).toHaveCount(0);
}

// One test for each page, because loading it costs as much as any of the checks.
for (const path of sitePages()) {
  test(`${path} runs its examples and is accessible`, async ({ page }) => {
    test.slow();
    const downloads = watchDownloads(page);
    await open(page, path);
    await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
    // These open with an editor.
    if (!['/playground', '/explain'].includes(path)) {
      expect(gzippedBytes(downloads()), 'gzipped scripts').toBeLessThanOrEqual(PAGE_LIMIT);
    }
    // The playground reads its example from the address, so it alone needs JavaScript.
    if (path === '/playground') await page.locator('.cm-content').waitFor();
    else await test.step('static HTML', () => checkStaticHtml(page));
    if (HOOKS.some((hook) => hook.page === path)) {
      await test.step('downloads', () => checkIdleDownloads(page, downloads));
    }
    await test.step('live blocks', () => runEveryBlock(page));
    await test.step('accessibility', () => checkAccessibility(page));
  });
}
