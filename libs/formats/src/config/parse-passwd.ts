import { ErrorCode } from '@trunkline/domain';
import { lineError, type IniDialect } from './parse-ini';
import { SettingsFile } from './settings-file';

export interface PasswdEntry {
  readonly name: string;
  readonly password: string;
  readonly line: number;
}

const PASSWD: IniDialect = {
  title: 'the passwd file',
  errorCode: ErrorCode.MalformedFile,
  indentedOption: () => 'ambiguous',
};

/** The `[users]` of svnserve's password file. Names that differ only in case are one user, and the last wins. */
export function parsePasswd(text: string): PasswdEntry[] {
  const settings = new SettingsFile(text, PASSWD).all();
  const users = settings.filter(({ section }) => section === 'users');
  const [first] = settings;
  if (first && users.length === 0) {
    throw lineError(PASSWD, first.line, `users must stand under [users], not [${first.section}]`);
  }
  return users.map(({ name, value, line }) => {
    if (name === '') throw lineError(PASSWD, line, 'the user name is missing');
    return { name, password: value, line };
  });
}
