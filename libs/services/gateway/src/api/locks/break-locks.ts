import { SvnError } from '@trunkline/domain';
import type { RepositorySession } from '../../session/repository-session';
import { statusOf } from '../problems/problem';
import type { BreakRequest, BreakResult } from './lock-schemas';

/** One result for each distinct path. If the caller was refused a lock and broke none, the whole request fails. */
export async function breakLocks(session: RepositorySession, request: BreakRequest): Promise<BreakResult[]> {
  const targets = [...new Set(request.paths)].map((path) => ({ path }));
  const outcomes = await session.unlock({ targets, force: true, reason: request.reason });
  const results = outcomes.map((outcome, index): BreakResult => {
    const { path } = targets[index]!;
    return 'lock' in outcome
      ? { path, broken: true, owner: outcome.lock.owner }
      : { path, broken: false, error: outcome.failure };
  });
  const refusal = results.find(({ error }) => error && statusOf(error.code) === 403)?.error;
  if (refusal && !results.some(({ broken }) => broken)) throw SvnError.from(refusal);
  return results;
}
