import {
  changedIn,
  type PropChanges,
  type RepositoryId,
  type Revision,
  type TreeNode,
} from '@trunkline/domain';
import type { Sql } from '@trunkline/platform';

export interface Stamp {
  readonly author?: Buffer;
  readonly date?: Buffer;
}

const MAX_REMEMBERED = 20_000;

/** Who last changed each node, and when. These can be edited later, so they are kept for one request only. */
export class Stamps {
  private readonly known = new Map<Revision, Stamp>();

  constructor(
    private readonly sql: Sql,
    private readonly repository: RepositoryId,
    private readonly uuid: string,
  ) {}

  /** Makes {@link of} good for these nodes, until the next call. */
  async fetch(nodes: readonly TreeNode[]): Promise<void> {
    if (this.known.size > MAX_REMEMBERED) this.known.clear();
    const revisions = [...new Set(nodes.map(changedIn))].filter((revision) => !this.known.has(revision));
    if (revisions.length === 0) return;
    const rows = await this.sql.query<{ revision: Revision; author: Buffer | null; date: Buffer | null }>(
      `SELECT stamp.* FROM unnest($2::int[]) wanted,
         LATERAL (SELECT revision, author, date FROM tree_stamps WHERE repository = $1 AND revision = wanted LIMIT 1) stamp`,
      [this.repository, revisions],
    );
    for (const { revision, author, date } of rows) {
      this.known.set(revision, { author: author ?? undefined, date: date ?? undefined });
    }
  }

  of(node: TreeNode): Stamp {
    return this.known.get(changedIn(node)) ?? {};
  }

  /** What a working copy records about a node. It travels with the node's properties. */
  entryProps(node: TreeNode): PropChanges {
    const { author = null, date = null } = this.of(node);
    return new Map([
      ['svn:entry:committed-rev', Buffer.from(String(changedIn(node)))],
      ['svn:entry:committed-date', date],
      ['svn:entry:last-author', author],
      ['svn:entry:uuid', Buffer.from(this.uuid)],
    ]);
  }
}
