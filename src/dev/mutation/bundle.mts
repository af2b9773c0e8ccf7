import { readdirSync, readFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { lowerTest } from '../testing/lower-test';

// Stryker runs this in its copy of the project, where the runtime holds every mutant.

const unitTests = readdirSync('src/runtime', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.ts'))
  .map((path) => `./src/runtime/${path.replaceAll('\\', '/')}`);

const testFiles = [...unitTests, './src/dev/conformance/generated/replay.test.ts'];

const decorators: Plugin = {
  name: 'decorators',
  setup({ onLoad }) {
    onLoad({ filter: /\.test\.ts$/ }, ({ path }) => {
      const lowered = lowerTest(readFileSync(path, 'utf8'), path);
      return lowered && { contents: lowered.code };
    });
  },
};

await build({
  stdin: { contents: testFiles.map((path) => `import '${path}';`).join('\n'), resolveDir: '.' },
  outfile: process.argv[2],
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  keepNames: true,
  plugins: [decorators],
});
