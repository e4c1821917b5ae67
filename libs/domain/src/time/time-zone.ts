import { DateTime, FixedOffsetZone, IANAZone, type Zone } from 'luxon';
import { ErrorCode, SvnError } from '../errors';
import type { Microseconds } from '../properties';

/** What a wall clock and a calendar show. It is held in UTC, where every day has 24 hours and sums are plain. */
export type WallTime = DateTime;

const OFFSET = /^(?:utc|gmt)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i;

/** Turns moments into wall time and back. */
export class TimeZone {
  private constructor(
    readonly name: string,
    private readonly zone: Zone,
  ) {}

  /** A name from the IANA database, in any letter case, or a fixed offset such as `+05:30` or `UTC-8`. */
  static named(name: string): TimeZone {
    if (/^(utc|z)$/i.test(name)) return new TimeZone('UTC', FixedOffsetZone.utcInstance);
    const [, sign, hours, minutes = 0] = OFFSET.exec(name) ?? [];
    if (sign) {
      const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
      return new TimeZone(name, FixedOffsetZone.instance(offset));
    }
    // Luxon keeps each zone for good, under the name that it was given.
    if (IANAZone.isValidZone(name)) return new TimeZone(name, IANAZone.create(name.toLowerCase()));
    throw new SvnError(ErrorCode.BadDate, `Unknown time zone '${name}'`, {
      hint: 'Give a name such as Europe/Berlin, or an offset such as UTC+05:30.',
    });
  }

  /** How far the clocks are ahead of UTC at that moment. */
  offsetAt(time: Microseconds): Microseconds {
    return Math.round(this.zone.offset(Math.floor(time / 1000)) * 60) * 1e6;
  }

  wallTimeAt(time: Microseconds): WallTime {
    return DateTime.fromMillis(Math.floor((time + this.offsetAt(time)) / 1000), { zone: 'utc' });
  }

  /** The first moment at which the clocks show this. A time that they skip is read by the offset before the jump. */
  momentOf(wall: WallTime): Microseconds {
    const readings = wall.setZone(this.zone, { keepLocalTime: true }).getPossibleOffsets();
    return Math.min(...readings.map((reading) => Math.round(reading.toMillis()))) * 1000;
  }

  /** As `2024-03-06T00:00:00+01:00`. The odd offsets of local mean time cannot be written, so those are in UTC. */
  format(time: Microseconds): string {
    const zone = this.offsetAt(time) % 60e6 === 0 ? this.zone : 'utc';
    return DateTime.fromMillis(Math.floor(time / 1e6) * 1000, { zone }).toISO({
      suppressMilliseconds: true,
    })!;
  }
}
