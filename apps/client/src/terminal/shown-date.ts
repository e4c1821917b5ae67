import { humanDate } from '@trunkline/client';
import { parseSvnDate } from '@trunkline/domain';

/** An `svn:date` in local time, as `svn` shows it. */
export function shownDate(date: string | undefined): string {
  const time = parseSvnDate(date);
  if (time !== undefined) return humanDate(new Date(Math.floor(time / 1000)));
  return date ? '(invalid date)' : '(no date)';
}
