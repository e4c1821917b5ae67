import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const VERSION = 18;
/** Under root PostgreSQL runs as another account, which cannot enter root's home. */
const cache =
  process.getuid?.() === 0 ? '/var/cache' : process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
const prefix = join(cache, 'trunkline', `postgresql-${VERSION}`);
const programs = join(prefix, 'bin');

/**
 * Installs conda-forge's PostgreSQL for the tests, where there is micromamba and no other build to be preferred.
 *
 * @returns {void}
 */
export function installCondaPostgres() {
  if (hasOtherBuild() || hasCondaBuild() || spawnSync('micromamba', ['--version']).status !== 0) return;
  console.log(`Installing PostgreSQL ${VERSION} from conda-forge...`);
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, ...channel, `postgresql=${VERSION}`];
  if (spawnSync('micromamba', args, { stdio: 'inherit' }).status === 0) return;
  rmSync(prefix, { recursive: true, force: true });
  console.warn('That failed, so the tests use the bundled PostgreSQL.');
}

/**
 * A global set-up for Vitest: the servers of the run use that build.
 *
 * @returns {void}
 */
export function setup() {
  if (!hasOtherBuild() && hasCondaBuild()) process.env.TRUNKLINE_POSTGRES_BIN = programs;
}

/** @returns {boolean} */
function hasOtherBuild() {
  return (
    Boolean(process.env.TRUNKLINE_POSTGRES_BIN) || existsSync(`/usr/lib/postgresql/${VERSION}/bin/postgres`)
  );
}

/** @returns {boolean} */
function hasCondaBuild() {
  return existsSync(join(programs, 'postgres'));
}
