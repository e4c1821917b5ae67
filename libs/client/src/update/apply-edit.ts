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

/** Applies a server's edit. Between any two of its steps the working copy is a true one of mixed revisions. */
export async function applyEdit(run: UpdateRun, edit: AsyncIterable<UpdateItem>): Promise<void> {
  const editor = new Editor(run);
  let isBetweenSteps = true;
  try {
    for await (const item of edit) {
      isBetweenSteps = false;
      const pending = editor.take(item);
      if (pending) await pending;
      isBetweenSteps = true;
      if (run.wc.queued >= BATCH && item.op === 'close') run.wc.flush();
    }
  } finally {
    // If the server or the network fails, what has arrived is kept.
    if (isBetweenSteps) run.wc.flush();
  }
}

class Editor {
  /** The innermost node that is open. */
  private visit: Visit | undefined;
  private hasRemovals = false;

  constructor(private readonly run: UpdateRun) {}

  take(item: UpdateItem): Promise<void> | void {
    const { visit } = this;
    switch (item.op) {
      case 'target-revision':
        return;
      case 'open':
        this.visit = this.enter(item.path, item.kind, false);
        return visit ? beginOpen(this.visit) : beginAnchor(this.visit);
      case 'add':
        // Whether something is in the way can only be seen once what was deleted has gone.
        if (this.hasRemovals) this.run.wc.flush();
        this.hasRemovals = false;
        beginAdd((this.visit = this.enter(item.path, item.kind, true)));
        return reportAddedFolder(this.visit);
      case 'delete':
        this.hasRemovals = true;
        return deleteBase(this.enter(item.path, undefined, false));
      case 'absent':
        return markUnreadable(this.enter(item.path, item.kind, false));
      case 'close':
        this.visit = visit?.parent;
        if (!visit || visit.skipped) return;
        return visit.kind === 'dir' ? endFolder(visit) : endFile(visit, item.checksums?.md5);
      default: {
        if (!visit || visit.skipped) return;
        const pending = visit.received.take(item);
        if (item.op === 'begin-text' || visit.received.propChanges.size > 0) visit.markEdited();
        return pending;
      }
    }
  }

  private enter(path: Path, kind: NodeKind | undefined, isAdded: boolean): Visit {
    const { visit, run } = this;
    const { anchor, target } = run.goal;
    const node = visit ? run.wc.childOf(visit.node, nameOf(path)) : anchor;
    if (visit && (visit.kind === 'file' || (!visit.parent && target !== anchor && target !== node))) {
      throw new SvnError(ErrorCode.MalformedData, `The server sent '${path}', which was not asked for`);
    }
    return new Visit(run, visit, node, kind ?? node.base?.kind ?? 'file', isAdded);
  }
}

function reportAddedFolder(visit: Visit): void {
  if (visit.kind !== 'dir' || visit.skipped || visit.isReported) return;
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
