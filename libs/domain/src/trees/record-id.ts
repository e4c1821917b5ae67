import { ErrorCode, SvnError } from '../errors';
import type { Revision } from '../paths';

/**
 * Names a tree record by the revision that made it and its place among that revision's records.
 * Ids follow from the log alone, so whoever folds an event arrives at the same ones.
 */
export type RecordId = number;

const RECORDS_PER_REVISION = 2 ** 24;

export function recordId(revision: Revision, index: number): RecordId {
  if (index >= RECORDS_PER_REVISION) {
    throw new SvnError(ErrorCode.RequestTooLarge, `Revision ${revision} changes too many paths`);
  }
  return revision * RECORDS_PER_REVISION + index;
}

/** Every revision makes a new root, and it is the revision's first record. */
export function rootIdOf(revision: Revision): RecordId {
  return recordId(revision, 0);
}

export function revisionOf(id: RecordId): Revision {
  return Math.floor(id / RECORDS_PER_REVISION);
}

export function indexOf(id: RecordId): number {
  return id % RECORDS_PER_REVISION;
}
