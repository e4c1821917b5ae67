import { ErrorCode, SvnError } from '../errors';
import type { WallTime } from './time-zone';

export type CalendarUnit = 'day' | 'week' | 'month' | 'year';

/** A stretch of wall time. The end is not part of it. */
export interface Period {
  readonly start: WallTime;
  readonly end: WallTime;
}

/** A name that comes round again, such as `Monday` or `6 March`. */
export interface Recurrence {
  /** The latest that has begun by this time. */
  latest(by: WallTime): Period;
  /** The first that has not ended by this time. */
  next(after: WallTime): Period;
}

/** The whole unit in which this time lies. Weeks begin on Monday. */
export function periodAround(time: WallTime, unit: CalendarUnit | 'minute' | 'second'): Period {
  const start = time.startOf(unit);
  return { start, end: start.plus({ [unit]: 1 }) };
}

/** `within` gives its period in the week or year of some time, if there is one: most years have no 29 February. */
export function recurring(
  cycle: 'week' | 'year',
  within: (time: WallTime) => Period | undefined,
): Recurrence {
  const search = (time: WallTime, step: number, fits: (period: Period) => boolean): Period => {
    for (let cycles = 0; ; cycles += step) {
      const period = within(time.plus({ [cycle]: cycles }));
      if (period && fits(period)) return period;
    }
  };
  return {
    latest: (by) => search(by, -1, ({ start }) => start <= by),
    next: (after) => search(after, 1, ({ end }) => end > after),
  };
}

export function badTime(message: string, hint?: string): SvnError {
  return new SvnError(ErrorCode.BadDate, message, { hint });
}
