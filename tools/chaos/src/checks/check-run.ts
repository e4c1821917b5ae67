import type { Run } from '../records';
import { checkCommits } from './check-commits';
import { checkErrors } from './check-errors';
import { checkLocks } from './check-locks';
import { checkProgress } from './check-progress';
import { checkReads } from './check-reads';

export const GUARANTEES = {
  commits: 'Every acknowledged commit is present and whole, none twice, and the numbers have no gap',
  locks: "No commit passed another user's lock, and no file had two holders",
  reads: 'No client read a state older than one that any client had been told of',
  projections: 'The projections equal a fresh rebuild',
  errors: 'Every error was clear, and none came of Kafka or Redis',
  progress: 'The load made progress, and the cluster recovered',
} as const;

export type Guarantee = keyof typeof GUARANTEES;

/** For each guarantee, how the run broke it. */
export function checkRun(run: Run): Record<Guarantee, string[]> {
  const inEachRepository = (check: typeof checkCommits): string[] =>
    run.repositories.flatMap((state) => {
      const records = run.records.filter(({ repository }) => repository === state.name);
      return [...check(records, state)].map((breach) => `${state.name}: ${breach}`);
    });
  return {
    commits: inEachRepository(checkCommits),
    locks: inEachRepository(checkLocks),
    reads: inEachRepository(checkReads),
    projections: inEachRepository((_records, { damage }) => (damage === undefined ? [] : [damage])),
    errors: [...checkErrors(run)],
    progress: [...checkProgress(run)],
  };
}
