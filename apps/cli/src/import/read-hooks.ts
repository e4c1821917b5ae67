import { existsSync } from 'node:fs';
import { lstat, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ErrorCode, HOOK_NAMES, SvnError } from '@trunkline/domain';
import { decodeTextFile, parseHooksEnv } from '@trunkline/formats';
import { adaptScript, type AdaptedScript } from './adapt-script';
import type { ImportReport } from './import-report';

/** `name` is its path in the repository's new folder of hooks. */
export type HookFile =
  | ({ readonly name: string; readonly mode: number } & AdaptedScript)
  | { readonly name: string; readonly linkTo: string };

const ON_WINDOWS = new RegExp(`^(${HOOK_NAMES.join('|')})\\.(bat|cmd|exe|wsf)$`, 'i');

/** The names in a repository's `hooks`, less Subversion's templates. */
export async function listHooks(folder: string): Promise<string[]> {
  const hooks = join(folder, 'hooks');
  return (existsSync(hooks) ? await readdir(hooks) : []).filter((name) => !name.endsWith('.tmpl')).sort();
}

/** Everything in `hooks`, the files of `conf` that it names, and the hooks' environment. */
export async function readHooks(folder: string, hooksEnv: string, report: ImportReport): Promise<HookFile[]> {
  const files: HookFile[] = [];
  const take = async (source: string, name: string): Promise<void> => {
    const facts = await stat(source).catch(() => undefined);
    const isLink = (await lstat(source)).isSymbolicLink();
    if (ON_WINDOWS.test(name)) report.notCarried.push(`The hook ${name}, which is for Windows`);
    else if (facts?.isFile()) {
      files.push({ name, mode: facts.mode & 0o755, ...adaptScript(await readFile(source)) });
      if (isLink)
        report.notes.push(
          `The hook file ${name} was a link to ${await realpath(source)}, and is now a copy.`,
        );
    } else if (!facts?.isDirectory()) report.notCarried.push(`The hook file ${name}, which leads to no file`);
    else if (isLink) files.push({ name, linkTo: await realpath(source) });
    else for (const each of (await readdir(source)).sort()) await take(join(source, each), `${name}/${each}`);
  };
  for (const name of await listHooks(folder)) await take(join(folder, 'hooks', name), name);

  const conf = join(folder, 'conf');
  for (const name of existsSync(conf) ? (await readdir(conf)).sort() : []) {
    const isNamed = files.some((file) => 'bytes' in file && file.bytes.includes(`conf/${name}`));
    if (isNamed) await take(join(conf, name), `conf/${name}`);
  }
  if (existsSync(hooksEnv)) files.push(await readEnvironment(hooksEnv));
  return files;
}

/** The server puts its `svnlook` in front of any PATH that is set here. A fault would stop every hook. */
async function readEnvironment(file: string): Promise<HookFile> {
  const bytes = await readFile(file);
  try {
    for (const hook of HOOK_NAMES) parseHooksEnv(decodeTextFile(bytes), hook);
  } catch (cause) {
    throw new SvnError(ErrorCode.MalformedFile, `${file}: ${(cause as Error).message}`, {
      hint: 'Nothing was imported. Correct the file, and run the import again.',
    });
  }
  const adapted = adaptScript(bytes);
  return { name: 'hooks-env', mode: (await stat(file)).mode & 0o644, ...adapted, doubts: [] };
}
