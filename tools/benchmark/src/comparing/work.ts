import type { Server } from '../servers/server';
import type { Side } from './side';

export interface Figure {
  readonly name: string;
  /** The most that the first side's figure may be, as a multiple of the second's. */
  readonly target: number;
}

export type Run = () => Promise<unknown>;

/** Something that both sides do in turn. */
export interface Work<Kind extends Server = Server> {
  readonly time?: Figure;
  /** What a run adds to the disk, unless `of` measures something else after it. */
  readonly bytes?: Figure & { readonly of?: (side: Side<Kind>) => number };
  /** How many runs follow the first, as a multiple of `--runs`. With 0, the first is the only one. */
  readonly repeats?: number;
  /** Makes what all runs need. It gives a function that readies one run, off the clock. */
  prepare(side: Side<Kind>): Promise<() => Run | Promise<Run>>;
}
