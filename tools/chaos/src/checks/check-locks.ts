import type { ClientRecord, Period, RepositoryState } from '../records';
import { landedCommits, toldBefore } from './timeline';

/** A time in which a client certainly held a lock. */
interface Hold extends Period {
  readonly client: string;
  readonly path: string;
}

export function* checkLocks(records: readonly ClientRecord[], state: RepositoryState): Iterable<string> {
  const holds = holdsIn(records);
  const landed = landedCommits(records, state);
  for (const hold of holds) {
    const { client, path, began, ended } = hold;
    for (const other of holds) {
      if (other.path === path && other.client !== client && other.began >= began && other.began < ended)
        yield `${other.client} was granted ${path} while ${client} held it`;
    }
    const known = toldBefore(records, ended);
    for (const { commit, logged } of landed) {
      if (
        commit.client !== client &&
        path in commit.files &&
        commit.began > began &&
        logged.revision <= known
      )
        yield `r${logged.revision} by ${commit.client} passed ${client}'s lock on ${path}`;
    }
    for (const read of records) {
      if (read.kind !== 'read' || read.lock?.path !== path || read.began < began || read.ended > ended)
        continue;
      if (read.lock.owner !== client)
        yield `${read.client} was told that ${read.lock.owner ?? 'nobody'} held ${path} while ${client} did`;
    }
  }
}

/** From a lock's acknowledgement until its holder begins anything that might release it. */
function holdsIn(records: readonly ClientRecord[]): Hold[] {
  return records.flatMap((lock) => {
    if (lock.kind !== 'lock' || lock.outcome !== 'done') return [];
    const { client, path, ended: began } = lock;
    const mayRelease = (record: ClientRecord): boolean =>
      record.kind === 'commit' ? path in record.files : record.kind === 'unlock' && record.path === path;
    const release = records.find(
      (later) => later.client === client && later.began >= began && mayRelease(later),
    );
    return [{ client, path, began, ended: release?.began ?? Infinity }];
  });
}
