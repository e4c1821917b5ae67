import { percentile } from './tally';

/** Caches fill and the heap finds its size in the first half of a run, so only growth after that counts. */
const TOLERATED_GROWTH = 1.1;
const PARTS = 6;
const MIN_SAMPLES_PER_PART = 6;

export interface MemoryTrend {
  /** The median of each sixth of the run. */
  readonly medians: readonly number[];
  /** `undefined` if the run was too short to tell. */
  readonly isLevel?: boolean;
}

/** A process's resident memory in bytes, as its metrics give it. */
export async function residentBytes(url: string): Promise<number> {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  const bytes = /^process_resident_memory_bytes (\d+)$/m.exec(metrics)?.[1];
  if (bytes === undefined) throw new Error(`${url}/metrics does not tell its memory`);
  return Number(bytes);
}

/** Memory is level if the last sixth needs at most a tenth more than the most that any of the first four did. */
export function trendOf(samples: readonly number[]): MemoryTrend {
  const edge = (part: number): number => Math.round((part * samples.length) / PARTS);
  const medians = Array.from({ length: PARTS }, (_, part) =>
    percentile(samples.slice(edge(part), edge(part + 1)), 0.5),
  );
  if (samples.length < PARTS * MIN_SAMPLES_PER_PART) return { medians };
  return {
    medians,
    isLevel: (medians.at(-1) as number) <= Math.max(...medians.slice(0, 4)) * TOLERATED_GROWTH,
  };
}
