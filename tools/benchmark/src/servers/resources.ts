import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const TICKS_PER_SECOND = 100;

/** The CPU time of these processes and all below them, ended ones included. It is read from Linux's `/proc`. */
export function cpuSecondsOf(roots: readonly (number | undefined)[]): number {
  const processes = readdirSync('/proc').flatMap((name) =>
    /^\d+$/.test(name) ? (statusOf(name) ?? []) : [],
  );
  const ticksOf = (id: number | undefined): number =>
    processes.reduce(
      (sum, each) => sum + (each.id === id ? each.ticks : each.parent === id ? ticksOf(each.id) : 0),
      0,
    );
  return roots.reduce<number>((sum, id) => sum + ticksOf(id), 0) / TICKS_PER_SECOND;
}

function statusOf(name: string): { id: number; parent: number; ticks: number } | undefined {
  try {
    const fields = readFileSync(`/proc/${name}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ')
      .map(Number);
    const ticks = fields.slice(11, 15).reduce((sum, part) => sum + part);
    return { id: Number(name), parent: fields[1] as number, ticks };
  } catch {
    // It has ended since the folder was listed.
    return undefined;
  }
}

export function peakMemoryOf(id: number | undefined): number {
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
}

/** The blocks that a folder takes, as `du` counts them, without PostgreSQL's write-ahead log. */
export function diskBytesOf(path: string): number {
  const status = lstatSync(path, { throwIfNoEntry: false });
  const names = status?.isDirectory() ? readdirSync(path).filter((name) => name !== 'pg_wal') : [];
  return names.reduce((sum, name) => sum + diskBytesOf(join(path, name)), (status?.blocks ?? 0) * 512);
}
