import type { RevisionSpec } from '@trunkline/client';
import type { Options } from './options';
import { usageError } from './usage-error';

/** `-r START` has no end. */
export interface RevisionRange {
  readonly start: RevisionSpec;
  readonly end?: RevisionSpec;
  /** It came from `-c N`, which is `N-1:N`, or from `-c -N`, which is `N:N-1`. */
  readonly isChange?: boolean;
}

const KEYWORDS = ['HEAD', 'BASE', 'COMMITTED', 'PREV'] as const;
const DAY = /^(\d{4})(?:-(\d\d?)-(\d\d?)|(\d\d)(\d\d))(?:[T ](.+))?$/;
const TIME = /^(\d\d?):?(\d\d)(?::?(\d\d)(?:[.,](\d{1,6})\d*)?)? ?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?)?$/;

/** `undefined` if the text names no revision. */
export function parseRevision(text: string): RevisionSpec | undefined {
  if (/^r*\d{1,15}$/.test(text)) return Number(text.replace(/^r+/, ''));
  if (/^\{.*\}$/.test(text)) return parseDate(text.slice(1, -1));
  return KEYWORDS.find((keyword) => keyword === text.toUpperCase());
}

/** Every `-r`, and then every `-c`. */
export function rangesOf({ revision = [], change = [] }: Options): RevisionRange[] {
  return [...revision.map(parseRange), ...change.flatMap((list) => list.split(/[,\s]+/).map(parseChange))];
}

/** For a command that takes one range at most. */
export function rangeOf(options: Options): RevisionRange | undefined {
  const [range, another] = rangesOf(options);
  if (another) {
    throw usageError("Multiple revision arguments encountered; can't specify -c twice, or both -c and -r");
  }
  return range;
}

/** For a command that takes one revision at most. */
export function revisionOf(options: Options): RevisionSpec | undefined {
  const range = rangeOf(options);
  if (range?.end !== undefined) throw usageError('A single revision is needed here, not a range');
  return range?.start;
}

function parseRange(text: string): RevisionRange {
  const [, first = '', second] = /^(\{.*?\}|[^:]*)(?::(.*))?$/.exec(text) ?? [];
  const start = parseRevision(first);
  const end = second === undefined ? undefined : parseRevision(second);
  if (start === undefined || (second !== undefined && end === undefined)) {
    throw usageError(`Syntax error in revision argument '${text}'`);
  }
  return { start, end };
}

function parseChange(text: string): RevisionRange {
  const [, minus, first, last = first] = /^(-)?r*(\d{1,15})(?:-r*(\d{1,15}))?$/.exec(text) ?? [];
  if (first === undefined) throw usageError(`Non-numeric change argument (${text}) given to -c`);
  if (minus && last !== first) throw usageError(`Negative number in range (${text}) not supported with -c`);
  const [from, to] = [Number(first), Number(last)];
  if (from === 0 || to === 0) throw usageError('There is no change 0');
  const reversed = minus || from > to;
  return { start: reversed ? from : from - 1, end: reversed ? to - 1 : to, isChange: true };
}

/** ISO 8601's forms. Without a zone the time is local; without a day it is today; without a time, midnight. */
function parseDate(text: string): RevisionSpec | undefined {
  const date = DAY.exec(text);
  const time = TIME.exec(date ? (date[6] ?? '00:00') : text.includes(':') ? text : '');
  if (!time) return undefined;
  const now = new Date();
  const [year, month, day] = date
    ? [Number(date[1]), Number(date[2] ?? date[4]) - 1, Number(date[3] ?? date[5])]
    : [now.getFullYear(), now.getMonth(), now.getDate()];
  const [, hours, minutes, seconds = '0', fraction = '', utc, sign, zoneHours, zoneMinutes = '0'] = time;
  const fields = [year, month, day, Number(hours), Number(minutes), Number(seconds)] as const;
  const isRealDay = new Date(Date.UTC(year, month, day)).getUTCMonth() === month;
  if (!isRealDay || fields[3] > 23 || fields[4] > 59 || fields[5] > 60) return undefined;
  const offset = sign ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000 : 0;
  const milliseconds = utc || sign ? Date.UTC(...fields) - offset : new Date(...fields).getTime();
  return { time: milliseconds * 1000 + Number(fraction.padEnd(6, '0')) };
}
