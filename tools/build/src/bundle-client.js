import { chmodSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { syncFolder } from './sync-folder.js';

const OUTDIR = 'dist/client';
/** Errors are told apart by their class, so there must be only one of it. */
const SHARED = resolve('libs/domain/src/errors/svn-error.ts');

/**
 * Bundles `tl` for a quick start, which is most of what a short command costs. Each module that is imported
 * dynamically becomes one CommonJS file that holds just the code that it uses, so `tl status` reads three files.
 * Shared chunks of ES modules would be smaller, but Node takes three times as long to load them.
 *
 * @returns {Promise<void>}
 */
export async function bundleClient() {
  const main = resolve('apps/client/src/main.ts');
  /** For each source that gets a file, that file's name. */
  const names = new Map([
    [main, 'main'],
    [`${SHARED}?itself`, 'svn-error'],
  ]);
  const files = new Map([
    [resolve(OUTDIR, 'package.json'), new TextEncoder().encode('{ "type": "commonjs" }\n')],
  ]);
  for (let built = 0; built < names.size;) {
    const entryPoints = [...names].slice(built).map(([source, name]) => ({ in: source, out: name }));
    built = names.size;
    const { outputFiles } = await build({
      absWorkingDir: process.cwd(),
      entryPoints,
      outdir: OUTDIR,
      tsconfig: 'tsconfig.base.json',
      bundle: true,
      packages: 'external',
      platform: 'node',
      target: 'node20.19',
      format: 'cjs',
      supported: { 'dynamic-import': false },
      define: { 'import.meta.dirname': '__dirname', 'import.meta.url': '__filename' },
      sourcemap: true,
      sourcesContent: false,
      plugins: [splitInto(names)],
      write: false,
      logLevel: 'warning',
    });
    for (const file of outputFiles) files.set(file.path, new Uint8Array(file.contents));
  }
  syncFolder(OUTDIR, files);
  chmodSync(`${OUTDIR}/main.js`, 0o755);
}

/**
 * Leaves out what gets a file of its own, and notes it in `names`. Also declares that importing a module does nothing
 * by itself, so that a file holds only the modules that it uses, and not all that a library's index names.
 *
 * @param {Map<string, string>} names
 * @returns {import('esbuild').Plugin}
 */
function splitInto(names) {
  return {
    name: 'split-into-files',
    setup(bundler) {
      /** @type {Map<string, Promise<import('esbuild').ResolveResult>>} */
      const resolved = new Map();
      bundler.onResolve({ filter: /^(\.|@trunkline\/)/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData || kind === 'entry-point') return undefined;
        const key = `${resolveDir}:${path}`;
        const resolving = resolved.get(key) ?? bundler.resolve(path, { kind, resolveDir, pluginData: true });
        resolved.set(key, resolving);
        const result = await resolving;
        if (kind === 'import-statement') return { ...result, sideEffects: false };
        const name = `${basename(dirname(result.path))}-${basename(result.path, '.ts')}`;
        names.set(result.path, name);
        return { path: `./${name}.js`, external: true };
      });
      // The names are spelt out, as `export *` of an unknown module would keep all of the domain in every file.
      bundler.onLoad({ filter: /svn-error\.ts$/ }, ({ path, suffix }) =>
        path === SHARED && !suffix
          ? { contents: `export { SvnError, hasCode } from 'shared:svn-error';` }
          : undefined,
      );
      bundler.onResolve({ filter: /^shared:/ }, () => ({
        path: './svn-error.js',
        external: true,
        sideEffects: false,
      }));
    },
  };
}
