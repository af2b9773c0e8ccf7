import type { KnipConfig } from 'knip';

const config: KnipConfig = {
  entry: [
    'examples/*/main.ts',
    'src/typescript/api/index.ts',
    'src/cli/main.ts',
    'src/**/worker.ts',
    'src/live/workers/*.ts',
    'src/dev/e2e/serve-build.ts',
    'src/dev/package/{playwright.config,*.e2e}.ts',
    'src/dev/mutation/{bundle.mts,plugin.mjs,runner.mts}',
    'src/dev/testing/lower-test.ts',
    // The site loads these by their paths.
    'src/plugins/{claims,claims-remark,explain,hooks,lean-docs,search}.ts',
    'src/plugins/examples/{index,no-prefetch,remark}.ts',
    'src/plugins/i18n/{index,remark,say}.ts',
    'i18n/**/*.mdx',
    'src/theme/**/*.{ts,tsx}',
    'src/components/{Example,Exercise}/index.tsx',
  ],
  // A type in an exported signature is part of that export.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // Aliases that Docusaurus and our plugins define, and a package that is read by its path.
  ignoreDependencies: [
    /^@(examples|generated|theme|theme-original)\//,
    '@vscode/tree-sitter-wasm',
    '@stryker-mutator/bundle-runner',
  ],
};

export default config;
