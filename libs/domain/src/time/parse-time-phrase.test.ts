import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SvnError } from '../errors';
import { MONTHS } from './calendar-words';
import { DayCounter } from './day-counter';
import { parseTimePhrase } from './parse-time-phrase';
import { TimeZone } from './time-zone';

const seeded = { seed: 4, numRuns: 200 };
/** A Wednesday. */
const NOW = '2024-03-13T15:20:10Z';

function shown(phrase: string, tz = 'UTC', now = NOW) {
  const zone = TimeZone.named(tz);
  const { from, to } = parseTimePhrase(phrase, { now: Date.parse(now) * 1000, zone });
  const ends = [from, to].map((time) => (time === undefined ? 'open' : zone.format(time)));
  return ends.join(' ').replaceAll('T00:00:00Z', '');
}

it.each([
  ['today', '2024-03-13 2024-03-14'],
  ['yesterday', '2024-03-12 2024-03-13'],
  ['the day before yesterday', '2024-03-11 2024-03-12'],
  ['last Wednesday', '2024-03-06 2024-03-07'],
  ['last tue', '2024-03-12 2024-03-13'],
  ['on Wednesday', '2024-03-13 2024-03-14'],
  ['this Friday', '2024-03-15 2024-03-16'],
  ['last week', '2024-03-04 2024-03-11'],
  ['this week', '2024-03-11 2024-03-18'],
  ['last month', '2024-02-01 2024-03-01'],
  ['last year', '2023-01-01 2024-01-01'],
  ['last March', '2023-03-01 2023-04-01'],
  ['3 days ago', '2024-03-10 2024-03-11'],
  ['two weeks ago', '2024-02-26 2024-03-04'],
  ['a month ago', '2024-02-01 2024-03-01'],
  ['in the last 7 days', '2024-03-07 2024-03-14'],
  ['past week', '2024-03-07 2024-03-14'],
  ['2 hours ago', '2024-03-13T13:20:10Z 2024-03-13T14:20:10Z'],
  ['last 30 minutes', '2024-03-13T14:50:10Z 2024-03-13T15:20:11Z'],
  ['March 2024', '2024-03-01 2024-04-01'],
  ['in 2023', '2023-01-01 2024-01-01'],
  ['2024-02', '2024-02-01 2024-03-01'],
  ['April', '2023-04-01 2023-05-01'],
  ['2024-03-06', '2024-03-06 2024-03-07'],
  [' 6  March 2024 ', '2024-03-06 2024-03-07'],
  ['Mar. 6th, 2024', '2024-03-06 2024-03-07'],
  ['the 25th of December', '2023-12-25 2023-12-26'],
  ['yesterday at 9:30', '2024-03-12T09:30:00Z 2024-03-12T09:31:00Z'],
  ['2024-03-06T14:30:05.123456+01:00', '2024-03-06T13:30:05Z 2024-03-06T13:30:06Z'],
  ['Monday to Thursday', '2024-03-04 2024-03-08'],
  ['Friday to Monday', '2024-03-08 2024-03-12'],
  ['last Monday to Thursday', '2024-03-11 2024-03-15'],
  ['from January to March 2023', '2023-01-01 2023-04-01'],
  ['between 2024-03-01 and yesterday', '2024-03-01 2024-03-13'],
  ['2024-03-01..2024-03-01', '2024-03-01 2024-03-02'],
  ['29 February to 1 March 2023', '2020-02-29 2023-03-02'],
  ['since Monday', '2024-03-11 open'],
  ['after Monday', '2024-03-12 open'],
  ['before Monday', 'open 2024-03-11'],
  ['up to Monday', 'open 2024-03-12'],
])('reads %j in any letter case', (phrase, interval) => {
  for (const text of [phrase, phrase.toUpperCase()]) expect(shown(text)).toBe(interval);
});

it.each([
  ['Europe/Berlin', '2024-03-31', '2024-03-31T00:00:00+01:00 2024-04-01T00:00:00+02:00'],
  ['america/new_york', '2024-11-03', '2024-11-03T00:00:00-04:00 2024-11-04T00:00:00-05:00'],
  ['America/Sao_Paulo', '2018-11-04', '2018-11-04T01:00:00-02:00 2018-11-05T00:00:00-02:00'],
  ['America/Havana', '2023-11-05', '2023-11-05T00:00:00-04:00 2023-11-06T00:00:00-05:00'],
  ['Pacific/Auckland', 'last Wednesday', '2024-03-13T00:00:00+13:00 2024-03-14T00:00:00+13:00'],
  ['UTC+5:30', 'today', '2024-03-13T00:00:00+05:30 2024-03-14T00:00:00+05:30'],
])('takes the whole day in %s for %s', (tz, phrase, interval) => {
  expect(shown(phrase, tz)).toBe(interval);
});

it.each([
  ['03/04/2024', /ambiguous.*3 April 2024 or 4 March 2024/],
  ['25.12.2024', /ambiguous.*Write 25 December 2024,/],
  ['since 3/4', /ambiguous/],
  ['2023-02-29', /February 2023 has no day 29/],
  ['31 April', /April has no day 31/],
  ['2024-13-01', /no month 13/],
  ['today 24:10', /not a time of day/],
  ['last week at 9:00', /more than one day/],
  ['today to yesterday', /runs backwards/],
  ['999999 years ago', /years 1000 to 9998/],
  ['Monday to blursday', /Cannot understand 'blursday'/],
  ['', /Cannot understand/],
  ['x'.repeat(201), /at most 200/],
])('names the problem with %j', (phrase, problem) => {
  let error: SvnError | undefined;
  try {
    shown(phrase);
  } catch (thrown) {
    error = thrown as SvnError;
  }
  expect(`${error?.message} ${error?.hint}`).toMatch(problem);
});

it.each(['Mars/Olympus', 'local', 'UTC+25', ''])('refuses the zone %j', (name) => {
  expect(() => TimeZone.named(name)).toThrow(`Unknown time zone '${name}'`);
});

describe('at any time in any zone', () => {
  const zones = [
    'UTC',
    'Europe/London',
    'America/Santiago',
    'America/Havana',
    'Asia/Kathmandu',
    'Asia/Beirut',
  ];
  const calendars = new Map(
    [...zones, 'Australia/Lord_Howe'].map((timeZone) => [
      timeZone,
      new Intl.DateTimeFormat('sv', { timeZone }),
    ]),
  );
  const anyZone = fc.constantFrom(...calendars.keys());
  const instant = fc.integer({ min: Date.UTC(2012, 0) / 1000, max: Date.UTC(2030, 0) / 1000 });
  const present = fc.record({ tz: anyZone, now: instant.map((seconds) => seconds * 1e6) });
  const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

  /** The platform's own calendar is the judge. Days are numbered from 1970. */
  const dayAt = (time: number, tz: string) =>
    Date.parse(calendars.get(tz)!.format(Math.floor(time / 1000))) / 864e5;
  const weekdayOf = (day: number) => (day + 4) % 7;

  /** The first and last day of a phrase, after checking that it holds all of both and nothing more. */
  function wholeDays(phrase: string, { tz, now }: { tz: string; now: number }) {
    const { from, to } = parseTimePhrase(phrase, { now, zone: TimeZone.named(tz) });
    const [first, last] = [dayAt(from!, tz), dayAt(to! - 1, tz)];
    expect([dayAt(from! - 1, tz), dayAt(to!, tz)]).toEqual([first - 1, last + 1]);
    return [first, last] as const;
  }

  it('counts days back on the calendar', () => {
    const property = fc.property(present, fc.nat(800), (at, count) => {
      const day = dayAt(at.now, at.tz) - count;
      expect(wholeDays(`${count} days ago`, at)).toEqual([day, day]);
    });
    fc.assert(property, seeded);
  });

  it("takes 'last' for the latest such day before today", () => {
    const property = fc.property(present, fc.nat(6), (at, weekday) => {
      const [first, last] = wholeDays(`last ${WEEKDAYS[weekday]}`, at);
      expect([last, weekdayOf(first)]).toEqual([first, weekday]);
      expect([1, 2, 3, 4, 5, 6, 7]).toContain(dayAt(at.now, at.tz) - first);
    });
    fc.assert(property, seeded);
  });

  it('ends a range of weekdays on the latest that has begun', () => {
    const property = fc.property(present, fc.nat(6), fc.nat(6), (at, a, b) => {
      const [first, last] = wholeDays(`${WEEKDAYS[a]} to ${WEEKDAYS[b]}`, at);
      expect([weekdayOf(first), last - first]).toEqual([a, (b - a + 7) % 7]);
      expect([0, 1, 2, 3, 4, 5, 6]).toContain(dayAt(at.now, at.tz) - last);
    });
    fc.assert(property, seeded);
  });

  it('reads every spelling of a date as that day', () => {
    const property = fc.property(present, instant, (at, seconds) => {
      const [date, day] = [new Date(seconds * 1000), Math.floor(seconds / 86400)];
      const [d, month, y] = [date.getUTCDate(), MONTHS[date.getUTCMonth()]!, date.getUTCFullYear()];
      for (const text of [
        date.toISOString().slice(0, 10),
        `${d} ${month} ${y}`,
        `${month.slice(0, 3)} ${d}, ${y}`,
      ]) {
        expect(wholeDays(text, at)).toEqual([day, day]);
      }
    });
    fc.assert(property, seeded);
  });

  it.each([...calendars.keys()])('counts each hour of a year on its own day in %s', (tz) => {
    const [counter, expected] = [new DayCounter(TimeZone.named(tz)), new Map<string, number>()];
    for (let time = Date.UTC(2023, 0, 1, 0, 20); time < Date.UTC(2024, 0); time += 3600e3) {
      const date = calendars.get(tz)!.format(time);
      counter.add(time * 1000);
      expected.set(date, (expected.get(date) ?? 0) + 1);
    }
    expect(counter.days()).toEqual([...expected].map(([date, count]) => ({ date, count })));
  });

  it('gives any jumble of its words a forward interval or a message', () => {
    const words =
      'last this past since to and between ago at 0 3 31 2024 0001 9999 999999 days week years hours';
    const word = fc.constantFrom(...`${words} may feb monday now 9:30 2024-02-30 1/2 .. é`.split(' '));
    const property = fc.property(present, fc.array(word, { maxLength: 5 }), ({ tz, now }, jumble) => {
      try {
        const { from = -Infinity, to = Infinity } = parseTimePhrase(jumble.join(' '), {
          now,
          zone: TimeZone.named(tz),
        });
        return from < to;
      } catch (error) {
        return error instanceof SvnError;
      }
    });
    fc.assert(property, { ...seeded, numRuns: 3000 });
  });
});
