import { PATIENCE_MS, percentile } from './tally';

/** Caches fill and the heap finds its size in the first half of a run, so only growth after that counts. */
const TOLERATED_GROWTH = 1.1;
const PARTS = 6;
const MIN_SAMPLES_PER_PART = 3;
const MIN_SECONDS = 180;

export interface Sample {
  /** From the start of the run. */
  readonly second: number;
  readonly bytes: number;
}

export interface MemoryTrend {
  /** The median of each sixth of the run. */
  readonly medians: readonly number[];
  readonly verdict: 'level' | 'growing' | 'too few samples' | 'too short to tell';
}

/** A process's resident memory in bytes, as its metrics give it. */
export async function residentBytes(url: string): Promise<number> {
  const metrics = await (await fetch(`${url}/metrics`, { signal: AbortSignal.timeout(PATIENCE_MS) })).text();
  const bytes = /^process_resident_memory_bytes (\d+)$/m.exec(metrics)?.[1];
  if (bytes === undefined) throw new Error(`${url}/metrics does not tell its memory`);
  return Number(bytes);
}

/** Memory is level if the last sixth needs at most a tenth more than the most that any of the first four did. */
export function trendOf(samples: readonly Sample[], seconds: number): MemoryTrend {
  const parts = Array.from({ length: PARTS }, (_, part) =>
    samples.filter(({ second }) => Math.floor((second * PARTS) / seconds) === part).map(({ bytes }) => bytes),
  );
  const medians = parts.map((part) => percentile(part, 0.5));
  if (seconds < MIN_SECONDS) return { medians, verdict: 'too short to tell' };
  if (parts.some(({ length }) => length < MIN_SAMPLES_PER_PART))
    return { medians, verdict: 'too few samples' };
  const isLevel = (medians.at(-1) as number) <= Math.max(...medians.slice(0, 4)) * TOLERATED_GROWTH;
  return { medians, verdict: isLevel ? 'level' : 'growing' };
}

/** A run that is long enough must show level memory: it is not enough that it shows no growth. */
export function passes({ verdict }: MemoryTrend): boolean {
  return verdict === 'level' || verdict === 'too short to tell';
}
