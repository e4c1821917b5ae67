import { inheritedOf, urlAt, ClientErrorCode, type Client, type Source } from '@trunkline/client';
import { NO_PROPS, SvnError, type Depth, type Props } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import { depthOf } from '../frame/parse-depth';
import { revisionOf } from '../frame/parse-revision';
import type { PathTarget, Target } from '../frame/parse-target';
import { shownVia } from './shown-path';
import { sourceOf } from './source-of';

export interface ShownProps {
  /** A path or a URL. */
  readonly name: string;
  readonly props: Props;
  /** Set for a folder above the target, which this names. */
  readonly inheritedBy?: string;
}

/** The versioned properties of a target, and of what lies below or above it if the options say so. */
export async function readProps(
  { options }: Invocation,
  client: Client,
  target: Target,
): Promise<ShownProps[]> {
  const revision = revisionOf(options);
  const how = { depth: depthOf(options) ?? 'empty', inherited: options['show-inherited-props'] === true };
  const wanted = revision ?? target.peg;
  if (target.kind === 'path' && (wanted ?? 'BASE') === 'BASE')
    return localProps(client, target, wanted === 'BASE', how);
  return remoteProps(await sourceOf(client, target, revision), how);
}

interface Reach {
  readonly depth: Depth;
  readonly inherited: boolean;
}

async function localProps(
  client: Client,
  target: PathTarget,
  isPristine: boolean,
  { depth, inherited }: Reach,
): Promise<ShownProps[]> {
  const { wc, path } = await client.workingCopies.locate(target.path);
  const root = wc.find(path);
  if (!root?.visible)
    throw new SvnError(ClientErrorCode.Unversioned, `'${target.path}' is not under version control`);
  const above = (inherited ? inheritedOf(root) : []).map(({ node, path: from, props }) => ({
    name: node ? wc.fileOf(node.path) : wc.urlOf(from),
    props,
    inheritedBy: target.shown,
  }));
  const own = [...root.walk(depth)].map((node) => ({
    name: shownVia(target, wc.fileOf(node.path)),
    props: isPristine ? (node.visible?.props ?? NO_PROPS) : node.props,
  }));
  return [...above, ...own];
}

async function remoteProps(
  { repository, path, revision }: Source,
  { depth, inherited }: Reach,
): Promise<ShownProps[]> {
  const url = (at: string): string => urlAt(repository.rootUrl, at);
  const kind = (await repository.stat(path, revision))?.kind;
  if (!kind)
    throw new SvnError(
      ClientErrorCode.EntryNotFound,
      `'${url(path)}' does not exist in revision ${revision}`,
    );
  const visit = async (at: string, own: typeof kind, reach: Depth): Promise<ShownProps[]> => {
    const { props } = await repository.node(at, revision, own);
    const entries = own === 'dir' && reach !== 'empty' ? await repository.entries(at, revision) : [];
    const wanted = entries.filter((entry) => reach !== 'files' || entry.kind === 'file');
    const below = await Promise.all(
      wanted.map((entry) => visit(entry.path, entry.kind, reach === 'infinity' ? reach : 'empty')),
    );
    return [{ name: url(at), props }, ...below.flat()];
  };
  const above = inherited ? await repository.inheritedProps(path, revision) : [];
  return [
    ...above.map((it) => ({ name: url(it.path), props: it.props, inheritedBy: url(path) })),
    ...(await visit(path, kind, depth)),
  ];
}
