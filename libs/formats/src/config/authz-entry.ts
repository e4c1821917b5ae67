import type { AccessEntry, Rights, Token } from '@trunkline/domain';
import { authzError } from './authz-dialect';
import type { AuthzNames } from './authz-names';
import type { IniOption } from './parse-ini';

/** Reads one `who = mode` line of a rule. */
export function parseEntry(option: IniOption, names: AuthzNames): AccessEntry {
  const { name, value, line } = option;
  const inverted = name.startsWith('~');
  const who = inverted ? name.slice(1) : name;
  if (who.startsWith('~')) throw authzError(line, `'${name}' has more than one '~'`);
  if (name === '~*') throw authzError(line, "'~*' can never match");
  const subject = /^[*$]/.test(who) ? tokenOf(who, line) : names.subjectOf(who, line);
  return { text: `${name} = ${value}`.trim(), line, subject, inverted, rights: rightsOf(option) };
}

function tokenOf(name: string, line: number): Token {
  if (name === '*' || name === '$anonymous' || name === '$authenticated') return { kind: 'token', name };
  throw authzError(line, `'${name}' is none of the tokens '*', '$anonymous' and '$authenticated'`);
}

function rightsOf({ name, value, line }: IniOption): Rights {
  if (/[^rw\s]/.test(value)) {
    const advice = value.includes('#') ? 'a comment needs a line of its own' : "use 'r', 'rw' or nothing";
    throw authzError(line, `the access mode '${value}' of '${name}' is not valid; ${advice}`);
  }
  if (value.includes('r')) return value.includes('w') ? 'write' : 'read';
  if (value.includes('w')) throw authzError(line, `'${name}' cannot have write-only access; use 'rw'`);
  return 'none';
}
