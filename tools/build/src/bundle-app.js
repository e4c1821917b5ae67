import { chmodSync } from 'node:fs';
import { build } from 'esbuild';
import { syncFolder } from './sync-folder.js';

/**
 * Declares that importing a module does nothing by itself. A command of `tl` then loads only the modules that it
 * uses, and not all that a library's index names.
 *
 * @type {import('esbuild').Plugin}
 */
const onlyWhatIsUsed = {
  name: 'only-what-is-used',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.|@trunkline\/)/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || kind !== 'import-statement') return undefined;
      return { ...(await bundler.resolve(path, { kind, resolveDir, pluginData: true })), sideEffects: false };
    });
  },
};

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
    plugins: name === 'client' ? [onlyWhatIsUsed] : [],
    write: false,
    logLevel: 'warning',
  });
  syncFolder(outdir, new Map(outputFiles.map((file) => [file.path, file.contents])));
  chmodSync(`${outdir}/main.js`, 0o755);
}
