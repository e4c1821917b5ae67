import type { Server } from '../servers/server';
import { compare, type Outcome } from './compare';
import type { Side } from './side';
import type { Figure, Work } from './work';

export interface TableOptions {
  readonly runs: number;
  /** Only the works with a name that matches. */
  readonly only: RegExp;
}

/** Prints a table in Markdown, a row at a time. Says whether every target was met. */
export async function printTable<Kind extends Server>(
  works: readonly Work<Kind>[],
  sides: Readonly<Record<string, Side<Kind>>>,
  { runs, only }: TableOptions,
): Promise<boolean> {
  const headings = [
    'Work',
    ...Object.keys(sides),
    'Ratio',
    'Target',
    'Server CPU',
    'Client CPU',
    'After a restart',
  ];
  printRow(headings);
  printRow(headings.map((_, column) => (column === 0 ? '---' : '--:')));
  const met: boolean[] = [];
  for (const work of works) {
    const { time, bytes } = work;
    if (![time, bytes].some((figure) => figure && only.test(figure.name))) continue;
    const outcomes = await compare(work, Object.values(sides), runs);
    const both = (key: keyof Outcome): number[] => outcomes.map((outcome) => outcome[key]);
    const details = [both('cpuMs'), both('clientCpuMs'), both('firstMs')].map((pair) =>
      pair.every(Boolean) ? pair.map(duration).join(' / ') : '',
    );
    if (time) met.push(printFigure(time, both('ms'), duration, details));
    if (bytes) met.push(printFigure(bytes, both('bytes'), size, ['', '', '']));
  }
  return met.every(Boolean);
}

function printFigure(
  { name, target }: Figure,
  pair: readonly number[],
  format: (value: number) => string,
  details: readonly string[],
): boolean {
  const ratio = (pair[0] ?? NaN) / (pair[1] ?? NaN);
  const isMet = ratio <= target;
  const shown = ratio.toFixed(ratio < 0.1 ? 3 : 2);
  printRow([name, ...pair.map(format), isMet ? shown : `**${shown}**`, `${target}`, ...details]);
  return isMet;
}

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function duration(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s` : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}

function size(bytes: number): string {
  return bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e3).toFixed(0)} kB`;
}
