import { execFile } from 'node:child_process';
import { buildSync } from 'esbuild';
import { beforeAll } from 'vitest';

interface Exit {
  status: number | string;
  stdout: string;
  stderr: string;
}

/** Gives a way to call `boot-order` in a process of its own. Each test file needs its own `name`. */
export function bundledCommand(
  name: string,
): (args: string[], env?: NodeJS.ProcessEnv) => Promise<Exit> {
  const outfile = `.cache/command-for-${name}.js`;
  beforeAll(() => {
    const entryPoints = ['src/cli/main.ts'];
    buildSync({ entryPoints, outfile, bundle: true, platform: 'node', packages: 'external' });
  });
  return (args, env = {}) =>
    new Promise((resolve) => {
      execFile(process.execPath, [outfile, ...args], { env }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
}
