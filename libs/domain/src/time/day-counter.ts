import type { Microseconds } from '../properties';
import type { TimeZone } from './time-zone';

const HOUR = 3600e6;
const DAY = 24 * HOUR;
/** No zone changes its clocks and changes them back within any of these. */
const STEADY_SPANS = [6 * DAY, DAY, HOUR];

/** Counts moments by calendar day. Asking a zone for its offset is slow, so that is done once for many moments. */
export class DayCounter {
  private readonly counts = new Map<number, number>();
  private readonly offsets = new Map<number, Microseconds>();

  constructor(private readonly zone: TimeZone) {}

  add(time: Microseconds): void {
    const day = Math.floor((time + this.offsetAt(time)) / DAY);
    this.counts.set(day, (this.counts.get(day) ?? 0) + 1);
  }

  /** In order, as `2024-03-06`. Days with nothing are left out. */
  days(): { date: string; count: number }[] {
    return [...this.counts]
      .sort(([a], [b]) => a - b)
      .map(([day, count]) => ({ date: new Date(day * (DAY / 1000)).toISOString().slice(0, -14), count }));
  }

  private offsetAt(time: Microseconds): Microseconds {
    for (const span of STEADY_SPANS) {
      const hour = Math.floor(time / span) * (span / HOUR);
      const offset = this.offsetAtHour(hour);
      if (offset === this.offsetAtHour(hour + span / HOUR)) return offset;
    }
    return this.zone.offsetAt(time);
  }

  private offsetAtHour(hour: number): Microseconds {
    let offset = this.offsets.get(hour);
    if (offset === undefined) this.offsets.set(hour, (offset = this.zone.offsetAt(hour * HOUR)));
    return offset;
  }
}
