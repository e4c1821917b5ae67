import { constants, existsSync } from 'node:fs';
import {
  access,
  chmod,
  lstat,
  mkdir,
  readFile,
  readlink,
  rename,
  rm,
  symlink,
  writeFile,
} from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { ErrorCode, HOOK_NAMES, SvnError } from '@trunkline/domain';
import type { ImportReport } from './import-report';
import type { HookFile } from './read-hooks';

/** The server's folder for hooks, given either that or its data folder. No API call can install a script. */
export async function findHooksFolder(given: string): Promise<string> {
  const folder = existsSync(join(given, 'trunkline.format')) ? resolve(given, 'hooks') : resolve(given);
  try {
    await access(`${folder}/`, constants.W_OK);
    return folder;
  } catch (cause) {
    throw new SvnError(ErrorCode.IncorrectParameters, `${folder} is not a folder that you can write to`, {
      hint: "Run the import on the server's machine, and give --hooks its DIR/hooks or TRUNKLINE_HOOKS_DIR.",
      cause,
    });
  }
}

/** A file that differs from the one here stays, unless `overwrite` says otherwise. */
export async function carryHooks(
  files: readonly HookFile[],
  target: string,
  overwrite: boolean,
  report: ImportReport,
): Promise<void> {
  const isHook = ({ name }: HookFile): boolean => HOOK_NAMES.some((hook) => hook === name);
  // A script is in force once it is there, so what it needs comes first.
  for (const file of [...files.filter((each) => !isHook(each)), ...files.filter(isHook)]) {
    const [path, title] = [join(target, file.name), `The hook${isHook(file) ? '' : ' file'} ${file.name}`];
    if (!overwrite && (await differs(file, path))) {
      report.notCarried.push(`${title}, which differs from ${path}. Use --overwrite to replace it.`);
      continue;
    }
    await install(file, path);
    const { changes = [], doubts = [] } = 'bytes' in file ? file : {};
    report.carried.push([`${title}, to ${path}`, ...changes].join('; '));
    report.notes.push(...doubts.map((doubt) => `${title}: ${doubt}.`));
  }
  // For `$REPOS/hooks`. The server would make it too, but may see the folder read-only.
  const link = join(target, 'hooks');
  if (files.length > 0 && !(await lstat(link).catch(() => undefined))) await symlink('.', link);
}

async function differs(file: HookFile, path: string): Promise<boolean> {
  if (!(await lstat(path).catch(() => undefined))) return false;
  if ('linkTo' in file) return (await readlink(path).catch(() => undefined)) !== file.linkTo;
  return !(await readFile(path).catch(() => undefined))?.equals(file.bytes);
}

/** By a rename, so that the server never runs half a script. */
async function install(file: HookFile, path: string): Promise<void> {
  const unfinished = `${path}.unfinished`;
  await mkdir(dirname(path), { recursive: true });
  await rm(unfinished, { force: true });
  if ('linkTo' in file) await symlink(file.linkTo, unfinished);
  else {
    await writeFile(unfinished, file.bytes, { mode: file.mode });
    await chmod(unfinished, file.mode);
  }
  await rename(unfinished, path);
}
