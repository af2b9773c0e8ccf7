import { execFileSync } from 'node:child_process';

/** As in a user's shell: `npm run` would otherwise hand this checkout's settings to other projects. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|FORCE_COLOR)/.test(name),
  ),
);

export function npm(cwd: string, ...args: string[]): string {
  return execFileSync('npm', args, { cwd, env, encoding: 'utf8' });
}
