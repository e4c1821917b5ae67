import { countOf, monthOf, weekdayOf } from './calendar-words';
import { parseDate } from './parse-date';
import { periodAround, recurring, type CalendarUnit, type Period, type Recurrence } from './period';
import type { WallTime } from './time-zone';

const UNIT = '(day|week|month|year)s?';
const AGO = new RegExp(`^(\\w{1,6}) ${UNIT} ago$`);
const THIS_OR_LAST = /^(this|last) (\w+)$/;
const RECENT = new RegExp(`^(?:(?:last|past) (\\w{1,6})|past) ${UNIT}$`);

/** Whole days, from lower-case text with single spaces. `undefined` if it is none of the known forms. */
export function parsePeriod(text: string, now: WallTime): Period | Recurrence | undefined {
  if (text === 'today') return unitsAgo(0, 'day', now);
  if (text === 'yesterday') return unitsAgo(1, 'day', now);
  if (text === 'day before yesterday') return unitsAgo(2, 'day', now);
  return ago(text, now) ?? recent(text, now) ?? thisOrLast(text, now) ?? weekday(text) ?? parseDate(text);
}

function unitsAgo(count: number, unit: CalendarUnit, now: WallTime): Period {
  return periodAround(now.minus({ [unit]: count }), unit);
}

function ago(text: string, now: WallTime): Period | undefined {
  const [, word = '', unit] = AGO.exec(text) ?? [];
  const count = countOf(word);
  return count === undefined ? undefined : unitsAgo(count, unit as CalendarUnit, now);
}

/** `last 7 days` is today and the six days before it. */
function recent(text: string, now: WallTime): Period | undefined {
  const [, word = '1', unit] = RECENT.exec(text) ?? [];
  const count = countOf(word);
  if (!unit || !count) return undefined;
  const { end } = periodAround(now, 'day');
  return { start: end.minus({ [unit]: count }), end };
}

function thisOrLast(text: string, now: WallTime): Period | undefined {
  const [, which, name = ''] = THIS_OR_LAST.exec(text) ?? [];
  if (name === 'week' || name === 'month' || name === 'year') {
    return unitsAgo(which === 'last' ? 1 : 0, name, now);
  }
  const month = monthOf(name) && (parseDate(name) as Recurrence);
  const recurrence = month || weekday(name);
  if (!recurrence) return undefined;
  return which === 'last'
    ? recurrence.latest(now.startOf(month ? 'month' : 'day').minus({ days: 1 }))
    : recurrence.next(now.startOf(month ? 'year' : 'week'));
}

function weekday(word: string): Recurrence | undefined {
  const number = weekdayOf(word);
  if (number === undefined) return undefined;
  return recurring('week', (time) => periodAround(time.startOf('week').plus({ days: number - 1 }), 'day'));
}
