import { ErrorCode, SvnError } from '../errors';
import type { Revision } from '../paths';

/** A place in a repository's stream: how many events have happened, and the youngest revision by then. */
export interface Mark {
  readonly position: number;
  readonly revision: Revision;
}

export const BEFORE_FIRST_EVENT: Mark = { position: 0, revision: -1 };

/** The end of a repository's stream. */
export interface Head extends Mark {
  readonly uuid: string;
}

/** The revision that a request means: the youngest, if it names none. */
export function resolveRevision(head: Pick<Mark, 'revision'>, revision: Revision | undefined): Revision {
  if (revision !== undefined && revision > head.revision) {
    throw new SvnError(ErrorCode.NoSuchRevision, `No such revision ${revision}`);
  }
  return revision ?? head.revision;
}
