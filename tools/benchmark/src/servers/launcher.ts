import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/**
 * Starts programs from a small shell that stays, with their output going to files. Starting one from Node, and reading
 * its pipes, would add milliseconds to both sides of every ratio.
 */
export class Launcher {
  private readonly shell;
  private readonly statuses;
  private readonly files;

  constructor(folder: string, name: string, env: NodeJS.ProcessEnv) {
    this.shell = spawn('sh', [], { cwd: folder, env, stdio: ['pipe', 'pipe', 'inherit'] });
    this.statuses = createInterface(this.shell.stdout)[Symbol.asyncIterator]();
    this.files = { out: join(folder, `${name}.out`), errors: join(folder, `${name}.errors`) };
    this.shell.unref();
  }

  get id(): number | undefined {
    return this.shell.pid;
  }

  /** Gives what the program printed, and throws if it failed. One at a time. */
  async run(words: readonly string[]): Promise<string> {
    const [{ out, errors }, pipe] = [this.files, this.shell.stdout as Socket];
    pipe.ref();
    this.shell.stdin.write(
      `${words.map(quoted).join(' ')} </dev/null >${quoted(out)} 2>${quoted(errors)}; echo $?\n`,
    );
    const status = await this.statuses.next();
    pipe.unref();
    if (status.value !== '0') throw new Error(`${words[0]} failed: ${readFileSync(errors, 'utf8')}`);
    return readFileSync(out, 'utf8');
  }
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
