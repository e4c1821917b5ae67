import { createHash } from 'node:crypto';
import { readdirSync, type Stats } from 'node:fs';
import { basename, join } from 'node:path';
import {
  childOf,
  comparePaths,
  ErrorCode,
  isBinary,
  NO_PROPS,
  parentOf,
  SvnError,
  type Depth,
  type Edit,
  type Path,
  type Props,
} from '@trunkline/domain';
import { literalWindow, WINDOW_SIZE } from '@trunkline/formats';
import { urlAt, type Opened } from '../access';
import { ClientErrorCode } from '../client-error-code';
import { propsOfNewFile } from '../properties/auto-props';
import { ignoresOf } from '../properties/ignores';
import { translated, Translator } from '../properties/translator';
import { isAdminName } from '../working-copy/admin-name';
import { inspect, readChunks } from '../working-copy/disk';
import { addFolder, missingFolders } from './change-urls';

export interface ImportOptions {
  readonly depth: Depth;
  readonly ignoresNothing?: boolean;
  readonly withoutAutoProps?: boolean;
  /** Leave out pipes, sockets and devices, rather than refuse them. */
  readonly force?: boolean;
  readonly onAdd: (file: string, binary: boolean) => void;
  readonly onSkip: (file: string) => void;
}

interface Entry {
  readonly file: string;
  readonly path: Path;
  readonly stats: Stats;
}

/** Plans the commit of an unversioned file, or of what a folder holds. `undefined` if that would change nothing. */
export async function planImport(
  file: string,
  { repository, path }: Opened,
  options: ImportOptions,
): Promise<Iterable<Edit> | undefined> {
  const top = { file, path, stats: statsOf(file) };
  const isFolder = top.stats.isDirectory();
  if (!isFolder && !hasText(top.stats)) throw unversionable(file);
  const head = await repository.latestRevision();
  if (!isFolder && (await repository.stat(path, head))) {
    throw new SvnError(
      ClientErrorCode.EntryExists,
      `Path '${urlAt(repository.rootUrl, path)}' already exists`,
    );
  }
  const folders = await missingFolders(repository, isFolder ? path : parentOf(path), head);
  const nearest = folders[0] ? parentOf(folders[0]) : isFolder ? path : parentOf(path);
  const [inherited, own] = await Promise.all([
    repository.inheritedProps(nearest, head),
    repository.node(nearest, head, 'dir'),
  ]);
  const above = [...inherited.map(({ props }) => props), own.props];

  const isIgnored = options.ignoresNothing ? (): boolean => false : ignoresOf(NO_PROPS, above);
  const entries = isFolder ? [...entriesBelow(top, options.depth, isIgnored, options)] : [top];
  if (entries.length + folders.length === 0) return undefined;
  return (function* (): Generator<Edit> {
    yield* folders.map(addFolder);
    for (const entry of entries) {
      if (entry.stats.isDirectory()) {
        options.onAdd(entry.file, false);
        yield addFolder(entry.path);
      } else {
        yield* addFile(entry, options.withoutAutoProps ? [] : above, options);
      }
    }
  })();
}

function* entriesBelow(
  folder: Entry,
  depth: Depth,
  isIgnored: (name: string) => boolean,
  options: ImportOptions,
): Generator<Entry> {
  for (const name of depth === 'empty' ? [] : readdirSync(folder.file).sort(comparePaths)) {
    const file = join(folder.file, name);
    if (isAdminName(name) || name === '.svn') options.onSkip(file);
    if (isAdminName(name) || name === '.svn' || isIgnored(name)) continue;
    const entry = { file, path: childOf(folder.path, name), stats: statsOf(file) };
    if (entry.stats.isDirectory()) {
      if (depth !== 'files') yield entry;
      if (depth === 'infinity') yield* entriesBelow(entry, depth, isIgnored, options);
    } else if (hasText(entry.stats)) {
      yield entry;
    } else if (options.force) {
      options.onSkip(file);
    } else {
      throw unversionable(file);
    }
  }
}

function* addFile(
  { file, path, stats }: Entry,
  above: readonly Props[],
  { onAdd }: ImportOptions,
): Generator<Edit> {
  const [beginning = Buffer.alloc(0)] = readChunks(file, stats);
  const isExecutable = process.platform !== 'win32' && (stats.mode & 0o100) !== 0;
  const props = propsOfNewFile(
    { name: basename(file), isLink: stats.isSymbolicLink(), isExecutable, beginning },
    above,
  );
  onAdd(file, isBinary(props));
  yield { op: 'add', path, kind: 'file' };
  if (props.size > 0) yield { op: 'props', path, changes: props };
  yield { op: 'begin-text', path };
  const md5 = createHash('md5');
  const chunks = beginning.length === stats.size ? [beginning] : readChunks(file, stats);
  for (const chunk of translated(chunks, Translator.toRepository(props, file))) {
    md5.update(chunk);
    for (let at = 0; at < chunk.length; at += WINDOW_SIZE) {
      yield { op: 'window', path, window: literalWindow(chunk.subarray(at, at + WINDOW_SIZE)) };
    }
  }
  yield { op: 'end-text', path };
  yield { op: 'close', path, checksums: { md5: md5.digest('hex') } };
}

function hasText(stats: Stats): boolean {
  return stats.isFile() || stats.isSymbolicLink();
}

function unversionable(file: string): SvnError {
  return new SvnError(ErrorCode.UnknownNodeKind, `Unknown or unversionable type for '${file}'`);
}

function statsOf(file: string): Stats {
  const stats = inspect(file);
  if (stats) return stats;
  const cause = file.includes('\ufffd') ? 'its name is not UTF-8' : 'No such file or directory';
  throw new SvnError(ClientErrorCode.NoSuchFile, `Can't stat '${file}': ${cause}`);
}
