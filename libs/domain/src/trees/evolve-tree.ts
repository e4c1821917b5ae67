import { EMPTY_CONTENT, type Change, type RevisionCommitted } from '../events';
import type { Revision } from '../paths';
import { PropName, type Props } from '../properties';
import { updateEntries, type EntryChange } from './entry-pages';
import { recordId, type RecordId } from './record-id';
import type { TreeNode, TreeRecord } from './records';
import { childrenInOrder, contentOf, TreeDraft, type DraftNode } from './tree-draft';
import type { TreeReader } from './tree-reader';

/**
 * The records that a revision adds to the trees before it, in the order of their ids.
 * The projection and every service that folds the log's tail use this one function, and so agree.
 */
export async function evolveTree(
  trees: TreeReader,
  { revision, changes }: Pick<RevisionCommitted, 'revision' | 'changes'>,
): Promise<TreeRecord[]> {
  const writer = new RecordWriter(trees, revision);
  if (revision === 0) {
    await writer.write({ kind: 'dir', children: new Map() });
  } else {
    const draft = await TreeDraft.on(trees, revision - 1);
    for (const change of changes) await apply(draft, change);
    await writer.write(draft.root);
  }
  return writer.records;
}

async function apply(
  draft: TreeDraft,
  { path, action, kind, copyFrom, props, content }: Change,
): Promise<void> {
  if (action === 'delete' || action === 'replace') await draft.delete(path);
  if (action === 'add' || action === 'replace') {
    await (copyFrom ? draft.copy(path, copyFrom) : draft.add(path, kind));
  }
  if (props) await draft.setProps(path, props);
  if (content) await draft.setContent(path, content);
}

class RecordWriter {
  readonly records: TreeRecord[] = [];

  constructor(
    private readonly trees: TreeReader,
    private readonly revision: Revision,
  ) {}

  async write(draft: DraftNode): Promise<TreeNode> {
    const { base, added } = draft;
    // A node takes its id before its children do, which makes the root the revision's first record.
    const index = this.records.length++;
    const id = recordId(this.revision, index);
    const lineage = base?.lineage ?? id;
    const birth = base && !added ? base.birth : { revision: this.revision, copyFrom: added?.copyFrom };
    const props = draft.props ? this.writeProps(draft.props) : base?.props;
    let mergeinfoCount = base?.mergeinfoCount ?? 0;
    if (draft.props) mergeinfoCount += ownMergeinfo(draft.props) - ownMergeinfo(await this.trees.props(base));
    if (draft.kind === 'file') {
      const content = contentOf(draft) ?? EMPTY_CONTENT;
      const textFrom = base?.kind === 'file' && !draft.content ? base.textFrom : id;
      return (this.records[index] = {
        kind: 'file',
        id,
        lineage,
        birth,
        props,
        mergeinfoCount,
        content,
        textFrom,
      });
    }

    const changes: EntryChange[] = [];
    for (const [name, child] of childrenInOrder(draft)) {
      const [before, after] =
        'deleted' in child
          ? [child.deleted, undefined]
          : [child.added ? child.added.replacing : child.base, await this.write(child)];
      mergeinfoCount += (after?.mergeinfoCount ?? 0) - (before?.mergeinfoCount ?? 0);
      changes.push([name, after?.id ?? null]);
    }
    const top = base?.kind === 'dir' ? base.entries : undefined;
    const entries = await updateEntries(this.trees.records, top, changes, (page) => this.append(page));
    return (this.records[index] = { kind: 'dir', id, lineage, birth, props, mergeinfoCount, entries });
  }

  private writeProps(props: Props): RecordId | undefined {
    return props.size === 0 ? undefined : this.append({ kind: 'props', props });
  }

  private append(record: TreeRecord): RecordId {
    return recordId(this.revision, this.records.push(record) - 1);
  }
}

function ownMergeinfo(props: Props): number {
  return props.has(PropName.Mergeinfo) ? 1 : 0;
}
