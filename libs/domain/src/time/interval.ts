import type { Microseconds } from '../properties';

/** From one moment up to another, which is not part of it. Either end may be open. */
export interface Interval {
  readonly from?: Microseconds;
  readonly to?: Microseconds;
}
