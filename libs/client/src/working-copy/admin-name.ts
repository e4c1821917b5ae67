import { SvnError } from '@trunkline/domain';
import { ClientErrorCode } from '../client-error-code';

/** The administrative area, at the root of a working copy. */
export const ADMIN_NAME = '.trunkline';

/** Characters that HFS+ leaves out when it compares names. */
const IGNORABLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** NTFS also drops dots and spaces at the end, reads on after a colon, and has short names. */
const ADMIN_SPELLINGS = /^(\.trunkline|trunkl~\d+)[. ]*(:.*)?$/is;
const NOT_A_NAME = process.platform === 'win32' ? /^[. ]*$|[/\\:\0]/ : /^\.{0,2}$|[/\0]/;

/** Whether some file system would take this name for the administrative area's. */
export function isAdminName(name: string): boolean {
  return ADMIN_SPELLINGS.test(name.replace(IGNORABLE, '').normalize('NFKC'));
}

/** Refuses a name that would lead out of its folder, or into an administrative area. */
export function checkName(name: string): void {
  if (NOT_A_NAME.test(name)) {
    throw new SvnError(ClientErrorCode.Obstructed, `'${name}' is not valid as a name in a working copy`);
  }
  if (isAdminName(name)) {
    throw new SvnError(
      ClientErrorCode.Obstructed,
      `'${name}' has the same name as the administrative directory`,
    );
  }
}
