import { chmodSync } from 'node:fs';
import { build } from 'esbuild';
import { syncFolder } from './sync-folder.js';

/**
 * Bundles `apps/NAME/src/main.ts` and the libraries it uses into `dist/NAME/main.js`. Packages from npm stay
 * outside, and whatever is imported dynamically becomes a chunk that is loaded only when it is needed.
 *
 * @param {string} name
 * @returns {Promise<void>}
 */
export async function bundleApp(name) {
  const outdir = `dist/${name}`;
  const { outputFiles } = await build({
    absWorkingDir: process.cwd(),
    entryPoints: [`./apps/${name}/src/main.ts`],
    outdir,
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    splitting: true,
    sourcemap: true,
    write: false,
    logLevel: 'warning',
  });
  syncFolder(outdir, new Map(outputFiles.map((file) => [file.path, file.contents])));
  chmodSync(`${outdir}/main.js`, 0o755);
}
