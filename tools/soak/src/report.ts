import type { MemoryTrend } from './memory';
import { percentile, type Tally } from './tally';

const SHOWN_ERRORS = 20;

/** Markdown tables, as the documentation has them. */
export function report(tally: Tally, trends: ReadonlyMap<string, MemoryTrend>, seconds: number): string {
  const operations = [...tally.durations].map(([name, durations]) => [
    name,
    durations.length,
    ...[0.5, 0.95, 1].map((share) => Math.round(percentile(durations, share))),
  ]);
  const memory = [...trends].map(([name, { medians, verdict }]) => [
    name,
    medians.map((bytes) => Math.round(bytes / 2 ** 20) || '?').join(', '),
    verdict,
  ]);
  const { operationCount, errorCount } = tally;
  return [
    table(['Operation', 'Count', 'Median, ms', '95th percentile', 'Slowest'], operations),
    table(['Process', 'Resident MiB, in each sixth of the run', 'Verdict'], memory),
    `${operationCount} operations in ${Math.round(seconds)} s, and ${errorCount} errors.`,
    ...[...tally.errors.values()]
      .slice(0, SHOWN_ERRORS)
      .map(({ first, count }) => `${count} like this: ${first}`),
  ].join('\n\n');
}

function table(head: readonly string[], rows: readonly (string | number)[][]): string {
  const widths = head.map((title, at) => Math.max(title.length, ...rows.map((row) => `${row[at]}`.length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, at) => `${cell}`.padEnd(widths[at] ?? 0)).join(' | ')} |`)
    .join('\n');
}
