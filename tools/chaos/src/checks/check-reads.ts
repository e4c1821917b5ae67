import type { ClientRecord, RepositoryState } from '../records';
import { landedCommits, toldBefore } from './timeline';

export function* checkReads(records: readonly ClientRecord[], state: RepositoryState): Iterable<string> {
  const landed = landedCommits(records, state);
  for (const read of records) {
    if (read.kind !== 'read') continue;
    const { client, revision, text } = read;
    const known = toldBefore(records, read.began);
    if (revision !== undefined && revision < known)
      yield `${client} read r${revision} after r${known} was known`;
    if (revision !== undefined && revision > state.youngest)
      yield `${client} read r${revision}, which is lost`;
    if (!text) continue;

    const versions = landed.filter(({ commit }) => text.path in commit.files);
    const seen = versions.findLast(({ commit }) => commit.files[text.path] === text.digest)?.logged.revision;
    const due = versions.findLast(({ logged }) => logged.revision <= known)?.logged.revision ?? 0;
    if (seen === undefined) yield `${client} read a text of ${text.path} that no revision has`;
    else if (seen < due) yield `${client} read ${text.path} as of r${seen} after r${due} had changed it`;
  }
}
