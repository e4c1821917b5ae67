import type { Path, Revision } from '@trunkline/domain';
import { lineOfHistory, type HistoryPoint } from '../line-of-history';
import type { Reading } from '../reading';

export interface LogRange {
  readonly paths: readonly Path[];
  readonly oldest: Revision;
  readonly youngest: Revision;
  readonly stopOnCopy: boolean;
}

export interface LogStep {
  readonly revision: Revision;
  /** Where each line of history stands just before this revision. Merges are looked for there. */
  readonly paths: readonly Path[];
}

export type LogSteps = AsyncIterable<LogStep> | Iterable<LogStep>;

/** The revisions in which any of several lines of history has a point, youngest first. */
export async function* logSteps(reading: Reading, range: LogRange): AsyncGenerator<LogStep> {
  const lines: { rest: AsyncGenerator<HistoryPoint>; next?: HistoryPoint; path: Path }[] = [];
  const advance = async (line: (typeof lines)[number]): Promise<void> => {
    const step = await line.rest.next();
    line.path = line.next?.cameFrom ?? line.path;
    line.next = step.done ? undefined : step.value;
  };
  for (const path of range.paths) {
    lines.push({ rest: lineOfHistory(reading, { path, revision: range.youngest }, range), path });
  }
  for (const line of lines) await advance(line);

  for (;;) {
    const revision = lines.reduce((latest, { next }) => Math.max(latest, next?.revision ?? -1), -1);
    if (revision < 0) return;
    for (const line of lines) if (line.next?.revision === revision) await advance(line);
    yield { revision, paths: lines.map(({ path }) => path) };
  }
}
