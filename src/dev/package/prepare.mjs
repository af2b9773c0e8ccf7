// npm runs this to pack the package and to install it from git, which both need a build. It also
// runs it after `npm ci` in a checkout, where a build would only be a wait.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project = '.' } = process.env;
const inCheckout = realpathSync(project) === realpathSync('.');

const needsBuild = !inCheckout || command === 'pack' || command === 'publish';
// npm 10 runs this even for `npm pack --ignore-scripts`.
const packsAsItIs = command === 'pack' && process.env.npm_config_ignore_scripts === 'true';

if (needsBuild && !packsAsItIs) {
  // `boot-order serve` has the site at the root. The log stays off stdout, where `npm pack` answers.
  execSync('npm run build', { stdio: ['ignore', 2, 2], env: { ...process.env, BASE_URL: '/' } });
}
