import { spawn } from 'node:child_process';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
  /** Subversion's error and warning numbers in `stderr`, such as `E160028`, in order and each once. */
  codes: string[];
}

export interface RunOptions {
  cwd?: string;
  input?: string | Buffer;
  env?: Record<string, string | undefined>;
}

/** Runs a program to its end. It never throws for an exit status. */
export function attempt(program: string, args: string[], { cwd, input, env }: RunOptions = {}) {
  const child = spawn(program, args, {
    cwd,
    env: {
      ...process.env,
      LC_ALL: 'C.UTF-8',
      // Otherwise svn waits for the next second after each change to a working copy.
      SVN_I_LOVE_CORRUPTED_WORKING_COPIES_SO_DISABLE_SLEEP_FOR_TIMESTAMPS: 'yes',
      ...env,
    },
  });
  const [out, err]: [Buffer[], Buffer[]] = [[], []];
  child.stdout.on('data', (chunk: Buffer) => out.push(chunk));
  child.stderr.on('data', (chunk: Buffer) => err.push(chunk));
  child.stdin.on('error', () => undefined).end(input);
  return new Promise<Outcome & { bytes: Buffer }>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      const [bytes, stderr] = [Buffer.concat(out), Buffer.concat(err).toString()];
      const codes = [...new Set(stderr.match(/\b[EW]\d{6}\b/g))];
      resolve({ status, bytes, stdout: bytes.toString(), stderr, codes });
    });
  });
}

/** Runs a program that must succeed, and gives its output. */
export async function run(program: string, args: string[], options?: RunOptions) {
  return succeeded(`${program} ${args.join(' ')}`, await attempt(program, args, options));
}

export function succeeded(command: string, { status, stdout, stderr }: Outcome) {
  if (status !== 0) throw new Error(`${command} ended with ${status}:\n${stderr}`);
  return stdout;
}
