import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isWithin, ROOT, SvnError, toPath, type Path } from '@trunkline/domain';
import { ClientErrorCode } from '../client-error-code';
import { filesOfConflict } from './conflict';
import { inspect } from './disk';
import type { Node } from './node';
import { AdminArea } from './store/admin-area';
import { WorkingCopy } from './working-copy';

/** A path in a working copy. There need not be a node. */
export interface Place {
  readonly wc: WorkingCopy;
  readonly path: Path;
}

/** The working copies that one command works in. Each is opened once. */
export class WorkingCopies {
  private readonly opened = new Map<string, WorkingCopy>();

  constructor(private readonly mode: 'read' | 'write') {}

  /** Runs `work`, and then closes what it opened. If it fails, what it has not flushed is dropped. */
  static async use<Result>(
    mode: 'read' | 'write',
    work: (all: WorkingCopies) => Promise<Result>,
  ): Promise<Result> {
    const all = new WorkingCopies(mode);
    try {
      const result = await work(all);
      for (const wc of [...all.opened.values()]) await all.close(wc);
      return result;
    } finally {
      for (const wc of all.opened.values()) wc.abandon();
    }
  }

  /** `file` is absolute. */
  async locate(file: string): Promise<Place> {
    const isLink = inspect(file)?.isSymbolicLink();
    const root = rootAbove(isLink ? dirname(file) : file);
    const place = root === undefined ? undefined : await this.placeIn(root, file);
    const leadsIn = isLink && !place?.wc.find(place.path) && AdminArea.existsIn(file);
    if (leadsIn) return this.placeIn(file, file);
    if (place) return place;
    throw new SvnError(ClientErrorCode.NotWorkingCopy, `'${file}' is not a working copy`, {
      hint: existsSync(join(file, '.svn')) ? "It is svn's. Make one for tl with 'tl checkout'." : undefined,
    });
  }

  /** For a path that must be versioned, if only as deleted. */
  async versioned(file: string): Promise<{ wc: WorkingCopy; node: Node }> {
    const { wc, path } = await this.locate(file);
    const node = wc.find(path);
    if (!node?.visible) throw nodeNotFound(file);
    return { wc, node };
  }

  async close(wc: WorkingCopy, tidy = false): Promise<void> {
    for (const [key, other] of this.opened) if (other === wc) this.opened.delete(key);
    await wc.close(tidy);
  }

  private async placeIn(root: string, file: string): Promise<Place> {
    const key = realpathSync.native(root);
    let wc = this.opened.get(key);
    if (!wc) {
      this.opened.set(key, (wc = await WorkingCopy[this.mode](root)));
      forgetClearedConflicts(wc, wc.root);
    }
    return { wc, path: toPath(relative(root, file).replaceAll(sep, '/')) };
  }
}

export function nodeNotFound(file: string): SvnError {
  return new SvnError(ClientErrorCode.NoSuchNode, `The node '${file}' was not found.`);
}

/** As in Subversion, deleting all the files that a conflict left beside a node resolves it. */
function forgetClearedConflicts(wc: WorkingCopy, node: Node): void {
  const files = filesOfConflict(node.conflict);
  if (files.length > 0 && !node.conflict?.tree && !files.some((path) => inspect(wc.fileOf(path)))) {
    wc.change(node, { conflict: undefined });
  }
  for (const child of node.loadedChildren.values()) forgetClearedConflicts(wc, child);
}

function rootAbove(file: string): string | undefined {
  if (AdminArea.existsIn(file)) return file;
  return dirname(file) === file ? undefined : rootAbove(dirname(file));
}

/** The externals that are checked out within a path. */
export function externalFolders(wc: WorkingCopy, within: Path = ROOT): string[] {
  const paths = Object.keys(wc.facts.externals).filter((path) => isWithin(path, within));
  return paths
    .sort()
    .map((path) => wc.fileOf(path))
    .filter((folder) => AdminArea.existsIn(folder));
}
