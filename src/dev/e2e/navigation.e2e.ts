import { expect, open, test } from './fixtures';

test("the home page's first screen has the order and a running example", async ({ page }) => {
  await open(page, '/');
  await expect(page.getByRole('list', { name: 'The order of startup' })).toBeInViewport({
    ratio: 1,
  });
  await expect(page.getByRole('button', { name: 'Run', exact: true })).toBeInViewport();
  await expect(page.getByRole('log').getByText('new cache')).toBeInViewport();
  await expect(page.getByRole('contentinfo')).toContainText('not affiliated');
});

test('the chooser leads to a hook and Java to copy, and forgets answers that no longer apply', async ({
  page,
}) => {
  await open(page, '/docs/choose-a-hook');
  const answer = page.getByRole('region', { name: 'Answer' });
  await page.getByLabel('A one-off job').check();
  await page
    .getByLabel('before the port opens', { exact: false })
    .and(page.getByRole('radio'))
    .check();
  await expect(answer.getByRole('link', { name: 'SmartInitializingSingleton' })).toBeVisible();
  await expect(answer).toContainText('public void afterSingletonsInstantiated()');
  await expect(answer).toContainText('Port open?No');
  await page.getByLabel('Sets up the one bean').check();
  await expect(answer).toHaveCount(0);
});

test('the chosen Boot version is kept across pages', async ({ page }) => {
  const navbarSwitch = page.getByRole('navigation').getByLabel('Spring Boot version');
  await open(page, '/');
  await navbarSwitch.selectOption('3.5');
  await open(page, '/docs/hooks/post-construct');
  await expect(navbarSwitch).toHaveValue('3.5');
  await expect(page.locator('[data-example]').first()).toContainText('Spring Boot 3.5.');
});

test('the version switch works with storage blocked', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
  await open(page, '/');
  await page.getByRole('navigation').getByLabel('Spring Boot version').selectOption('3.5');
  await page.getByRole('link', { name: '@PostConstruct' }).first().click();
  await expect(page.locator('[data-example="post-construct"]')).toContainText('Spring Boot 3.5.');
});
