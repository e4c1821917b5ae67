import { ErrorCode, SvnError } from '../errors';

/** What a repository asks of every commit. Each is off by default. */
export interface CommitPolicies {
  /** A regular expression that must be found in the log message. */
  readonly messagePattern: string | null;
  readonly maxFileBytes: number | null;
  /** Patterns for files and folders that can be neither added nor changed. */
  readonly forbiddenPaths: string[];
  /** Patterns for the folders that hold tags. A tag can be made, and after that stays as it is. */
  readonly tagFolders: string[];
  /** Whether a new name may differ only in case from another in its folder. */
  readonly caseClashes: 'allow' | 'refuse';
}

export const NO_POLICIES: CommitPolicies = {
  messagePattern: null,
  maxFileBytes: null,
  forbiddenPaths: [],
  tagFolders: [],
  caseClashes: 'allow',
};

/** It has the number of a hook's refusal, so clients treat it as they did the script that the policy replaces. */
export function refusedBy(policy: keyof CommitPolicies, reason: string, hint: string): SvnError {
  return new SvnError(ErrorCode.HookFailure, `Blocked by the policy ${policy}: ${reason}`, { hint });
}
