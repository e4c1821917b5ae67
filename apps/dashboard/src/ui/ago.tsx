import type { ReactNode } from 'react';
import { momentOf } from '../text/dates';
import { durationOf } from '../text/quantities';
import { useNow } from './use-now';

/** A time as its distance from now, with the time itself on hover. */
export function Ago({ time }: { time: string | null | undefined }): ReactNode {
  const distance = useNow((now) => {
    const seconds = (now - Date.parse(time ?? '')) / 1000;
    if (Number.isNaN(seconds)) return 'no date';
    if (Math.abs(seconds) < 60) return 'just now';
    return seconds > 0 ? `${durationOf(seconds)} ago` : `in ${durationOf(-seconds)}`;
  });
  if (!time) return distance;
  return (
    <time dateTime={time} title={momentOf(time)} style={{ whiteSpace: 'nowrap' }}>
      {distance}
    </time>
  );
}
