import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Client } from '../client';
import { ClientErrorCode } from '../client-error-code';
import { LocalStatus } from '../status/local-status';
import { filesOfConflict } from '../working-copy/conflict';
import { isPresent } from '../working-copy/layer';
import { marker } from '../working-copy/layering';
import { diskStateOf, removeAll } from '../working-copy/local-changes';
import type { Node } from '../working-copy/node';
import type { WorkingCopy } from '../working-copy/working-copy';

export interface DeleteOptions {
  /** Also what has local changes, or is not versioned. */
  readonly force?: boolean;
  readonly keepsFiles?: boolean;
}

/** Schedules paths for deletion. If one is refused, none is deleted. */
export async function deletePaths(
  client: Client,
  files: readonly string[],
  options: DeleteOptions,
): Promise<void> {
  const targets = [];
  for (const file of files) {
    const { wc, path } = await client.workingCopies.locate(file);
    const node = wc.nodeAt(path);
    checkDeletable(wc, node);
    if (!node.visible && !wc.inspect(node))
      throw new SvnError(ClientErrorCode.BadFilename, `'${file}' does not exist`);
    if (!options.force && !options.keepsFiles) checkNothingIsLost(wc, node);
    targets.push({ wc, node });
  }
  for (const { wc, node } of targets) {
    const deleted = [...node.walk()].filter(({ present }) => present);
    const leftovers = node.visible ? filesOfConflict(node.conflict) : [];
    if (!options.keepsFiles) for (const path of [node.path, ...leftovers]) removeAll(wc, path);
    if (node.present) scheduleDeletion(wc, node);
    for (const { path } of deleted) client.notify({ action: 'deleted', file: wc.fileOf(path) });
  }
}

export function checkDeletable(wc: WorkingCopy, root: Node): void {
  const file = wc.fileOf(root.path);
  if (!root.parent)
    throw new SvnError(
      ErrorCode.UnsupportedFeature,
      `'${file}' is the root of a working copy and cannot be deleted`,
    );
  const hidden = [...root.walk()].find(({ top }) => top?.presence === 'unreadable');
  if (!hidden) return;
  throw new SvnError(
    ClientErrorCode.UnexpectedStatus,
    `Cannot delete '${file}' as '${wc.fileOf(hidden.path)}' is excluded by server`,
  );
}

/**
 * Hides a subtree, and forgets the operations inside it. A move out of it stays one, unless the subtree is itself
 * being moved, and so takes that along.
 */
export function scheduleDeletion(wc: WorkingCopy, root: Node, move?: { id?: string }): void {
  const { level } = root;
  for (const node of [...root.walk()]) {
    const kept = node.layers.filter((layer) => layer.level < level);
    const hiding = node.layers.find((layer) => layer.level >= level);
    const earlier = !move || hiding?.level === level ? hiding?.movedAway : undefined;
    const movedAway = (node === root ? move?.id : undefined) ?? earlier;
    const below = kept.at(-1);
    const deletion = isPresent(below)
      ? [{ ...marker('deleted', { level, kind: below.kind }), movedAway }]
      : [];
    wc.change(node, { layers: [...kept, ...deletion], editedProps: undefined, conflict: undefined });
  }
}

function checkNothingIsLost(wc: WorkingCopy, root: Node): void {
  const hint = 'Use --force to override this restriction (local modifications may be lost)';
  for (const { path, state, props } of new LocalStatus(wc).below(root, { all: true })) {
    const [file, node] = [wc.fileOf(path), wc.nodeAt(path)];
    if (state === 'obstructed') {
      throw new SvnError(
        ClientErrorCode.UnexpectedKind,
        `'${file}' is in the way of the resource actually under version control`,
        { hint },
      );
    }
    if (!node.visible && state !== 'deleted')
      throw new SvnError(ClientErrorCode.Unversioned, `'${file}' is not under version control`, { hint });
    if (state === 'deleted' && wc.inspect(node)?.isDirectory() === false) {
      throw new SvnError(
        ClientErrorCode.Unversioned,
        `'${file}' is already deleted, and what is there is not versioned`,
        { hint },
      );
    }
    if (state === 'deleted' || state === 'missing') continue;
    if (props || state === 'conflicted' || diskStateOf(wc, node) === 'modified') {
      throw new SvnError(
        ClientErrorCode.LocallyModified,
        `'${file}' has local modifications -- commit or revert them first`,
        { hint },
      );
    }
  }
}
