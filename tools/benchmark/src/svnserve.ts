import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort, LocalProcess } from '@trunkline/test-services';

const run = promisify(execFile);

/** Subversion's own server with one FSFS repository, threaded so that its caches last from request to request. */
export class Svnserve {
  private constructor(
    private readonly process: LocalProcess,
    private readonly target: readonly string[],
  ) {}

  static async start(folder: string, dumpFile: string): Promise<Svnserve> {
    const [repository, port] = [join(folder, 'fsfs'), await freePort()];
    await run('svnadmin', ['create', repository]);
    await run('svnadmin', ['load', '--quiet', '--no-flush-to-disk', '--file', dumpFile, repository]);
    const listen = ['--listen-host', '127.0.0.1', '--listen-port', `${port}`];
    const args = [
      '--daemon',
      '--foreground',
      '--threads',
      '--memory-cache-size',
      '256',
      '--root',
      repository,
    ];
    const child = new LocalProcess('svnserve', 'svnserve', [...args, ...listen]);
    const target = ['--non-interactive', '--config-dir', join(folder, 'svn'), `svn://127.0.0.1:${port}`];
    await child.waitUntil(() => run('svn', ['info', ...target]).then(Boolean, () => false));
    return new Svnserve(child, target);
  }

  /** The revisions that `svn log --search` finds. */
  async search(word: string): Promise<number[]> {
    const { stdout } = await run('svn', ['log', '--search', word, ...this.target]);
    return [...stdout.matchAll(/^r(\d+) \|/gm)].map(([, revision]) => Number(revision));
  }

  stop(): Promise<void> {
    return this.process.stop();
  }
}
