import { isDeepStrictEqual } from 'node:util';
import type { ClientRecord, RepositoryState } from '../records';
import { commitsAmong, landedCommits } from './timeline';

export function* checkCommits(records: readonly ClientRecord[], state: RepositoryState): Iterable<string> {
  const { log, youngest } = state;
  const numbers = new Set(log.map(({ revision }) => revision));
  for (let revision = 1; revision <= youngest; revision++)
    if (!numbers.has(revision)) yield `the log has a gap at r${revision}`;

  const landed = landedCommits(records, state);
  const revisionOf = new Map<string, number>();
  const expectedFiles = new Map<string, string>();
  for (const { commit, logged } of landed) {
    const { id, files } = commit;
    if (revisionOf.has(id))
      yield `${id} was committed twice, as r${revisionOf.get(id)} and r${logged.revision}`;
    revisionOf.set(id, logged.revision);
    if (
      logged.author !== commit.client ||
      !isDeepStrictEqual(new Set(logged.paths), new Set(Object.keys(files)))
    )
      yield `r${logged.revision} is not what ${id} sent`;
    for (const [path, digest] of Object.entries(files)) expectedFiles.set(path, digest);
  }
  for (const { revision, message } of log)
    if (!revisionOf.has(message)) yield `r${revision} was made by no client`;

  for (const { id, outcome, revision, error } of commitsAmong(records)) {
    const found = revisionOf.get(id);
    if (outcome === 'done' && (found === undefined || found !== revision))
      yield `${id} was acknowledged as r${revision}, but ${found ? `is r${found}` : 'is lost'}`;
    if (found && (outcome === 'refused' || error?.includes('Nothing was committed')))
      yield `${id} is r${found}, though its client was told that it failed`;
  }

  for (const path of new Set([...expectedFiles.keys(), ...Object.keys(state.files)]))
    if (state.files[path] !== expectedFiles.get(path)) yield `${path} is not as it was last committed`;
}
