import type { HistoryFilter } from '@trunkline/contracts';
import {
  isWithin,
  parseSvnDate,
  pathBelow,
  PathQuery,
  visibleChanges,
  visibleRevisionProps,
  type Change,
  type Location,
  type PathAccess,
} from '@trunkline/domain';
import type { NaiveLog } from './random-log';

type Test = (change: Change, revision: number) => boolean;
type Stretch = { path: string; oldest: number; youngest: number };

/** Answers a search by reading every revision, as docs/history.md defines it. Highest revision first. */
export function naiveScan(log: NaiveLog, access: PathAccess, filter: HistoryFilter) {
  const { path, kinds, author, text, interval } = filter;
  const tests =
    path === undefined ? undefined : new NaivePaths(log, access, filter.follow ?? true).select(path);
  return log
    .flatMap((entry, revision) => {
      const { changes: visible, extent } = visibleChanges(entry.changes, access);
      const props = visibleRevisionProps(entry.props, extent);
      const [name, date, message] = ['author', 'date', 'log'].map((prop) =>
        props.get(`svn:${prop}`)?.toString(),
      );
      const time = parseSvnDate(date);
      const changes = visible
        .filter((change) => tests?.some((test) => test(change, revision)) ?? true)
        .filter((change) => kinds?.some((kind) => isOfKind(change, kind, visible)) ?? true);
      const passes = [
        revision > 0 && extent !== 'none',
        changes.length > 0 || (!tests && !kinds),
        author === undefined || name?.toLowerCase() === author.toLowerCase(),
        text?.split(' ').every((word) => message?.toLowerCase().includes(word.toLowerCase())) ?? true,
        !interval || (time! >= (interval.from ?? -Infinity) && time! < (interval.to ?? Infinity)),
      ];
      return passes.every(Boolean) ? [{ revision, author: name, time, message, changes }] : [];
    })
    .reverse();
}

function isOfKind({ path, action, copyFrom, content, props }: Change, kind: string, all: readonly Change[]) {
  const removesSource = (other: Change) =>
    other.path === copyFrom?.path && other.path !== path && ['delete', 'replace'].includes(other.action);
  return Boolean(
    { [action]: true, copy: copyFrom, rename: all.some(removesSource), text: content, props }[kind],
  );
}

class NaivePaths {
  constructor(
    private readonly log: NaiveLog,
    private readonly access: PathAccess,
    private readonly follow: boolean,
  ) {}

  select(typed: string): Test[] {
    const query = new PathQuery(typed);
    const existed =
      this.access.canRead(query.literal) && this.log.some(({ tree }) => tree.has(query.literal));
    if (existed || (query.isAnchored && !query.hasWildcards))
      return this.testsOf(this.stretchesOf(query.literal));

    const tests: Test[] = [];
    for (const { path: base, oldest, youngest } of this.stretchesOf(query.base)) {
      const covers = (path: string) => isWithin(path, base) && query.covers(pathBelow(base, path));
      const inside: Test = ({ path }, revision) => oldest <= revision && revision <= youngest && covers(path);
      tests.push(inside);
      this.log.forEach(({ changes }, revision) => {
        for (const change of visibleChanges(changes, this.access).changes) {
          if (!change.copyFrom || !inside(change, revision) || covers(change.copyFrom.path)) continue;
          if (query.matches(pathBelow(base, change.path)))
            tests.push(...this.testsOf(this.lineOf(change.copyFrom)));
        }
      });
    }
    const named = this.log.flatMap(({ changes }) =>
      changes.flatMap(({ path, copyFrom }) => [path, copyFrom?.path ?? path]),
    );
    const namesakes = [...new Set(named)].filter((path) => query.matches(path) && this.access.canRead(path));
    if (query.hasWildcards || namesakes.length > 10) return tests;
    return [...tests, ...namesakes.flatMap((path) => this.testsOf(this.stretchesOf(path)))];
  }

  /** The path through all time, and the line of history of each thing that was ever copied to it. */
  private stretchesOf(path: string): Stretch[] {
    const sources = this.access.canRead(path)
      ? this.log.flatMap(({ tree }) => tree.get(path)?.from ?? [])
      : [];
    return [
      { path, oldest: 0, youngest: Infinity },
      ...[...new Set(sources)].flatMap((from) => this.lineOf(from)),
    ];
  }

  private lineOf(at: Location | undefined): Stretch[] {
    if (!at || !this.follow || !this.access.canRead(at.path)) return [];
    const { since, from } = this.log[at.revision]!.tree.get(at.path)!;
    return [{ path: at.path, oldest: since, youngest: at.revision }, ...this.lineOf(from)];
  }

  private testsOf(stretches: Stretch[]): Test[] {
    return stretches.map(({ path, oldest, youngest }) => (change, revision) => {
      if (revision < oldest || revision > youngest) return false;
      if (isWithin(change.path, path)) return true;
      const { tree, changes } = this.log[revision]!;
      return (
        isWithin(path, change.path) &&
        change.action !== 'modify' &&
        this.access.canRead(path) &&
        (tree.has(path) || this.log[revision - 1]!.tree.has(path)) &&
        !changes.some((own) => own.path === path && own.action !== 'modify')
      );
    });
  }
}
