import {
  childOf,
  ErrorCode,
  ROOT,
  SvnError,
  type DeltaWindow,
  type NodeKind,
  type Path,
  type Revision,
} from '@trunkline/domain';
import { SvndiffParser } from '@trunkline/formats';
import type { UpdateItem } from '../repository-access';

interface OpenNode {
  readonly path: Path;
  readonly kind: NodeKind;
  text?: 'open' | 'sent';
}

/** Gathers the steps of an update as a protocol reads them, and refuses any that break the rules of a nested edit. */
export class UpdateBuilder {
  private items: UpdateItem[] = [];
  private readonly open: OpenNode[] = [];
  private stage: 'new' | 'targeted' | 'begun' = 'new';
  private delta: SvndiffParser | undefined;

  /** With a `target`, that is the only child of the anchor which may be touched. */
  constructor(private readonly target: string | undefined) {}

  /** The innermost open node. */
  get current(): OpenNode {
    return this.open.at(-1) ?? refuse('a step comes outside any folder');
  }

  /** The steps since the last call. */
  take(): UpdateItem[] {
    const { items } = this;
    this.items = [];
    return items;
  }

  targetRevision(revision: Revision): void {
    if (this.stage !== 'new') refuse('the revision is named twice');
    this.stage = 'targeted';
    this.items.push({ op: 'target-revision', revision });
  }

  openRoot(revision: Revision | undefined): void {
    if (this.stage !== 'targeted') refuse('the root is opened out of turn');
    this.stage = 'begun';
    this.open.push({ path: ROOT, kind: 'dir' });
    this.items.push({ op: 'open', path: ROOT, kind: 'dir', revision });
  }

  enter(op: 'open' | 'add', name: string, kind: NodeKind, revision?: Revision): void {
    const path = this.child(name);
    this.open.push({ path, kind });
    this.items.push(op === 'add' ? { op, path, kind } : { op, path, kind, revision });
  }

  delete(name: string, revision: Revision | undefined): void {
    this.items.push({ op: 'delete', path: this.child(name), revision });
  }

  absent(name: string, kind: NodeKind): void {
    this.items.push({ op: 'absent', path: this.child(name), kind });
  }

  prop(name: string, value: Buffer | null): void {
    const { path, text } = this.current;
    if (text === 'open') refuse('a property comes inside a text');
    const last = this.items.at(-1);
    if (last?.op === 'props' && last.path === path)
      (last.changes as Map<string, Buffer | null>).set(name, value);
    else this.items.push({ op: 'props', path, changes: new Map<string, Buffer | null>().set(name, value) });
  }

  beginText(baseMd5: string | undefined): void {
    const file = this.current;
    if (file.kind !== 'file' || file.text) refuse(`'${file.path}' cannot take a text here`);
    file.text = 'open';
    this.items.push({
      op: 'begin-text',
      path: file.path,
      baseChecksums: baseMd5 ? { md5: baseMd5 } : undefined,
    });
  }

  /** The next bytes of the text's svndiff. */
  svndiff(bytes: Buffer): void {
    for (const window of (this.delta ??= new SvndiffParser()).windows(bytes)) this.window(window);
  }

  window(window: DeltaWindow): void {
    this.items.push({ op: 'window', path: this.openText().path, window });
  }

  endText(): void {
    const file = this.openText();
    this.delta?.end();
    this.delta = undefined;
    file.text = 'sent';
    this.items.push({ op: 'end-text', path: file.path });
  }

  close(md5?: string): void {
    const { path, text } = this.current;
    if (text === 'open') refuse(`the text of '${path}' does not end`);
    this.open.pop();
    this.items.push({ op: 'close', path, checksums: md5 ? { md5 } : undefined });
  }

  end(): void {
    if (this.stage !== 'begun' || this.open.length > 0) refuse('the edit ends too soon');
  }

  private openText(): OpenNode {
    return this.current.text === 'open' ? this.current : refuse('a delta comes outside a text');
  }

  private child(name: string): Path {
    const { path, kind } = this.current;
    if (kind !== 'dir') refuse(`'${name}' is put inside a file`);
    if (path === ROOT && this.target && name !== this.target) refuse(`'${name}' was not asked for`);
    return childOf(path, checkedName(name));
  }
}

/** A name from a server, which must be that of one entry of a folder. */
export function checkedName(name: string): string {
  if (!/^\.{0,2}$|[/\0]/.test(name)) return name;
  throw new SvnError(ErrorCode.MalformedData, `The server sent the invalid name '${name}'`);
}

export function refuse(fault: string): never {
  throw new SvnError(ErrorCode.MalformedData, `The server sent an invalid edit: ${fault}`);
}
