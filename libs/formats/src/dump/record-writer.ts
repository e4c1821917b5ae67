import {
  applyPropChanges,
  NO_PROPS,
  parentOf,
  type AddNode,
  type ChangeProps,
  type OpenNode,
  type Path,
} from '@trunkline/domain';
import type { DumpOutput } from './dump-output';
import { encodeDeleteRecord, encodeNodeRecord, type NodeRecord } from './encode-record';

/** Turns the steps of nested edits into node records, holding each record back until its headers are known. */
export class RecordWriter {
  private pending?: NodeRecord;
  /** By folder. A deletion waits for its folder to close, as it may turn out to be half of a replacement. */
  private readonly deletions = new Map<Path, Set<Path>>();

  constructor(
    private readonly output: DumpOutput,
    private readonly allowsDeltas: boolean,
  ) {}

  open(node: OpenNode): void {
    this.flush();
    this.pending = { node, action: 'change' };
  }

  add(node: AddNode): void {
    this.flush();
    const replaces = this.deletions.get(parentOf(node.path))?.delete(node.path);
    if (node.copyFrom) {
      // Subversion writes a replacement by a copy as two records.
      if (replaces) this.output.write(encodeDeleteRecord(node.path));
      this.pending = { node, action: 'add' };
    } else {
      this.pending = {
        node,
        action: replaces ? 'replace' : 'add',
        props: { changes: NO_PROPS, isDelta: false },
      };
    }
  }

  delete(path: Path): void {
    this.flush();
    const folder = parentOf(path);
    this.deletions.set(folder, (this.deletions.get(folder) ?? new Set<Path>()).add(path));
  }

  changeProps({ path, changes, complete }: ChangeProps): void {
    const record = this.recordOf(path);
    const known = complete ? { changes: NO_PROPS, isDelta: false } : record.props;
    const isDelta = known?.isDelta ?? true;
    if (isDelta && !this.allowsDeltas)
      throw new Error(`A dump without deltas needs all properties of '${path}'`);
    const merged = new Map([...(known?.changes ?? []), ...changes]);
    record.props = { changes: isDelta ? merged : applyPropChanges(NO_PROPS, merged), isDelta };
  }

  /** Writes the node's record up to its text. The caller writes that, and then calls {@link endContent}. */
  beginText(text: NonNullable<NodeRecord['text']>): void {
    this.output.write(encodeNodeRecord({ ...this.recordOf(text.path), text }));
    this.pending = undefined;
  }

  endContent(): void {
    this.output.write('\n\n');
  }

  close(path: Path): void {
    this.flush();
    for (const deleted of this.deletions.get(path) ?? [])
      this.output.write(`${encodeDeleteRecord(deleted)}\n`);
    this.deletions.delete(path);
  }

  endRevision(): void {
    this.flush();
    for (const folder of this.deletions.keys()) this.close(folder);
  }

  private recordOf(path: Path): NodeRecord {
    if (this.pending?.node.path !== path)
      throw new Error(`A change to '${path}' comes too late for its dump record`);
    return this.pending;
  }

  private flush(): void {
    const record = this.pending;
    this.pending = undefined;
    if (!record || isOnlyOnTheWay(record)) return;
    this.output.write(encodeNodeRecord(record));
    if (record.props) this.endContent();
    else this.output.write('\n');
  }
}

/** A file that is opened and left as it was keeps its record: the log lists it as changed. */
function isOnlyOnTheWay({ node, props }: NodeRecord): boolean {
  return node.op === 'open' && node.kind !== 'file' && !props;
}
