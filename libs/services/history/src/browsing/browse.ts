import type { Browsed, BrowsedNode } from '@trunkline/contracts';
import {
  changedIn,
  childOf,
  comparePaths,
  listEntries,
  type Location,
  type Path,
  type TreeNode,
} from '@trunkline/domain';
import type { Inquiry } from '../inquiry';
import { summarizeRevisions } from '../search/summarize-revisions';
import { checkReadable } from './check-readable';

/** Only the nodes of the page are loaded, however wide the folder. */
export async function browse(
  inquiry: Inquiry,
  { path, revision, after = '', limit }: Location & { after?: string; limit: number },
): Promise<Browsed> {
  const { trees, access } = inquiry;
  checkReadable(inquiry, path);
  const top = await trees.get({ path, revision });
  const page: Promise<[Path, TreeNode]>[] = [Promise.resolve([path, top])];
  for (const [name, id] of top.kind === 'dir' ? await listEntries(trees.records, top.entries) : []) {
    const child = childOf(path, name);
    if (comparePaths(name, after) <= 0 || !access.canRead(child)) continue;
    if (page.push(trees.node(id).then((node) => [child, node])) > limit) break;
  }

  const placed = await Promise.all(page);
  const summaries = await summarizeRevisions(
    inquiry,
    placed.map(([, node]) => changedIn(node)),
  );
  const [node, ...entries] = await Promise.all(
    placed.map(async ([path, node]): Promise<BrowsedNode> => ({
      path,
      kind: node.kind,
      size: node.kind === 'file' ? node.content.size : undefined,
      props: await trees.props(node),
      lastChange: summaries.get(changedIn(node))!,
    })),
  );
  return { node: node!, entries };
}
