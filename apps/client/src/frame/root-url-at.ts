import { ClientErrorCode } from '@trunkline/client';
import { SvnError } from '@trunkline/domain';

/** What `^/` stands for at a local path: the root URL of its working copy's repository. */
export async function rootUrlAt(path: string): Promise<string> {
  throw new SvnError(ClientErrorCode.NotWorkingCopy, `'${path}' is not a working copy`);
}
