import { tsImport } from 'tsx/esm/api';

// Stryker loads a plugin with Node alone.
export const { strykerPlugins } = await tsImport('./runner.mts', import.meta.url);
