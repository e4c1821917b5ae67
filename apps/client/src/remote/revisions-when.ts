import type { LogRequest, RepositoryAccess } from '@trunkline/client';
import {
  parseSvnDate,
  parseTimePhrase,
  PropName,
  TimeZone,
  type Interval,
  type Revision,
} from '@trunkline/domain';

/** What a phrase such as `last Wednesday` means here and now. */
export function intervalOf(phrase: string): Interval {
  const now = new Date();
  // A `TZ` that is no IANA name still gives an offset.
  const offset = /GMT[+-]\d{4}/.exec(now.toString())?.[0] ?? 'UTC';
  const name = Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  const zone = TimeZone.named(name && name !== 'Etc/Unknown' ? name : offset);
  return parseTimePhrase(phrase, { now: now.getTime() * 1000, zone });
}

/**
 * The revisions of a log that were made in the interval, in the log's order. Every date is looked at, as those of
 * an imported history may be out of order, and a server's search by date may then miss some.
 */
export async function revisionsWhen(
  repository: RepositoryAccess,
  request: LogRequest,
  interval: Interval,
): Promise<Revision[]> {
  const { paths, start, end, stopOnCopy, limit } = request;
  const { from = -Infinity, to = Infinity } = interval;
  const revisions: Revision[] = [];
  for await (const item of repository.log({ paths, start, end, stopOnCopy, propNames: [PropName.Date] })) {
    if (item === 'end-of-merged') continue;
    const time = parseSvnDate(item.props.get(PropName.Date)?.toString());
    if (time !== undefined && time >= from && time < to && revisions.push(item.revision) === limit) break;
  }
  return revisions;
}
