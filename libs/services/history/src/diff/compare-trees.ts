import type { CompareRequest, Differences } from '@trunkline/contracts';
import {
  childOf,
  comparePaths,
  diffProps,
  isSameContent,
  isWithin,
  joinPaths,
  resolveRevision,
  ROOT,
  type Children,
  type Location,
  type Path,
  type TreeNode,
} from '@trunkline/domain';
import { checkReadable } from '../browsing/check-readable';
import type { Reading } from '../reading';
import { differencePage, type Pair, type Side } from './difference-page';

/** Paths are compared by name, not by descent. A page's key is a path below the two tops. */
export async function compareTrees(reading: Reading, request: CompareRequest): Promise<Differences<Path>> {
  const [was, is] = await Promise.all(
    [request.from, request.to].map(async ({ path, revision }) => {
      checkReadable(reading, path);
      return reading.trees.find({ path, revision: resolveRevision(reading.head, revision) });
    }),
  );
  return differencePage(reading, new TreeComparison(reading, request).pairs(ROOT, was, is), request);
}

class TreeComparison {
  constructor(
    private readonly reading: Reading,
    private readonly request: CompareRequest,
  ) {}

  /** Subtrees that both sides share, and those of earlier pages, are not entered. */
  async *pairs(key: Path, was?: TreeNode, is?: TreeNode): AsyncGenerator<Pair<Path>> {
    const { from, to, after: cursor } = this.request;
    const isDone = cursor !== undefined && comparePaths(key, cursor) <= 0;
    if (isDone && !isWithin(cursor, key)) return;
    const [before, after] = [this.sideOf(from, key, was), this.sideOf(to, key, is)];
    const shown = after ?? before;
    if (!shown) return;

    if (!isDone && (await this.differ(before?.node, after?.node))) {
      const isReplaced = before && after && before.node.kind !== after.node.kind;
      const action = isReplaced ? 'replace' : !before ? 'add' : !after ? 'delete' : 'modify';
      yield { key, path: shown.path, action, kind: shown.node.kind, before, after };
    }
    const children = await this.children(before?.node, after?.node);
    for (const name of [...new Set([...children.before.keys(), ...children.after.keys()])].sort(
      comparePaths,
    )) {
      yield* this.pairs(childOf(key, name), children.before.get(name), children.after.get(name));
    }
  }

  /** What the reader may not read is not there. */
  private sideOf(top: Location, below: Path, node: TreeNode | undefined): Side | undefined {
    const path = joinPaths(top.path, below);
    return node && this.reading.access.canRead(path) ? { path, revision: top.revision, node } : undefined;
  }

  private async differ(was: TreeNode | undefined, is: TreeNode | undefined): Promise<boolean> {
    if (!was || !is || was.kind !== is.kind) return true;
    if (was.kind === 'file' && is.kind === 'file' && !isSameContent(was.content, is.content)) return true;
    const { trees } = this.reading;
    return was.props !== is.props && diffProps(await trees.props(was), await trees.props(is)).size > 0;
  }

  private async children(was?: TreeNode, is?: TreeNode): Promise<{ before: Children; after: Children }> {
    const { trees } = this.reading;
    if (was?.kind === 'dir' && is?.kind === 'dir') return trees.differingChildren(was, is);
    const allOf = async (node?: TreeNode): Promise<Children> =>
      node?.kind === 'dir' ? trees.children(node) : new Map();
    return { before: await allOf(was), after: await allOf(is) };
  }
}
