import {
  ancestorsOf,
  childOf,
  EMPTY_CONTENT,
  isWithin,
  joinPaths,
  pathBelow,
  type TreeDraft,
} from '@trunkline/domain';
import fc from 'fast-check';

export interface NaiveNode {
  kind: 'file' | 'dir';
  size?: number;
  mergeinfo?: string;
  changedIn: number;
  /** When it came to this path, and from where. */
  arrival: { revision: number; copyFrom?: { path: string; revision: number } };
}

export const randomStep = fc.record({
  act: fc.constantFrom('file', 'file', 'dir', 'dir', 'copy', 'copy', 'delete', 'text', 'prop', 'many'),
  where: fc.nat(),
  name: fc.constantFrom('a', 'A', 'a-', 'é'),
  source: fc.nat(),
  value: fc.nat(3),
});

type Step = typeof randomStep extends fc.Arbitrary<infer Value> ? Value : never;

const pick = <Item>(items: Item[], index: number) => items[index % items.length];

/** Every revision as a full copy of every path. It takes the same steps as a draft, to be compared with it. */
export class NaiveRepository {
  readonly revisions = [
    new Map<string, NaiveNode>([['/', { kind: 'dir', changedIn: 0, arrival: { revision: 0 } }]]),
  ];

  async commit(draft: TreeDraft, steps: Step[]) {
    const revision = this.revisions.length;
    const tree = structuredClone(this.revisions.at(-1)!);
    for (const step of steps) await this.take(step, tree, draft, revision);
    // Steps that cancel out change nothing, so the last changes follow from what the draft has left.
    for (const path of [
      '/',
      ...draft.changes().flatMap((change) => [...ancestorsOf(change.path), change.path]),
    ]) {
      const node = tree.get(path);
      if (node) node.changedIn = revision;
    }
    this.revisions.push(tree);
  }

  private async take(
    { act, where, name, source, value }: Step,
    tree: Map<string, NaiveNode>,
    draft: TreeDraft,
    revision: number,
  ) {
    const having = (kind: string) => [...tree].filter(([, node]) => node.kind === kind).map(([path]) => path);
    const fresh = childOf(pick(having('dir'), where)!, name);
    const existing = pick([...tree.keys()], where)!;
    const erase = (top: string) =>
      [...tree.keys()].filter((path) => isWithin(path, top)).forEach((path) => tree.delete(path));
    const create = async (path: string, kind: 'file' | 'dir') => {
      if (tree.has(path)) await draft.delete(path);
      erase(path);
      tree.set(path, {
        kind,
        size: kind === 'file' ? 0 : undefined,
        changedIn: revision,
        arrival: { revision },
      });
      await draft.add(path, kind);
    };

    if (act === 'file' || act === 'dir') {
      await create(fresh, act);
    } else if (act === 'many') {
      for (let i = 0; i < 25 * value; i++) await create(`${fresh}${i}`, 'file');
    } else if (act === 'copy') {
      const from = source % revision;
      const top = pick([...this.revisions[from]!.keys()], source >> 8)!;
      erase(fresh);
      for (const [path, node] of this.revisions[from]!) {
        const arrival = { revision, copyFrom: { path, revision: from } };
        if (isWithin(path, top)) tree.set(joinPaths(fresh, pathBelow(top, path)), { ...node, arrival });
      }
      await draft.copy(fresh, { path: top, revision: from });
    } else if (act === 'delete' && existing !== '/') {
      erase(existing);
      await draft.delete(existing);
    } else if (act === 'text' && tree.get(existing)!.kind === 'file') {
      tree.get(existing)!.size = value;
      await draft.setContent(existing, { ...EMPTY_CONTENT, size: value });
    } else if (act === 'prop') {
      const mergeinfo = value === 0 ? undefined : `/x:${value}`;
      tree.get(existing)!.mergeinfo = mergeinfo;
      await draft.setProps(existing, new Map(mergeinfo ? [['svn:mergeinfo', Buffer.from(mergeinfo)]] : []));
    }
  }
}
