import { authorityOf } from '../authority';

/** The program and arguments that reach `svnserve -t` at a URL's host. `svnSsh` is the value of `SVN_SSH`. */
export function sshCommand(url: string, svnSsh: string | undefined): [string, ...string[]] {
  const { user, host, port } = authorityOf(url);
  const [program = 'ssh', ...flags] = svnSsh?.trim() ? wordsOf(svnSsh) : ['ssh', '-q'];
  const login = user === undefined ? '' : `${user}@`;
  if (/(^|[\\/])ssh(\.exe)?$/i.test(program)) {
    const portFlags = port === undefined ? [] : ['-p', String(port)];
    return [
      program,
      ...flags.filter((flag) => flag !== '--'),
      ...portFlags,
      '--',
      login + host,
      'svnserve',
      '-t',
    ];
  }
  // Any other program gets what `svn` would give it.
  const address = host.includes(':') ? `[${host}]` : host;
  return [program, ...flags, login + address + (port === undefined ? '' : `:${port}`), 'svnserve', '-t'];
}

/** Splits at spaces, except in quotes or after a backslash. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:"(?:\\.|[^"])*"|'[^']*'|\\.|\S)+/g) ?? [];
  const unescape = (text: string): string => text.replace(/\\([\\"' ])/g, '$1');
  return words.map((word) =>
    word.replace(
      /"((?:\\.|[^"])*)"|'([^']*)'|\\./g,
      (all, double?: string, single?: string) => single ?? unescape(double ?? all),
    ),
  );
}
