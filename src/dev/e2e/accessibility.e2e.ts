import { checkAccessibility, violations } from './axe';
import { expect, open, test } from './fixtures';

// pages.e2e.ts checks every page as it loads. These are the states that a reader opens.

test('an answer, a timeline and an open claim are accessible', async ({ page }) => {
  await open(page, '/docs/choose-a-hook');
  await page.getByLabel('Keeps running').check();
  await page.getByRole('tab', { name: 'Timeline' }).last().click();
  await page.getByRole('listbox', { name: 'Steps' }).press('PageDown');
  await page.getByRole('button', { name: 'guaranteed' }).first().click();
  await checkAccessibility(page);
});

test('search suggestions are accessible', async ({ page }) => {
  await open(page, '/docs/startup-order');
  await page.getByLabel('Search').fill('runner');
  await expect(page.getByRole('option', { name: 'runner' }).first()).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('the check finds one faint word and one nameless button in a long page', async ({ page }) => {
  await open(page, '/docs/hooks/post-construct');
  await page
    .locator('.markdown li')
    .last()
    .evaluate((item) =>
      item.insertAdjacentHTML('beforeend', '<i style="color:#bbb">faint</i><button></button>'),
    );
  await expect(checkAccessibility(page)).rejects.toThrow(/button-name[^]*color-contrast.*faint/);
});
