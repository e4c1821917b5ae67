import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { ErrorCode, hasCode, SvnError, type Edit } from '@trunkline/domain';
import type { CommitInfo, CommitRequest, Commits } from './commits';

/** Long enough for PostgreSQL or a lone replica to be started again. */
const ASK_FOR_MS = 20_000;
const ASK_EVERY_MS = 500;

const NOT_COMMITTED = 'Nothing was committed. Try again.';
const NOT_KNOWN = 'The commit may or may not have been made. Look at the log before you try again.';

/** For a commits service across the network: where a commit's reply is lost, finds out what became of it. */
export function settleLostCommits(commits: Commits, askForMs = ASK_FOR_MS): Commits {
  const commit = async (request: CommitRequest, edit: AsyncIterable<Edit>): Promise<CommitInfo> => {
    const attempt = randomUUID();
    let state = 'sending' as 'sending' | 'sent' | 'given up';
    async function* sending(): AsyncGenerator<Edit> {
      yield* edit;
      if (state === 'given up') throw new SvnError(ErrorCode.Cancelled, NOT_COMMITTED);
      state = 'sent';
    }
    try {
      return await commits.commit({ ...request, attempt }, sending());
    } catch (error) {
      if (!hasCode(error, ErrorCode.Unavailable)) throw error;
      if (state === 'sending') state = 'given up';
      // A service that never got the end of the edit cannot have committed it.
      const outcome = state === 'sent' ? await settle(commits, attempt, askForMs) : NOT_COMMITTED;
      if (typeof outcome !== 'string') return outcome;
      throw new SvnError(error.code, error.message, { hint: outcome, cause: error });
    }
  };
  return { ...commits, commit };
}

async function settle(commits: Commits, attempt: string, askForMs: number): Promise<CommitInfo | string> {
  for (const deadline = Date.now() + askForMs; ; await sleep(ASK_EVERY_MS)) {
    try {
      return (await commits.settle({ attempt })) ?? NOT_COMMITTED;
    } catch (error) {
      if (!hasCode(error, ErrorCode.Unavailable) || Date.now() >= deadline) return NOT_KNOWN;
    }
  }
}
