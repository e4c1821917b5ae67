import {
  locate,
  originOf,
  repositoryOf,
  resolveRevision,
  type Client,
  type RevisionSpec,
  type Source,
} from '@trunkline/client';
import type { Target } from '../frame/parse-target';

/** The node in the repository that a target names, followed from its peg to `revision`. */
export async function sourceOf(client: Client, target: Target, revision?: RevisionSpec): Promise<Source> {
  const local = target.kind === 'path' ? await client.workingCopies.versioned(target.path) : undefined;
  const origin = local && originOf(local.wc, local.node);
  const { repository, path } =
    local && origin
      ? { repository: await repositoryOf(client, local.wc), path: origin.path }
      : await client.open(target.kind === 'url' ? target.url : '');
  const peg = await resolveRevision(repository, target.peg ?? (origin ? 'BASE' : 'HEAD'), origin);
  const wanted = revision === undefined ? peg : await resolveRevision(repository, revision, origin);
  return { repository, ...(await locate(repository, { path, revision: peg }, wanted)) };
}
