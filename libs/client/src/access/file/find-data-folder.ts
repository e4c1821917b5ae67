import { existsSync, readFileSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { ancestorsOf, ErrorCode, pathBelow, SvnError, type Path } from '@trunkline/domain';
import { partsOf } from '../url';

/** What makes a folder a data folder. */
export const FORMAT_FILE = 'trunkline.format';

/** In a data folder that `tl init` made for one repository: its name. The folder's own URL is then its root. */
export const SOLE_REPOSITORY_FILE = 'trunkline.repository';

export interface InDataFolder {
  /** On disk. */
  readonly folder: string;
  /** The rest of the URL's path. */
  readonly below: Path;
  readonly soleRepository?: string;
}

/** The place on disk of a path in a `file://` URL, where a drive is written `/X:`. */
export function diskPathOf(path: Path, platform: string = process.platform): string {
  if (platform !== 'win32') return path;
  return win32.normalize(path.replace(/^\/([a-z]:)(\/|$)/i, '$1/'));
}

/** The path of a canonical `file://` URL. */
export function localPathOf(url: string): Path {
  const { origin, path } = partsOf(url);
  if (origin === 'file://' || origin === 'file://localhost') return path;
  throw new SvnError(ErrorCode.IllegalUrl, `Local URL '${url}' contains unsupported hostname`);
}

/** The outermost data folder that a `file://` URL lies in. */
export function findDataFolder(url: string): InDataFolder | undefined {
  const path = localPathOf(url);
  for (const candidate of [...ancestorsOf(path), path]) {
    const fileIn = (name: string): string => diskPathOf(posix.join(candidate, name));
    if (existsSync(fileIn(FORMAT_FILE))) {
      const sole = fileIn(SOLE_REPOSITORY_FILE);
      const soleRepository = existsSync(sole) ? readFileSync(sole, 'utf8').trim() : undefined;
      return { folder: diskPathOf(candidate), below: pathBelow(candidate, path), soleRepository };
    }
    if (existsSync(fileIn('format')) && existsSync(fileIn('db/fs-type'))) {
      const folder = diskPathOf(candidate);
      throw new SvnError(
        ErrorCode.UnsupportedFormat,
        `'${folder}' is a repository in Subversion's own format (FSFS)`,
        {
          hint: `Bring it into Trunkline with 'trunkline import ${folder}'.`,
        },
      );
    }
  }
  return undefined;
}
