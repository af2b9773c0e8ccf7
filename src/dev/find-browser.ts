import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const BROWSERS = {
  Chromium: {
    variable: 'CHROMIUM_PATH',
    // The headless shell has the same engine, and opens a page much sooner.
    commands: ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
  },
  Firefox: { variable: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'] },
};

/** The path of a browser that is installed on this machine. Throws if there is none. */
export function findBrowser(name: keyof typeof BROWSERS): string {
  const { variable, commands } = BROWSERS[name];
  const given = process.env[variable];
  if (given && !existsSync(given))
    throw new Error(`${variable} is ${given}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = given || onPath.find(existsSync);
  if (!found) throw new Error(`No ${name} on PATH. Install it, or set ${variable} to it.`);
  return found;
}
