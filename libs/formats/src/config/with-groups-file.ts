import { AUTHZ, authzError } from './authz-dialect';
import { lineError, linesOf, parseIni, type IniDialect } from './parse-ini';

const GROUPS_FILE: IniDialect = { ...AUTHZ, title: 'the groups file' };

/**
 * One authz text that means what an authz file and svnserve's `groups-db` file mean together. The groups go last,
 * so the rules keep their line numbers. As in Subversion, only the groups file may define groups, and nothing else.
 */
export function withGroupsFile(authzText: string, groupsText: string): string {
  for (const [index, { name, line }] of parseIni(groupsText, GROUPS_FILE).entries()) {
    if (index > 0 || name.trim() !== 'groups') {
      throw lineError(GROUPS_FILE, line, `[${name}] is not valid here; the file holds one [groups] section`);
    }
  }
  const lines = linesOf(authzText);
  for (const { name, line, options } of parseIni(authzText, AUTHZ)) {
    if (name.trim() !== 'groups') continue;
    if (options[0])
      throw authzError(options[0].line, 'groups cannot be defined here as well as in a groups file');
    lines[line - 1] = '# [groups] is at the end of this file.';
  }
  return `${lines.join('\n').trimEnd()}\n\n${linesOf(groupsText).join('\n')}`;
}
