import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '@trunkline/test-services';
import { attempt, run, succeeded, User, type Trunkline } from '../harness';

/** A repository on disk that only Subversion's own tools touch. */
export class StockRepository {
  readonly url: string;
  private readonly harry = new User('harry');

  constructor(readonly folder: string) {
    this.url = pathToFileURL(folder).href;
  }

  static async create(name = 'calc') {
    const folder = join(scratchFolder('stock'), name);
    mkdirSync(dirname(folder), { recursive: true });
    await run('svnadmin', ['create', folder]);
    return new StockRepository(folder);
  }

  /** Seven revisions with a branch, a merge, a replacement, a deletion and properties. */
  static async withHistory(name?: string) {
    const stock = await StockRepository.create(name);
    await stock.commit('mkdir trunk mkdir branches put - trunk/a.c propset colour blue trunk/a.c', 'one\n');
    await stock.commit('put - trunk/é.bin', Buffer.from([0, 13, 10, 255]));
    await stock.commit('cp 2 trunk branches/b');
    await stock.commit('put - branches/b/a.c', 'one\ntwo\n');
    await stock.commit('put - trunk/a.c propset svn:mergeinfo /branches/b:3-4 trunk', 'one\ntwo\n');
    await stock.commit(
      'rm trunk/é.bin cp 1 trunk/a.c trunk/é.bin cp 3 branches/b old propdel colour trunk/a.c',
    );
    await stock.commit('rm branches/b put - old/a.c', 'three\n');
    return stock;
  }

  /** `actions` are svnmucc's, and `text` is for a `put -`. */
  async commit(actions: string, text?: string | Buffer) {
    const args = ['-U', this.url, '-m', actions, '--with-revprop', 'ticket=7', '--', ...actions.split(' ')];
    succeeded(actions, await this.harry.attempt('svnmucc', args, { input: text }));
  }

  async dump(...flags: string[]) {
    const outcome = await attempt('svnadmin', ['dump', '-q', ...flags, this.folder]);
    succeeded('svnadmin dump', outcome);
    return outcome.bytes;
  }

  async load(dump: Buffer, ...flags: string[]) {
    await run('svnadmin', ['load', '-q', '--no-flush-to-disk', ...flags, this.folder], { input: dump });
    return this;
  }

  write(files: Record<string, string | Buffer>) {
    for (const [path, text] of Object.entries(files)) writeFileSync(join(this.folder, path), text);
  }
}

/** A dump as svnadmin writes it after loading it, so that two of the same history are equal. */
export async function restated(dump: Buffer) {
  const stock = await (await StockRepository.create()).load(dump, '--bypass-prop-validation');
  return (await stock.dump()).toString('latin1');
}

export async function historyOf(trunkline: Trunkline, name: string) {
  return restated((await trunkline.api('GET', `/repos/${encodeURIComponent(name)}/dump`)).bytes);
}

export function fromRevision(dump: Buffer | string, revision: number) {
  const text = dump.toString('latin1');
  return text.slice(offsetOf(text, revision));
}

export function offsetOf(dump: Buffer | string, revision: number) {
  const offset = dump.indexOf(`Revision-number: ${revision}\n`);
  if (offset < 0) throw new Error(`The dump has no revision ${revision}`);
  return offset;
}
