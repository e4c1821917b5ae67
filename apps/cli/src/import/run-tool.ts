import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { ErrorCode, SvnError } from '@trunkline/domain';

export type Tool = 'svn' | 'svnadmin' | 'svnrdump';

const MAX_COMPLAINT_LENGTH = 2000;

/**
 * The output of one of Subversion's tools. It ends only if the tool succeeded, and throws otherwise: what a tool has
 * written when it dies may look complete. Leaving the loop early ends the tool.
 */
export async function* streamTool(tool: Tool, args: readonly string[], input = ''): AsyncGenerator<Buffer> {
  const child = spawn(tool, args, { env: environment() });
  let complaint = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    complaint = (complaint + text).slice(-MAX_COMPLAINT_LENGTH);
  });
  // A tool that has no use for its input may close it.
  child.stdin.on('error', () => undefined).end(input);
  const failure = new Promise<SvnError | undefined>((resolve) => {
    child.on('error', (error) => resolve(cannotRun(tool, error)));
    child.on('close', (status, signal) => {
      resolve(status === 0 ? undefined : failed(tool, signal ?? `status ${status}`, complaint));
    });
  });
  try {
    yield* child.stdout;
    const error = await failure;
    if (error) throw error;
  } finally {
    child.kill();
  }
}

export function runTool(tool: Tool, args: readonly string[], input?: string): Promise<Buffer> {
  return buffer(streamTool(tool, args, input));
}

/** The `Name: value` lines of `svn info` and `svnadmin info`. */
export function fieldsOf(output: Buffer): Map<string, string> {
  return new Map(
    [...output.toString().matchAll(/^([^:\n]+): (.*)$/gm)].map(([, name = '', value = '']) => [name, value]),
  );
}

/** English and UTF-8, as the output is parsed, and none of Trunkline's passwords. */
function environment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TRUNKLINE_'));
  const locale = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';
  return { ...Object.fromEntries(inherited), LC_ALL: locale, LANGUAGE: 'en' };
}

function cannotRun(tool: Tool, cause: NodeJS.ErrnoException): SvnError {
  const fault =
    cause.code === 'ENOENT' ? 'is not installed, or not on the PATH' : `cannot be run (${cause.code})`;
  return new SvnError(ErrorCode.UnsupportedFeature, `The import needs '${tool}', which ${fault}`, {
    hint: "Install Subversion's command-line tools, or make a dump elsewhere for `trunkline repo load`.",
    cause,
  });
}

function failed(tool: Tool, ending: string, complaint: string): SvnError {
  const code = Number(/.*\bE(\d{6}):/s.exec(complaint)?.[1] ?? ErrorCode.General);
  const said = complaint
    .replaceAll(`${tool}: `, '')
    .trim()
    .split(/\s*\n\s*/)
    .join('; ');
  const refused = code === ErrorCode.NotAuthorized || code === ErrorCode.AuthenticationFailed;
  return new SvnError(code, `${tool} ended with ${ending}${said && `: ${said}`}`, {
    hint: refused
      ? 'Name a user who may read everything with --source-user, and set TRUNKLINE_SOURCE_PASSWORD.'
      : undefined,
    cause: complaint,
  });
}
