import { createHash, hash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ClientRecord, CommitRecord, LockRecord, ReadRecord } from '../records';
import { runSvn, type Account, type Reply } from './run-svn';

/** The files that clients lock, and contend for. */
export const SHARED_FILES = ['shared/a', 'shared/b', 'shared/c', 'shared/d'];

/** A repository, and one of the addresses at which it is served. */
export interface Place {
  readonly repository: string;
  readonly url: string;
}

type Particulars<Full> = Omit<Full, 'client' | 'repository' | 'outcome' | 'error' | 'began' | 'ended'>;
type Told = Particulars<CommitRecord> | Particulars<LockRecord> | Particulars<ReadRecord>;

/** One user with the stock `svn` and `svnmucc`, who records every command and what came of it. */
export class Client {
  private commits = 0;

  constructor(
    readonly account: Account,
    private readonly records: ClientRecord[],
  ) {}

  /** Makes the folders and the shared files. */
  lay(place: Place): Promise<boolean> {
    return this.put(place, SHARED_FILES, 0, ['mkdir', 'shared', 'mkdir', 'added']);
  }

  /** Commits two new files and any shared ones, with no working copy and so with no lock token. */
  add(place: Place, bytes: number, shared: readonly string[] = []): Promise<boolean> {
    const name = `added/${this.account.name}-${this.commits}`;
    return this.put(place, [`${name}.0`, `${name}.1`, ...shared], bytes);
  }

  /** Checks the shared files out, into a working copy that is named after the repository. */
  checkOut(place: Place): Promise<boolean> {
    const args = ['checkout', `${place.url}/shared`, `${place.repository}/shared`];
    return this.read(place, args, (output) => ({ revision: numberIn(output, /revision (\d+)/) }));
  }

  async update(place: Place): Promise<boolean> {
    const args = ['update', `${place.repository}/shared`];
    return this.read(place, args, (output) => ({ revision: numberIn(output, /revision (\d+)/) }));
  }

  /** In the working copy, which gets the token. */
  lock(place: Place, path: string): Promise<boolean> {
    return this.run(place, 'svn', ['lock', `${place.repository}/${path}`], () => ({ kind: 'lock', path }));
  }

  /** By URL, which releases any lock of this user's, even one whose grant was never heard of. */
  unlock(place: Place, path: string): Promise<boolean> {
    return this.run(place, 'svn', ['unlock', `${place.url}/${path}`], () => ({ kind: 'unlock', path }));
  }

  /** Changes a file in the working copy, and commits it, which hands its lock back. */
  async change(place: Place, path: string): Promise<boolean> {
    const [id, file] = [this.nextId(), `${place.repository}/${path}`];
    const files = { [path]: await this.write(file, `${id} ${path}\n`) };
    const done = await this.commit(place, 'svn', ['commit', file], id, files);
    if (!done) await runSvn(this.account, 'svn', ['revert', file]);
    return done;
  }

  cat(place: Place, path: string): Promise<boolean> {
    const args = ['cat', `${place.url}/${path}`];
    return this.read(place, args, (output) => ({ text: { path, digest: hash('sha256', output) } }));
  }

  info(place: Place, path: string): Promise<boolean> {
    return this.read(place, ['info', `${place.url}/${path}`], (output) => ({
      revision: numberIn(output, /^Revision: (\d+)/m),
      lock: { path, owner: /^Lock Owner: (.*)/m.exec(output)?.[1] },
    }));
  }

  /** Every commit changes one of these two folders, so the index of paths must name the youngest revision. */
  log(place: Place): Promise<boolean> {
    const args = ['log', '--quiet', '--limit=1', place.url, 'added', 'shared'];
    return this.read(place, args, (output) => ({ revision: numberIn(output, /^r(\d+)/m) }));
  }

  private async put(
    place: Place,
    paths: readonly string[],
    bytes: number,
    first: string[] = [],
  ): Promise<boolean> {
    const id = this.nextId();
    const [args, files] = [['--root-url', place.url, ...first], {} as Record<string, string>];
    for (const [index, path] of paths.entries()) {
      const label = `${id} ${path}\n`;
      const noise = createHash('shake128', { outputLength: bytes }).update(label);
      files[path] = await this.write(`text-${index}`, SHARED_FILES.includes(path) ? label : noise.digest());
      args.push('put', `text-${index}`, path);
    }
    return this.commit(place, 'svnmucc', args, id, files);
  }

  private commit(
    place: Place,
    program: 'svn' | 'svnmucc',
    args: readonly string[],
    id: string,
    files: CommitRecord['files'],
  ): Promise<boolean> {
    return this.run(place, program, ['--message', id, ...args], ({ outcome, output }) => ({
      kind: 'commit',
      id,
      files,
      revision: outcome === 'done' ? numberIn(output, /^(?:r|Committed revision )(\d+)/m) : undefined,
    }));
  }

  private read(
    place: Place,
    args: readonly string[],
    learn: (output: string) => Pick<ReadRecord, 'revision' | 'text' | 'lock'>,
  ): Promise<boolean> {
    return this.run(place, 'svn', args, ({ outcome, output }) => ({
      kind: 'read',
      ...(outcome === 'done' && learn(output)),
    }));
  }

  private async run(
    { repository }: Place,
    program: 'svn' | 'svnmucc',
    args: readonly string[],
    describe: (reply: Reply) => Told,
  ): Promise<boolean> {
    const began = performance.now();
    const reply = await runSvn(this.account, program, args);
    const { outcome, error } = reply;
    const command = {
      client: this.account.name,
      repository,
      began,
      ended: performance.now(),
      outcome,
      error,
    };
    this.records.push({ ...command, ...describe(reply) });
    return outcome === 'done';
  }

  /** Gives the digest. */
  private async write(file: string, content: string | Buffer): Promise<string> {
    await writeFile(join(this.account.folder, file), content);
    return hash('sha256', content);
  }

  private nextId(): string {
    return `${this.account.name}-${this.commits++}`;
  }
}

/** An answer that names no revision counts as one that names revision 0, which the checker will not let pass. */
function numberIn(output: string, pattern: RegExp): number {
  return Number(pattern.exec(output)?.[1] ?? 0);
}
