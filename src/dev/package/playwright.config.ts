import { defineConfig } from '@playwright/test';
import site from '../../../playwright.config';

/** Apart from the site's tests, because an install from git takes minutes. */
export default defineConfig({
  ...site,
  testDir: '.',
  outputDir: '../../../test-results',
  webServer: undefined,
  fullyParallel: false,
  workers: 1,
  timeout: 600_000,
});
