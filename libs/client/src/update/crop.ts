import { isDeeper, SvnError, ErrorCode, type Depth } from '@trunkline/domain';
import type { Client } from '../client';
import { ClientErrorCode } from '../client-error-code';
import { LocalStatus } from '../status/local-status';
import { isPresent } from '../working-copy/layer';
import { marker, setLayer } from '../working-copy/layering';
import { hasLocalEdits } from '../working-copy/local-changes';
import type { Node } from '../working-copy/node';
import { nodeNotFound } from '../working-copy/working-copies';
import type { WorkingCopy } from '../working-copy/working-copy';
import { removeBase } from './delete-base';

/** Makes a folder shallower. What the user has changed stays. */
export function crop(client: Client, wc: WorkingCopy, folder: Node, depth: Depth): void {
  const { base } = folder;
  if (base?.kind !== 'dir') return;
  if (isDeeper(base.depth ?? 'infinity', depth)) setLayer(wc, folder, { ...base, depth });
  for (const node of folder.sortedChildren()) {
    if (!node.base || (node.top !== node.base && !node.isDeleted)) continue;
    const wasThere = isPresent(node.base);
    if (isDeeper(node.base.kind === 'dir' ? 'immediates' : 'files', depth) && isExpendable(wc, node)) {
      removeBase(wc, node);
      if (wasThere) client.notify({ action: 'deleted', file: wc.fileOf(node.path) });
    } else if (wasThere) crop(client, wc, node, 'empty');
  }
}

/** Leaves a node out of the working copy until it is asked for by name. */
export function exclude(client: Client, wc: WorkingCopy, node: Node): void {
  const file = wc.fileOf(node.path);
  const refusal = (cause: string): SvnError =>
    new SvnError(ErrorCode.UnsupportedFeature, `Cannot exclude '${file}': ${cause}`);
  if (!node.parent) throw refusal('it is a working copy root');
  if (node.isSwitched) throw refusal('it is a switched path');
  checkCroppable(wc, node);
  if (hasLocalEdits(wc, node)) {
    throw new SvnError(
      ClientErrorCode.LocallyModified,
      `Cannot exclude '${file}': it has local modifications`,
      {
        hint: 'Commit or revert them first.',
      },
    );
  }
  const excluded = marker('excluded', node.base!);
  removeBase(wc, node);
  setLayer(wc, node, excluded);
  client.notify({ action: 'changed', file, text: 'deleted' });
}

function isExpendable(wc: WorkingCopy, node: Node): boolean {
  const statuses = node.visible ? new LocalStatus(wc).below(node, {}) : [];
  return statuses.every(
    ({ state, props }) => !props && ['normal', 'deleted', 'incomplete', 'external'].includes(state),
  );
}

export function checkCroppable(wc: WorkingCopy, node: Node): void {
  const file = wc.fileOf(node.path);
  if (!node.visible) throw nodeNotFound(file);
  if (node.top === node.base) return;
  const cause = `it is to be ${node.isDeleted ? 'deleted from' : 'added to'} the repository. Try commit instead`;
  throw new SvnError(ErrorCode.UnsupportedFeature, `Cannot crop '${file}': ${cause}`);
}
