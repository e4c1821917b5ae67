import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { ErrorCode, hasCode, SvnError, type Edit } from '@trunkline/domain';
import type { CommitInfo, Commits, ProposalAnswer, ProposalStep } from './commits';

/** Long enough for PostgreSQL or a lone replica to be started again. */
const ASK_FOR_MS = 20_000;
const ASK_EVERY_MS = 500;

const NOT_COMMITTED = 'Nothing was committed. Try again.';
const NOT_KNOWN = 'The commit may or may not have been made. Look at the log before you try again.';

/** For a commits service across the network: where a commit's reply is lost, finds out what became of it. */
export function settleLostCommits(commits: Commits, askForMs = ASK_FOR_MS): Commits {
  return {
    ...commits,

    commit(request, edit): Promise<CommitInfo> {
      const attempt = new Attempt(commits, askForMs);
      return commits
        .commit({ ...request, attempt: attempt.id }, attempt.send(edit))
        .catch((error: unknown) => attempt.recover(error));
    },

    async *propose(request, steps): AsyncGenerator<ProposalAnswer> {
      const attempt = new Attempt(commits, askForMs);
      try {
        yield* commits.propose({ ...request, attempt: attempt.id }, attempt.send(steps));
      } catch (error) {
        yield { committed: await attempt.recover(error) };
      }
    },
  };
}

class Attempt {
  readonly id = randomUUID();
  /** A service commits only on the end of an edit, or on the acceptance of a proposal. */
  private mayHaveCommitted = false;

  constructor(
    private readonly commits: Commits,
    private readonly askForMs: number,
  ) {}

  async *send<Step extends Edit | ProposalStep>(steps: AsyncIterable<Step>): AsyncGenerator<Step> {
    for await (const step of steps) {
      if (step.op === 'accept') this.mayHaveCommitted = true;
      yield step;
    }
    this.mayHaveCommitted = true;
  }

  /** Gives the reply that was lost, or throws the error with what is known of the commit. The call is over by now. */
  async recover(error: unknown): Promise<CommitInfo> {
    if (!hasCode(error, ErrorCode.Unavailable)) throw error;
    const outcome = this.mayHaveCommitted ? await this.settle() : NOT_COMMITTED;
    if (typeof outcome !== 'string') return outcome;
    throw new SvnError(error.code, error.message, { hint: outcome, cause: error });
  }

  private async settle(): Promise<CommitInfo | string> {
    for (const deadline = Date.now() + this.askForMs; ; await sleep(ASK_EVERY_MS)) {
      try {
        return (await this.commits.settle({ attempt: this.id })) ?? NOT_COMMITTED;
      } catch (error) {
        if (!hasCode(error, ErrorCode.Unavailable) || Date.now() >= deadline) return NOT_KNOWN;
      }
    }
  }
}
