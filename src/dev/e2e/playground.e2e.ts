import { deflateSync } from 'node:zlib';
import { loadExample } from '../../guide/examples/load';
import { expect, open, test } from './fixtures';
import { blockOn, openBlock, openEditor, prints, program, typescriptPrints } from './live-block';

// Links like this one are in readers' hands. It must keep opening as it is.
const VERSION_1_LINK =
  '/playground#v1=eJxlkDFuwzAMRa9CcLIBJUvRxV5cZMgaoGOUQVVkV4BMCpSMpjB8iq49XU9SyEmKFh1Jfn6-zxndxYwxOGwwcsoby5SyTDajwsST2DLxY2TJMMOOx8jkKCs4cMq7u1jBQbj3wSl4juJpeIoxeGuyZ4IFeuERNL4w5w3L2YnGVlP34wbdbb3SSH54zRprsMGkBHtxLjuBWRNA9-coDGVW1TBDoebgtoGHSuOe-QyrD3x9fmisW1g0LZrcZc1h0jtZ6CeyK99oPFVGhtRAygX-eKqv937bFkHdlq55Mz7_z7mViarjjfek4L6waEKFpcIGTXkDWI2oMF4zl_YKi2r9EDb4sH3E5Rs6VJDm';

async function openWithDraft(page) {
  await open(page, '/playground');
  const block = blockOn(page);
  await block.write(prints('my draft'));
  await expect(block.output).toContainText('my draft');
  return block;
}

const storedDrafts = (page) =>
  page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes('draft')));

test('a version-1 link opens as TypeScript, with its arguments, profiles and version', async ({
  page,
}) => {
  await open(page, VERSION_1_LINK);
  const block = blockOn(page);
  await expect(block.tab('TypeScript')).toHaveAttribute('aria-selected', 'true');
  await expect(block.output).toContainText('[a, b c]');
  await expect(block.output).toContainText('Good night ✓');
  await expect(block.root.getByLabel('Spring Boot version')).toHaveValue('3.5');
  await expect(block.root).not.toContainText('Verified');

  await page.getByLabel('Active profiles').fill('day');
  await expect(block.output).not.toContainText('Good night');
});

test('each example loads when chosen, and keeps its own draft', async ({ page }) => {
  const loaded = [];
  page.on('request', (request) =>
    loaded.push(...(/live\/([\w-]+)\.\w+\.json/.exec(request.url())?.slice(1) ?? [])),
  );
  const block = await openWithDraft(page);
  await page.getByLabel('Start from').selectOption('all-seven');
  await expect(block.root).toHaveAttribute('data-example', 'all-seven');
  await expect(block.root).toContainText('Verified');
  expect(loaded).toEqual(['post-construct', 'all-seven']);

  await page.getByLabel('Start from').selectOption('post-construct');
  await expect(block.output).toContainText('my draft');
});

test('the picker has titles, under the pages that show the examples', async ({ page }) => {
  await open(page, '/playground');
  const option = page.locator('optgroup[label*="PostConstruct"] > [value="post-construct"]');
  await expect(option).toHaveText(loadExample('post-construct').title);
});

test('a shared link gives a colleague the same run', async ({ page, browser }) => {
  await open(page, '/playground');
  const block = blockOn(page);
  await block.write(program('System.out.println("größe [" + args[0] + "]");'));
  await block.args.fill('"x y"');
  await page.getByLabel('Active profiles').fill('dev');
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByLabel('Link to this code').inputValue();

  const colleague = await browser.newPage();
  await open(colleague, link);
  await expect(blockOn(colleague).output).toContainText('größe [x y]');
  await expect(colleague.getByLabel('Active profiles')).toHaveValue('dev');
  await colleague.close();

  await block.write(prints('after sharing'));
  await page.reload();
  await expect(block.output).toContainText('after sharing');
});

test('neither opening nor editing a link replaces the draft', async ({ page }) => {
  const block = await openWithDraft(page);
  const before = await storedDrafts(page);
  await open(page, VERSION_1_LINK);
  await expect(block.output).toContainText('Good night');

  await page.waitForTimeout(600);
  const opened = page.url();
  await block.write(typescriptPrints('changed the link'));
  await expect(page).not.toHaveURL(opened);
  await page.reload();
  await expect(block.output).toContainText('changed the link');
  expect(await storedDrafts(page)).toEqual(before);

  await page.getByRole('button', { name: 'Back to my draft' }).click();
  await expect(block.output).toContainText('my draft');
});

// Neighbours differ in their message, so that the last one's cannot pass for the next one's.
const BAD_LINKS = [
  ['cut short', VERSION_1_LINK.split('#')[1].slice(0, -20), 'damaged'],
  ['oversized', `v1=${'A'.repeat(500_000)}`, 'too large'],
  ['with a broken escape', 'v1=%E0%A4%A', 'damaged'],
  [
    'a decompression bomb',
    `v1=${deflateSync(Buffer.alloc(2e7)).toString('base64url')}`,
    'too large',
  ],
  ['of a later format', 'v9=abc', 'format version 9'],
  ['to an unknown example', 'example=nope', 'no example “nope”'],
];

test('a bad link gets a message, and the draft stays', async ({ page }) => {
  const block = await openWithDraft(page);
  for (const [name, fragment, message] of BAD_LINKS) {
    await test.step(name, async () => {
      // First pasted into the open page, then loaded afresh.
      for (const follow of [() => page.goto(`/playground#${fragment}`), () => page.reload()]) {
        await follow();
        await expect(page.getByRole('alert')).toContainText(message);
        await expect(block.output).toContainText('my draft');
      }
    });
  }
});

test('a block opens in the playground', async ({ page }) => {
  const block = await openBlock(page, 'all-seven');
  await block.root.getByRole('link', { name: 'Open in playground' }).click();
  await expect(page.getByLabel('Start from')).toHaveValue('all-seven');
  await expect(blockOn(page).root).toContainText('Verified');
});

test('an edited block takes its edit to the playground', async ({ page }) => {
  const block = await openEditor(page);
  await block.write(loadExample('post-construct').java['App.java'].replace('return 3', 'return 7'));
  await block.button('Open in playground').click();
  await expect(page.getByText('This code came from a link')).toBeVisible();
  await expect(blockOn(page).output).toContainText('Cached 7 prices');
});
