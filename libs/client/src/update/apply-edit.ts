import { ErrorCode, nameOf, SvnError, type NodeKind, type Path } from '@trunkline/domain';
import type { UpdateItem } from '../access';
import { marker, setLayer } from '../working-copy/layering';
import { beginAdd, beginAnchor, beginOpen } from './begin-visit';
import { deleteBase } from './delete-base';
import { endFile, endFolder } from './end-visit';
import type { UpdateRun } from './update-run';
import { Visit } from './visit';

/** Steps on disk are recorded and taken this many at a time. */
const BATCH = 500;

/** Applies a server's edit. Between any two nodes the working copy is a true one of mixed revisions. */
export async function applyEdit(run: UpdateRun, edit: AsyncIterable<UpdateItem>): Promise<void> {
  const { wc, goal } = run;
  let visit: Visit | undefined;
  let hasRemovals = false;
  const enter = (path: Path, kind: NodeKind | undefined, isAdded: boolean): Visit => {
    const node = visit ? wc.childOf(visit.node, nameOf(path)) : goal.anchor;
    if (visit?.kind === 'file' || (visit && !visit.parent && ![node, goal.anchor].includes(goal.target))) {
      throw new SvnError(ErrorCode.MalformedData, `The server sent '${path}', which was not asked for`);
    }
    return new Visit(run, visit, node, kind ?? node.base?.kind ?? 'file', isAdded);
  };

  for await (const item of edit) {
    if (item.op === 'target-revision') continue;
    if (item.op === 'open') {
      visit = enter(item.path, item.kind, false);
      if (visit.parent) beginOpen(visit);
      else beginAnchor(visit);
    } else if (item.op === 'add') {
      // Whether something is in the way can only be seen once what was deleted has gone.
      if (hasRemovals) wc.flush();
      hasRemovals = false;
      beginAdd((visit = enter(item.path, item.kind, true)));
      reportAddedFolder(visit);
    } else if (item.op === 'delete') {
      deleteBase(enter(item.path, undefined, false));
      hasRemovals = true;
    } else if (item.op === 'absent') markUnreadable(enter(item.path, item.kind, false));
    else if (item.op === 'close') {
      if (visit?.skipped === false) {
        if (visit.kind === 'dir') endFolder(visit);
        else await endFile(visit, item.checksums?.md5);
      }
      visit = visit?.parent;
      if (wc.queued >= BATCH) wc.flush();
    } else if (visit?.skipped === false) {
      await visit.received.take(item);
      if (item.op === 'begin-text' || visit.received.propChanges.size > 0) visit.markEdited();
    }
  }
}

function reportAddedFolder(visit: Visit): void {
  if (visit.kind !== 'dir' || visit.skipped || visit.isReported || visit.existed === 'added') return;
  visit.run.report(
    visit.node,
    visit.shadowed ? { tree: 'added' } : { text: visit.existed ? 'existed' : 'added' },
  );
  visit.isReported = true;
}

function markUnreadable(visit: Visit): void {
  const { run, node, kind, path } = visit;
  if (visit.old) deleteBase(visit);
  if (visit.skipped) return;
  setLayer(
    run.wc,
    node,
    marker('unreadable', { level: 0, kind, origin: { path, revision: run.goal.revision } }),
  );
}
