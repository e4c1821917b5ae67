import { ErrorCode, SvnError } from '../errors';
import type { Change } from '../events';
import { isWithin, parentOf, type NodeKind, type Path, type Revision } from '../paths';
import { changedIn, type DraftNode, type TreeReader } from '../trees';

/*
 * A commit is out of date if a path that it touches has changed since the client last saw it.
 * That is checked in two steps, which together span the time from the client's base to the commit's own number.
 */

/** From the client's base for this node to `youngest`, the revision on which the edit is being received. */
export function checkClientBase(
  path: Path,
  node: Readonly<DraftNode>,
  clientBase: Revision | undefined,
  youngest: Revision,
): void {
  if (clientBase === undefined) return;
  if (node.base && !node.added && changedIn(node.base) > clientBase) throw outOfDate(path, node.kind);
  if (clientBase > youngest) throw new SvnError(ErrorCode.NoSuchRevision, `No such revision ${clientBase}`);
}

/** From `since`, on which the edit was received, to `youngest`: other commits may have landed meanwhile. */
export async function checkNotOvertaken(
  trees: TreeReader,
  changes: readonly Change[],
  since: Revision,
  youngest: Revision,
): Promise<void> {
  if (since === youngest) return;
  const stayed = async (path: Path): Promise<boolean> =>
    ((await trees.arrival({ path, revision: youngest }))?.revision ?? Infinity) <= since;

  let ownTree: Path | undefined;
  for (const { path, action, kind } of changes) {
    if (ownTree !== undefined && isWithin(path, ownTree)) continue;
    if (action === 'add' || action === 'replace') ownTree = path;

    const node = await trees.find({ path, revision: youngest });
    if (action === 'add') {
      if (!(await stayed(parentOf(path)))) throw outOfDate(parentOf(path), 'dir');
      if (node) throw outOfDate(path, node.kind);
    } else if (!node || changedIn(node) > since || !(await stayed(path))) {
      throw outOfDate(path, kind);
    }
  }
}

export function outOfDate(path: Path, kind?: NodeKind): SvnError {
  const noun = { file: 'File ', dir: 'Directory ', none: '' }[kind ?? 'none'];
  return new SvnError(ErrorCode.CommitOutOfDate, `${noun}'${path}' is out of date`);
}
