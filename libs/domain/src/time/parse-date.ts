import { DateTime } from 'luxon';
import { monthOf, MONTHS } from './calendar-words';
import { badTime, periodAround, recurring, type Period, type Recurrence } from './period';

const DAY = String.raw`(?:the )?(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const MONTH = String.raw`(?<month>[a-z]+)\.?`;
const YEAR = String.raw`(?: (?<year>\d{4}))?`;
const FORMS = [
  /^(?<year>\d{4})(?:[-/](?<month>\d\d?)(?:[-/](?<day>\d\d?))?)?$/,
  new RegExp(`^${DAY} (?:of )?${MONTH}${YEAR}$`),
  new RegExp(`^${MONTH}(?: ${DAY})?${YEAR}$`),
];
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)(?:[-/.](\d{4}|\d\d))?$/;
const A_LEAP_YEAR = 2000;

/** A year, a month or a day by its name, from lower-case text. Without a year, it recurs. */
export function parseDate(text: string): Period | Recurrence | undefined {
  refuseYearLast(text);
  const fields = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!fields) return undefined;
  const month = /^[a-z]/.test(fields.month ?? '') ? monthOf(fields.month!) : Number(fields.month ?? 1);
  if (month === undefined) return undefined;
  const unit = fields.day ? 'day' : fields.month ? 'month' : 'year';
  const inYear = (year: number): Period | undefined => {
    const date = DateTime.utc(year, month, Number(fields.day ?? 1));
    return date.isValid ? periodAround(date, unit) : undefined;
  };

  const period = inYear(Number(fields.year ?? A_LEAP_YEAR));
  if (period) return fields.year ? period : recurring('year', ({ year }) => inYear(year));
  const name = MONTHS[month - 1];
  const fault = name
    ? `${name}${fields.year ? ` ${fields.year}` : ''} has no day ${Number(fields.day)}`
    : `there is no month ${month}`;
  throw badTime(`'${text}' is not a date: ${fault}`);
}

/** Even where only one reading is a date: a form that works on some days and not on others would be a trap. */
function refuseYearLast(text: string): void {
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!first) return;
  const readings = [
    [first, second],
    [second, first],
  ].flatMap(([day, month]) => {
    const name = MONTHS[Number(month) - 1];
    return name ? `${Number(day)} ${name}${year?.length === 4 ? ` ${year}` : ''}` : [];
  });
  throw badTime(
    `'${text}' is ambiguous: some people write the day first, and some the month`,
    `Write ${[...new Set(readings)].join(' or ') || '6 March 2024'}, or put the year first, as in 2024-03-06.`,
  );
}
