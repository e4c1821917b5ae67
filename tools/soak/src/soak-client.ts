import { execFile } from 'node:child_process';
import { hash, randomBytes, randomInt } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { callApi, type Target } from './target';
import { PATIENCE_MS, type Tally } from './tally';

/** One commit in this many is too large to be kept in the database. */
const LARGE_EVERY = 25;

export interface ClientPlan {
  readonly number: number;
  readonly user: string;
  readonly repositories: readonly string[];
  readonly folder: string;
}

/** One user at the stock tools. It has a file of its own in each repository, so no operation has cause to fail. */
export class SoakClient {
  private readonly file: string;
  private readonly root: string;
  private readonly folder: string;

  constructor(
    private readonly target: Target,
    private readonly plan: ClientPlan,
    private readonly tally: Tally,
  ) {
    const { number } = plan;
    const gateway = target.gateways[Math.floor(number / 2) % target.gateways.length];
    this.root =
      number % 2 === 0 ? `svn://127.0.0.1:${gateway?.svnPort}` : `http://127.0.0.1:${gateway?.httpPort}/svn`;
    [this.file, this.folder] = [`client-${number}.txt`, join(plan.folder, `client-${number}`)];
  }

  /** Goes from repository to repository without a pause, until the signal. */
  async work(until: AbortSignal): Promise<void> {
    const { repositories } = this.plan;
    while (!until.aborted) {
      for (const [name, operation] of this.visit(repositories[randomInt(repositories.length)] as string)) {
        if (until.aborted || !(await this.tally.attempt(name, operation))) break;
      }
    }
  }

  /** A commit, and then some of the things that people do around one. Each checks what it reads. */
  private *visit(repository: string): Generator<[string, () => Promise<unknown>]> {
    const [url, copy] = [`${this.root}/${repository}`, join(this.folder, 'copy')];
    const file = `${url}/${this.file}`;
    const text = randomBytes(randomInt(LARGE_EVERY) === 0 ? 400_000 : randomInt(100, 4000)).toString(
      'base64',
    );
    const message = hash('md5', text);
    const expect = (what: string, holds: boolean): void => {
      if (!holds) throw new Error(`${what} lacks the commit that was just acknowledged`);
    };

    yield ['commit', () => this.run('svnmucc', ['-m', message, '--', 'put', '-', file], text)];
    yield ['cat', async () => expect('The file', (await this.run('svn', ['cat', file])) === text)];
    switch (randomInt(4)) {
      case 0:
        yield [
          'log',
          async () => expect('The log', (await this.run('svn', ['log', '-v', file])).includes(message)),
        ];
        break;
      case 1:
        yield ['lock', () => this.run('svn', ['lock', file])];
        yield ['unlock', () => this.run('svn', ['unlock', file])];
        break;
      case 2:
        yield [
          'checkout',
          async () => {
            await rm(copy, { recursive: true, force: true });
            await this.run('svn', ['checkout', url, copy]);
            expect('The checkout', (await readFile(join(copy, this.file), 'utf8')) === text);
          },
        ];
        break;
      default:
        yield [
          'search',
          async () => {
            const found = await callApi(
              this.target,
              this.plan.user,
              `/repos/${repository}/history?path=/${this.file}`,
            );
            expect('The search', JSON.stringify(found).includes(message));
          },
        ];
    }
  }

  private run(program: string, args: readonly string[], input = ''): Promise<string> {
    const signIn = ['--username', this.plan.user, '--password', this.target.password];
    const alone = ['--non-interactive', '--no-auth-cache', '--config-dir', join(this.folder, 'config')];
    const env = {
      PATH: process.env['PATH'],
      SVN_I_LOVE_CORRUPTED_WORKING_COPIES_SO_DISABLE_SLEEP_FOR_TIMESTAMPS: 'yes',
    };
    const options = { env, timeout: PATIENCE_MS, killSignal: 'SIGKILL', maxBuffer: Infinity } as const;
    return new Promise((resolve, reject) => {
      const child = execFile(program, [...signIn, ...alone, ...args], options, (error, stdout, stderr) => {
        if (!error) resolve(stdout);
        else
          reject(new Error(error.killed ? `No answer in ${PATIENCE_MS / 1000} s` : stderr || error.message));
      });
      child.stdin?.on('error', () => undefined).end(input);
    });
  }
}
