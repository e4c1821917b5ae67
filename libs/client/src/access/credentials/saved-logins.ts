import { createHash, randomBytes } from 'node:crypto';
import { chmod, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { AccessOptions, Login } from '../access-options';

/** A file for each realm, in a folder that only its owner can enter. */
export class SavedLogins {
  private constructor(private readonly folder: string) {}

  /** `undefined` for a user without a home. */
  static of({ configFolder, env }: AccessOptions): SavedLogins | undefined {
    const home = env.XDG_CONFIG_HOME || env.APPDATA || (env.HOME && join(env.HOME, '.config'));
    const folder = configFolder ?? (home && join(home, 'trunkline'));
    return folder ? new SavedLogins(join(folder, 'logins')) : undefined;
  }

  /** A file that cannot be read counts as none: the next sign-in replaces it. */
  async find(realm: string): Promise<Login | undefined> {
    try {
      const { username, password } = JSON.parse(await readFile(this.fileOf(realm), 'utf8')) as Partial<Login>;
      return typeof username === 'string' && typeof password === 'string'
        ? { username, password }
        : undefined;
    } catch {
      return undefined;
    }
  }

  async save(realm: string, login: Login): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await chmod(this.folder, 0o700);
    const partial = `${this.fileOf(realm)}.${randomBytes(4).toString('hex')}`;
    await writeFile(partial, `${JSON.stringify({ realm, ...login }, undefined, 2)}\n`, {
      mode: 0o600,
      flag: 'wx',
    });
    await rename(partial, this.fileOf(realm));
  }

  private fileOf(realm: string): string {
    return join(this.folder, `${createHash('sha256').update(realm).digest('hex').slice(0, 32)}.json`);
  }
}
