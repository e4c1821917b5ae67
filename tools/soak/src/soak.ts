import { setTimeout as sleep } from 'node:timers/promises';
import { passes, residentBytes, trendOf, type Sample } from './memory';
import { report } from './report';
import { SoakClient } from './soak-client';
import type { Tally } from './tally';
import { callApi, type Target } from './target';

export interface Load {
  readonly clients: number;
  readonly users: number;
  readonly repositories: number;
  readonly seconds: number;
}

export interface Run {
  readonly target: Target;
  readonly tally: Tally;
  readonly folder: string;
  readonly interrupted: AbortSignal;
}

const SAMPLE_MS = 5000;
const SAMPLES_PER_LINE = 12;
const CREATED_AT_ONCE = 8;

/** Puts the load on the target and prints what came of it. True if it ran to its end, without error or growth. */
export async function soak(load: Load, run: Run): Promise<boolean> {
  const { target, tally, folder, interrupted } = run;
  console.log('Creating the users and the repositories.');
  const users = await create(run, 'users', load.users, { password: target.password });
  const repositories = await create(run, 'repos', load.repositories);

  console.log(`Running ${load.clients} clients for ${load.seconds} s.`);
  const [start, over] = [performance.now(), new AbortController()];
  const timer = setTimeout(() => over.abort(), load.seconds * 1000);
  const until = AbortSignal.any([over.signal, interrupted]);
  const clients = Array.from({ length: load.clients }, (_, number) => {
    const user = users[number % users.length] as string;
    return new SoakClient(target, { number, user, repositories, folder }, tally).work(until);
  });
  const [samples] = await Promise.all([sampleMemory(run, start, until), ...clients]);
  clearTimeout(timer);

  const trends = new Map([...samples].map(([name, each]) => [name, trendOf(each, load.seconds)]));
  console.log(`\n${report(tally, trends, (performance.now() - start) / 1000)}`);
  return tally.errorCount === 0 && [...trends.values()].every(passes) && !interrupted.aborted;
}

async function create(
  { target, interrupted }: Run,
  kind: string,
  count: number,
  fields = {},
): Promise<string[]> {
  const names = Array.from({ length: count }, (_, number) => `${kind}-${number}`);
  const left = names.values();
  const createSome = async (): Promise<void> => {
    for (const name of left) {
      interrupted.throwIfAborted();
      await callApi(target, 'admin', `/${kind}`, { name, ...fields });
    }
  };
  await Promise.all(Array.from({ length: CREATED_AT_ONCE }, createSome));
  return names;
}

/** It keeps its pace however slowly a busy server answers. */
async function sampleMemory(
  { target, tally }: Run,
  start: number,
  signal: AbortSignal,
): Promise<Map<string, Sample[]>> {
  const samples = new Map(target.processes.map(({ name }): [string, Sample[]] => [name, []]));
  const asked: Promise<unknown>[] = [];
  for (let count = 1; await sleep(SAMPLE_MS, true, { signal }).catch(() => false); count++) {
    const second = (performance.now() - start) / 1000;
    for (const { name, url } of target.processes) {
      asked.push(
        residentBytes(url).then(
          (bytes) => samples.get(name)?.push({ second, bytes }),
          (error: Error) => tally.fault(`${name} gave no metrics: ${error.message}`),
        ),
      );
    }
    if (count % SAMPLES_PER_LINE > 0) continue;
    const bytes = [...samples.values()].reduce((sum, each) => sum + (each.at(-1)?.bytes ?? 0), 0);
    console.log(
      `${tally.operationCount} operations, ${tally.errorCount} errors, ${Math.round(bytes / 2 ** 20)} MiB`,
    );
  }
  await Promise.all(asked);
  return samples;
}
