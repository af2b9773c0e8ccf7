import { createHash } from 'node:crypto';
import type { Compiler } from 'webpack';
import type { Asset } from '../live/download';

/** Files that are served as they are, beside the site's bundles. */
export class Assets {
  private readonly files = new Map<string, { path: string; content: string | Buffer }>();

  readonly plugin = { apply: (compiler: Compiler): void => this.emit(compiler) };

  constructor(private readonly baseUrl: string) {}

  /** The address holds a hash of the content, so no cache can serve an old version. */
  add(name: string, content: string | Buffer): Asset {
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
    const path = `assets/live/${name.replace(/\.\w+$/, `.${hash}$&`)}`;
    this.files.set(name, { path, content });
    return { url: this.baseUrl + path, bytes: Buffer.byteLength(content) };
  }

  private emit({ hooks, webpack }: Compiler): void {
    // This stage comes after minifying, which the files do not need.
    const tap = { name: 'Assets', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE };
    hooks.thisCompilation.tap(tap.name, (compilation) => {
      compilation.hooks.processAssets.tap(tap, () => {
        for (const { path, content } of this.files.values()) {
          compilation.emitAsset(path, new webpack.sources.RawSource(content), { immutable: true });
        }
      });
    });
  }
}
