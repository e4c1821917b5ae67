import { ErrorCode, type SvnError } from '@trunkline/domain';
import { lineError, type IniDialect } from './parse-ini';

export const AUTHZ: IniDialect = {
  title: 'the access rules',
  errorCode: ErrorCode.InvalidAccessRules,
  // A user's name may hold `=`, as in `CN=Harry`. An access mode may not.
  indentedOption: (section) => (isRuleSection(section) ? 'option' : 'continuation'),
};

export function isRuleSection(name: string): boolean {
  return !['groups', 'aliases'].includes(name.trim());
}

export function authzError(line: number, cause: string): SvnError {
  return lineError(AUTHZ, line, cause);
}
