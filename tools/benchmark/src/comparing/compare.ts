import type { Server } from '../servers/server';
import { Timings } from '../timings';
import type { Side } from './side';
import type { Run, Work } from './work';

/** Medians, but for `firstMs`, which is of the first run after a restart, and the CPU times, which are means. */
export interface Outcome {
  readonly ms: number;
  readonly firstMs: number;
  readonly cpuMs: number;
  readonly clientCpuMs: number;
  readonly bytes: number;
}

interface Sample {
  readonly ms: number;
  readonly cpuMs: number;
  readonly clientCpuMs: number;
  readonly bytes: number;
}

/** Restarts both servers, and lets the sides take turns, with now one and now the other going first. */
export async function compare<Kind extends Server>(
  work: Work<Kind>,
  sides: readonly Side<Kind>[],
  runs: number,
): Promise<Outcome[]> {
  const turns: { side: Side<Kind>; ready: () => Run | Promise<Run>; samples: Sample[] }[] = [];
  for (const side of sides) turns.push({ side, ready: await work.prepare(side), samples: [] });
  for (const { server } of sides) await server.restart();
  for (let round = 0; round <= Math.ceil(runs * (work.repeats ?? 1)); round++) {
    for (const { side, ready, samples } of round % 2 ? turns.toReversed() : turns)
      samples.push(await sample(work, side, await ready()));
  }
  return turns.map(({ samples }) => outcomeOf(samples));
}

async function sample<Kind extends Server>(
  { bytes }: Work<Kind>,
  side: Side<Kind>,
  run: Run,
): Promise<Sample> {
  const { server } = side;
  const diskBefore = bytes ? await server.diskBytes() : 0;
  const [cpuBefore, clientBefore, start] = [server.cpuSeconds(), side.cpuSeconds(), performance.now()];
  await run();
  const [ms, cpuMs] = [performance.now() - start, (server.cpuSeconds() - cpuBefore) * 1000];
  const clientCpuMs = (side.cpuSeconds() - clientBefore) * 1000;
  return {
    ms,
    cpuMs,
    clientCpuMs,
    bytes: bytes ? (bytes.of?.(side) ?? (await server.diskBytes()) - diskBefore) : 0,
  };
}

function outcomeOf(samples: readonly Sample[]): Outcome {
  const warm = samples.length > 1 ? samples.slice(1) : samples;
  return {
    ms: new Timings(warm.map(({ ms }) => ms)).percentile(50),
    firstMs: samples[0]?.ms ?? NaN,
    cpuMs: warm.reduce((sum, { cpuMs }) => sum + cpuMs, 0) / warm.length,
    clientCpuMs: warm.reduce((sum, { clientCpuMs }) => sum + clientCpuMs, 0) / warm.length,
    bytes: new Timings(warm.map(({ bytes }) => bytes)).percentile(50),
  };
}
