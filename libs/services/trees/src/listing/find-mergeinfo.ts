import type { MergeinfoRequest } from '@trunkline/contracts';
import { childOf, resolveRevision, type Path, type TreeNode } from '@trunkline/domain';
import { formatMergeinfo, mergeinfoAt, mergeinfoIn, type Mergeinfo } from '@trunkline/formats';
import type { Reading } from '../reading';

export async function findMergeinfo(
  { head, access, trees }: Reading,
  request: MergeinfoRequest,
): Promise<{ path: Path; mergeinfo: string }[]> {
  const revision = resolveRevision(head, request.revision);
  const found: { path: Path; mergeinfo: string }[] = [];
  const report = (path: Path, mergeinfo: Mergeinfo | undefined): void => {
    if (mergeinfo) found.push({ path, mergeinfo: formatMergeinfo(mergeinfo) });
  };
  const searchBelow = async (path: Path, node: TreeNode): Promise<void> => {
    if (node.kind === 'file' || node.mergeinfoCount === 0) return;
    for (const [name, child] of await trees.children(node)) {
      if (child.mergeinfoCount === 0 || !access.canRead(childOf(path, name))) continue;
      report(childOf(path, name), mergeinfoIn(await trees.props(child)));
      await searchBelow(childOf(path, name), child);
    }
  };

  for (const path of request.paths.filter((asked) => access.canRead(asked))) {
    report(path, await mergeinfoAt(trees, { path, revision }, request.inheritance));
    if (request.descendants) await searchBelow(path, await trees.get({ path, revision }));
  }
  return found;
}
