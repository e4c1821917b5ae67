import { ErrorCode, SvnError } from '../errors';
import type { Path } from '../paths';

const SCHEME = 'opaquelocktoken';
const MAX_TOKEN_LENGTH = 1024;

/** Why a lock cannot have the token that a `pre-lock` hook printed. `inUse` gives the path of each live token. */
export function chosenTokenRefusal(
  { path, token }: { path: Path; token?: string },
  inUse: ReadonlyMap<string, Path>,
): SvnError | undefined {
  if (token === undefined) return undefined;
  const refusal = (message: string): SvnError => new SvnError(ErrorCode.BadLockToken, message);
  if (token.length > MAX_TOKEN_LENGTH)
    return refusal(`A lock token may have at most ${MAX_TOKEN_LENGTH} characters`);
  if (!token.startsWith(`${SCHEME}:`))
    return refusal(`Lock token URI '${token}' has bad scheme; expected '${SCHEME}'`);
  const fault = token.search(/[^ -~]/);
  if (fault >= 0)
    return refusal(`Lock token '${token}' is not ASCII or is a control character at byte ${fault}`);
  return (inUse.get(token) ?? path) === path ? undefined : refusal(`Another lock has the token of '${path}'`);
}
