import { SvnError, type Location } from '@trunkline/domain';
import { ClientErrorCode } from '../client-error-code';
import type { WorkingRevisions } from '../revisions';
import type { Node } from './node';
import { WorkingCopies } from './working-copies';
import type { WorkingCopy } from './working-copy';

/** What a local path stands for in its repository. For a copy that is not yet committed, its source. */
export interface Origin extends Location, WorkingRevisions {
  readonly rootUrl: string;
  readonly url: string;
}

export function workingRevisionsOf({ visible }: Node): WorkingRevisions | undefined {
  return visible?.origin && { revision: visible.origin.revision, changedIn: visible.changed?.revision };
}

export function originOf(wc: WorkingCopy, node: Node): Origin {
  const layer = node.visible?.origin
    ? node.visible
    : node.layers.findLast(({ presence }) => presence === 'normal');
  const origin = layer?.origin;
  if (!origin)
    throw new SvnError(
      ClientErrorCode.BadRevision,
      `Path '${wc.fileOf(node.path)}' has no committed revision`,
    );
  return {
    ...origin,
    changedIn: layer.changed?.revision,
    rootUrl: wc.facts.rootUrl,
    url: wc.urlOf(origin.path),
  };
}

/** `file` is absolute. */
export function originAt(file: string): Promise<Origin> {
  return WorkingCopies.use('read', async (all) => {
    const { wc, node } = await all.versioned(file);
    return originOf(wc, node);
  });
}
