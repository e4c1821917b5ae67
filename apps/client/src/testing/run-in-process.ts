import { Readable, Writable } from 'node:stream';
import type { Environment } from '@trunkline/client';
import { run } from '../frame/run';

const serverScript = `${import.meta.dirname}/../../../../dist/cli/main.js`;

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
  /** Standard output, exactly. */
  readonly bytes: Buffer;
}

/** Runs `tl` without starting a process. `env` is all the environment that it sees. */
export async function runTl(
  args: readonly string[],
  { cwd, env = {}, input = '' }: { cwd: string; env?: Environment; input?: string },
): Promise<Outcome> {
  const [out, errors]: [Buffer[], Buffer[]] = [[], []];
  const stdin = Readable.from([Buffer.from(input)]);
  const code = await run(args, {
    cwd,
    env,
    stdin: () => stdin,
    stdout: into(out),
    stderr: into(errors),
    serverScript,
  });
  const bytes = Buffer.concat(out);
  return { code, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString(), bytes };
}

function into(chunks: Buffer[]): Writable {
  return new Writable({
    write(chunk: Buffer, _encoding, done): void {
      chunks.push(chunk);
      done();
    },
  });
}
