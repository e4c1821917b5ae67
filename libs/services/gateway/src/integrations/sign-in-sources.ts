import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Source } from '../accounts';
import type { Directory } from '../directory/directory';

/** The outside sources of users that the operator has set up. */
export class SignInSources {
  constructor(private readonly directory?: Directory) {}

  get names(): Source[] {
    return ['local', ...(this.directory ? (['ldap'] as const) : [])];
  }

  /** Throws for a source through which nobody could sign in. */
  check(source: Source): void {
    if (!this.names.includes(source)) throw notSetUp(source);
  }

  requireDirectory(): Directory {
    if (this.directory) return this.directory;
    throw notSetUp('ldap');
  }
}

function notSetUp(source: Source): SvnError {
  return new SvnError(ErrorCode.DisabledFeature, `The source '${source}' is not set up on this server`);
}
