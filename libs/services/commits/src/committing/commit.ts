import type { CommitInfo, CommitRequest } from '@trunkline/contracts';
import {
  checkLocks,
  checkProp,
  decideCommit,
  enforcedLocks,
  formatSvnDate,
  locksBearingOn,
  TreeDraft,
  type Change,
  type CommitState,
  type Edit,
  type Head,
  type Revision,
} from '@trunkline/domain';
import { now, type Platform, type Sql, type Staging } from '@trunkline/platform';
import { EditReceiver } from '../receiving/edit-receiver';
import { ClientEditCheck } from './client-edit-check';
import { recordAttempt } from './commit-attempts';

/** Once this much has been uploaded, locks are checked ahead of time: nobody should send a gigabyte to be refused. */
const EARLY_LOCK_CHECK_BYTES = 1024 * 1024;

/** A commit that has been received, and has not yet taken its turn. */
export interface Staged {
  readonly base: Revision;
  readonly changes: readonly Change[];
  readonly staging: Staging;
}

/** Receives an edit while other commits go on, makes its content durable, and only then takes its turn in the log. */
export async function commit(
  platform: Platform,
  request: CommitRequest,
  edits: AsyncIterable<Edit>,
  review?: (staged: Staged) => Promise<void>,
): Promise<CommitInfo> {
  const { repository, author } = request;
  for (const [name, value] of request.props) checkProp(name, value);
  const staging = platform.content.stage(repository, request.quota);
  try {
    const base = await platform.log.head(repository);
    const changes = await receive(platform, request, base, staging, edits);
    await staging.seal();
    if (review) await review({ base: base.revision, changes, staging });

    const proposed = { ...request, base: base.revision, changes };
    const { records, info } = await platform.decider.decide(repository, async (head) => {
      const state = await stateAt(platform, request, head, changes);
      const time = now();
      const decision = await decideCommit(state, proposed, time);
      const [{ revision }] = decision.events;
      const info = { revision, date: formatSvnDate(time), author, warnings: decision.warnings };
      const alongside = async (sql: Sql): Promise<void> => {
        if (request.attempt) await recordAttempt(sql, request.attempt, info);
        await staging.record(sql);
      };
      return { ...decision, info, alongside };
    });
    platform.trees.cache.setRevision(repository, info.revision, records);
    return info;
  } finally {
    await staging.dispose();
  }
}

async function receive(
  platform: Platform,
  request: CommitRequest,
  base: Head,
  staging: Staging,
  edits: AsyncIterable<Edit>,
): Promise<Change[]> {
  const draft = await TreeDraft.on(platform.trees.of(request.repository), base.revision);
  const client = new ClientEditCheck(draft, base.revision);
  const receiver = new EditReceiver(draft, base.revision, staging);
  let locksChecked = false;
  for await (const edit of edits) {
    await client.check(edit);
    await receiver.receive(edit);
    if (locksChecked || staging.size < EARLY_LOCK_CHECK_BYTES) continue;
    locksChecked = true;
    const coming = client.openedFiles.map((path): Change => ({ path, action: 'modify', kind: 'file' }));
    const changes = [...draft.changes(), ...coming];
    const state = await stateAt(platform, request, await platform.log.head(request.repository), changes);
    checkLocks(changes, { ...state, locks: await enforcedLocks(state) }, request);
  }
  receiver.finish();
  return draft.changes();
}

export async function stateAt(
  platform: Platform,
  { repository, lockTokens }: Pick<CommitRequest, 'repository' | 'lockTokens'>,
  head: Head,
  changes: readonly Change[],
): Promise<CommitState> {
  const locks = await platform.locks.select(repository, head, locksBearingOn(changes, lockTokens.keys()));
  const dead = [...lockTokens]
    .filter(([path, token]) => locks.get(path)?.token !== token)
    .map(([, token]) => token);
  const endings = await platform.locks.endings(repository, head, dead);
  return { youngest: head.revision, trees: platform.trees.of(repository), locks, endings };
}
