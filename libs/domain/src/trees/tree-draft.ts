import { ErrorCode, SvnError } from '../errors';
import { EMPTY_CONTENT, type Change, type ContentRef } from '../events';
import {
  childOf,
  comparePaths,
  nameOf,
  parentOf,
  ROOT,
  segmentsOf,
  type Location,
  type NodeKind,
  type Path,
  type Revision,
} from '../paths';
import type { Props } from '../properties';
import type { TreeNode } from './records';
import type { TreeReader } from './tree-reader';

/** A node of a revision in the making. */
export interface DraftNode {
  readonly kind: NodeKind;
  /** The stored node that it starts from: the one that was here, or the source of its copy. */
  readonly base?: TreeNode;
  /** Set if this draft put it here. */
  readonly added?: { readonly copyFrom?: Location; readonly replacing?: TreeNode };
  props?: Props;
  content?: ContentRef;
  /** The children that the draft has touched. */
  readonly children: Map<string, DraftNode | Deletion>;
}

export interface Deletion {
  readonly deleted: TreeNode;
}

/** The next revision's tree while it is being edited. It holds only what differs from its base revision. */
export class TreeDraft {
  private constructor(
    readonly trees: TreeReader,
    readonly root: DraftNode,
  ) {}

  static async on(trees: TreeReader, base: Revision): Promise<TreeDraft> {
    return new TreeDraft(trees, unchanged(await trees.root(base)));
  }

  async find(path: Path): Promise<Readonly<DraftNode> | undefined> {
    let node: DraftNode | undefined = this.root;
    for (const name of segmentsOf(path)) node &&= await this.childOf(node, name);
    return node;
  }

  async get(path: Path): Promise<Readonly<DraftNode>> {
    return (await this.find(path)) ?? notFound(path);
  }

  async propsOf(node: Readonly<DraftNode>): Promise<Props> {
    return node.props ?? this.trees.props(node.base);
  }

  async add(path: Path, kind: NodeKind): Promise<void> {
    if (await this.find(path)) throw alreadyExists(path);
    await this.place(path, { kind, content: kind === 'file' ? EMPTY_CONTENT : undefined });
  }

  /** Replaces whatever is at the path. The source's size does not matter: only its top node is new. */
  async copy(path: Path, copyFrom: Location): Promise<void> {
    if (path === ROOT) throw alreadyExists(path);
    const base = await this.trees.get(copyFrom);
    await this.place(path, { kind: base.kind, base }, copyFrom);
  }

  async delete(path: Path): Promise<void> {
    if (path === ROOT) throw new SvnError(ErrorCode.RootDirectory, 'The root directory cannot be deleted');
    await this.get(path);
    const parent = await this.touch(parentOf(path));
    const deleted = await this.trees.child(parent.base, nameOf(path));
    if (deleted) parent.children.set(nameOf(path), { deleted });
    else parent.children.delete(nameOf(path));
  }

  async setProps(path: Path, props: Props): Promise<void> {
    (await this.touch(path)).props = props;
  }

  async setContent(path: Path, content: ContentRef): Promise<void> {
    const node = await this.touch(path);
    if (node.kind !== 'file') throw new SvnError(ErrorCode.NotFile, `'${path}' is not a file`);
    node.content = content;
  }

  /** The net effect of all edits so far, in depth-first order. */
  changes(): Change[] {
    const changes: Change[] = [];
    const visit = (path: Path, node: DraftNode | Deletion): void => {
      if ('deleted' in node) {
        changes.push({ path, action: 'delete', kind: node.deleted.kind });
        return;
      }
      const { kind, added, props, content } = node;
      if (added || props || content) {
        const action = added ? (added.replacing ? 'replace' : 'add') : 'modify';
        changes.push({ path, action, kind, copyFrom: added?.copyFrom, props, content });
      }
      for (const [name, child] of childrenInOrder(node)) visit(childOf(path, name), child);
    };
    visit(ROOT, this.root);
    return changes;
  }

  private async place(path: Path, node: Omit<DraftNode, 'children'>, copyFrom?: Location): Promise<void> {
    const parent = await this.touch(parentOf(path), path);
    if (parent.kind !== 'dir') {
      throw new SvnError(ErrorCode.NotDirectory, `'${parentOf(path)}' is not a directory`);
    }
    const replacing = await this.trees.child(parent.base, nameOf(path));
    parent.children.set(nameOf(path), { ...node, added: { copyFrom, replacing }, children: new Map() });
  }

  /** Makes the node and the folders above it part of the draft. */
  private async touch(path: Path, wanted: Path = path): Promise<DraftNode> {
    let node = this.root;
    for (const name of segmentsOf(path)) {
      const child = (await this.childOf(node, name)) ?? notFound(wanted);
      node.children.set(name, child);
      node = child;
    }
    return node;
  }

  private async childOf(parent: DraftNode, name: string): Promise<DraftNode | undefined> {
    const touched = parent.children.get(name);
    if (touched) return 'deleted' in touched ? undefined : touched;
    const stored = await this.trees.child(parent.base, name);
    return stored && unchanged(stored);
  }
}

export function childrenInOrder(node: DraftNode): [string, DraftNode | Deletion][] {
  return [...node.children].sort(([a], [b]) => comparePaths(a, b));
}

/** `undefined` for a folder. */
export function contentOf({ content, base }: Readonly<DraftNode>): ContentRef | undefined {
  return content ?? (base?.kind === 'file' ? base.content : undefined);
}

function unchanged(base: TreeNode): DraftNode {
  return { kind: base.kind, base, children: new Map() };
}

function notFound(path: Path): never {
  throw new SvnError(ErrorCode.NotFound, `File not found: path '${path}'`);
}

function alreadyExists(path: Path): SvnError {
  return new SvnError(ErrorCode.AlreadyExists, `File already exists: path '${path}'`);
}
