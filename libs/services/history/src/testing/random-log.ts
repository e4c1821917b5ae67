import {
  childOf,
  comparePaths,
  EMPTY_CONTENT,
  formatSvnDate,
  isWithin,
  joinPaths,
  pathBelow,
  type Change,
  type Location,
  type RepositoryEvent,
} from '@trunkline/domain';
import fc from 'fast-check';

export const NAMES = ['a', 'b', 'secret', 'x.c', 'y.c', '%_é'];
export const AUTHORS = ['harry', 'Harry', 'sally', 'nul\0'];
export const WORDS = [
  'fix',
  'FIXED',
  '100%',
  '100x',
  'a_b',
  'axb',
  'c:\\d',
  'Ошибка',
  '修复',
  'nul\0byte',
  'zaaa',
];
export const DAY = 86_400e6;
export const FIRST_DAY = Date.UTC(2024, 2, 25) * 1000;

export interface Placed {
  kind: 'file' | 'dir';
  /** When it came to this path, and from where. */
  since: number;
  from?: Location;
}

/** Every revision with its properties as they are in the end, and a full copy of its tree. */
export type NaiveLog = { props: Map<string, Buffer>; changes: Change[]; tree: Map<string, Placed> }[];

const step = fc.record({
  act: fc.constantFrom('add', 'add', 'add', 'edit', 'edit', 'prop', 'copy', 'move', 'delete'),
  name: fc.constantFrom(...NAMES),
  where: fc.nat(),
  source: fc.nat(),
});
const someDate = fc.nat(40).map((quarters) => Buffer.from(formatSvnDate(FIRST_DAY + (quarters * DAY) / 4)));
const values = {
  'svn:author': fc.option(fc.constantFrom(...AUTHORS).map((name) => Buffer.from(name))),
  'svn:date': fc.option(fc.oneof({ arbitrary: someDate, weight: 9 }, fc.constant(Buffer.from('soon'))), {
    freq: 12,
  }),
  'svn:log': fc
    .subarray(WORDS)
    .map((words) => Buffer.concat([Buffer.from(words.join(' ')), Buffer.from([0xff])])),
};
const revision = fc.record({
  steps: fc.array(step, { maxLength: 4 }),
  props: fc.record(values),
  edit: fc.option(
    fc.record({ target: fc.nat(), name: fc.constantFrom(...Object.keys(values)), props: fc.record(values) }),
    { freq: 2 },
  ),
});

const pick = <Item>(items: Item[], index: number) => items[index % items.length]!;

/** A repository's events, with dates in any order and later edits of them, and the same history in naive form. */
export function randomLog(seed: number, numRuns: number) {
  const log: NaiveLog = [
    { props: new Map(), changes: [], tree: new Map([['/', { kind: 'dir', since: 0 }]]) },
  ];
  const events: RepositoryEvent[] = [
    { type: 'uuid-assigned', uuid: 'uuid' },
    { type: 'revision-committed', revision: 0, props: new Map(), changes: [] },
  ];
  for (const { steps, props: given, edit } of fc.sample(revision, { seed, numRuns, unbiased: true })) {
    const props = new Map(
      Object.entries(given).flatMap(([name, value]) => (value ? [[name, value as Buffer]] : [])),
    );
    const next = { props, changes: [] as Change[], tree: new Map(log.at(-1)!.tree) };
    for (const each of steps) take(each, next, log);
    next.changes.sort((a, b) => comparePaths(a.path, b.path));
    events.push({
      type: 'revision-committed',
      revision: log.length,
      props: new Map(props),
      changes: next.changes,
    });
    log.push(next);
    if (!edit) continue;
    const [target, value] = [
      1 + (edit.target % (log.length - 1)),
      edit.props[edit.name as keyof typeof values],
    ];
    events.push({ type: 'revision-prop-changed', revision: target, name: edit.name, value });
    if (value) log[target]!.props.set(edit.name, value);
    else log[target]!.props.delete(edit.name);
  }
  return { log, events };
}

/** A step is skipped if it would change a path a second time, or undo a change below it. */
function take(
  { act, name, where, source }: typeof step extends fc.Arbitrary<infer Step> ? Step : never,
  { tree, changes }: NaiveLog[number],
  log: NaiveLog,
) {
  const isFree = (top: string) => top !== '/' && !changes.some(({ path }) => isWithin(path, top));
  const erase = (top: string) => [...tree.keys()].forEach((path) => isWithin(path, top) && tree.delete(path));
  const remove = (path: string) => {
    changes.push({ path, action: 'delete', kind: tree.get(path)!.kind });
    erase(path);
  };
  const existing = pick([...tree.keys()], where);
  const folders = [...tree].filter(([path, { kind }]) => kind === 'dir' && path.split('/').length < 4);
  const path = childOf(pick(folders, where)[0], name);
  const action = tree.has(path) ? 'replace' : 'add';

  if (act === 'edit' || act === 'prop' || act === 'delete') {
    if (!isFree(existing)) return;
    const { kind } = tree.get(existing)!;
    const what = act === 'edit' && kind === 'file' ? { content: EMPTY_CONTENT } : { props: new Map() };
    if (act === 'delete') remove(existing);
    else changes.push({ path: existing, action: 'modify', kind, ...what });
  } else if (act === 'add' && isFree(path) && (action === 'add' || source % 4 === 0)) {
    const kind = name.endsWith('.c') ? 'file' : 'dir';
    erase(path);
    tree.set(path, { kind, since: log.length });
    changes.push({ path, action, kind });
  } else if (act !== 'add' && isFree(path)) {
    const revision = act === 'move' ? log.length - 1 : source % log.length;
    const old = log[revision]!.tree;
    const top = pick([...old.keys()], source >> 8);
    if (top === '/') return;
    if (act === 'move' && tree.has(top) && isFree(top) && !isWithin(path, top)) remove(top);
    if (!isFree(path)) return;
    erase(path);
    for (const [each, { kind }] of old) {
      const from = { path: each, revision };
      if (isWithin(each, top))
        tree.set(joinPaths(path, pathBelow(top, each)), { kind, since: log.length, from });
    }
    changes.push({ path, action, kind: old.get(top)!.kind, copyFrom: { path: top, revision } });
  }
}
