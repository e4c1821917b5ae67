import { patternKey, type AccessRules, type AccessSection } from '@trunkline/domain';
import { AUTHZ, authzError, isRuleSection } from './authz-dialect';
import { parseEntry } from './authz-entry';
import { parseRuleHeader } from './authz-header';
import { AuthzNames } from './authz-names';
import { lineMessage, parseIni, type IniOption, type IniSection } from './parse-ini';

/**
 * Reads and validates an authz file of up to `MAX_CONFIG_BYTES`. It may name a team as a group without defining it.
 * @throws SvnError `InvalidAccessRules`, naming the line and the cause.
 */
export function parseAuthz(text: string, isTeam: (name: string) => boolean = () => false): AccessRules {
  const ini = parseIni(text, AUTHZ);
  const names = new AuthzNames(optionsOf(ini, 'aliases'), optionsOf(ini, 'groups'), isTeam);
  const sections = ini.filter(({ name }) => isRuleSection(name)).map((section) => ruleOf(section, names));
  checkDistinct(sections);
  return { groups: names.groups, sections, warnings: trailingCommentsIn(ini) };
}

/** Subversion reads `dev = joe # new` as a user named `joe # new`. Dropping the comment would widen access. */
function trailingCommentsIn(ini: readonly IniSection[]): string[] {
  return ini
    .flatMap(({ options }) => options)
    .filter(({ value }) => /\s#/.test(value))
    .map(({ name, line }) =>
      lineMessage(
        AUTHZ,
        line,
        `the '#' in '${name}' is read as part of a user's name; a comment needs a line of its own`,
      ),
    );
}

function optionsOf(ini: readonly IniSection[], name: string): IniOption[] {
  const [first, second] = ini.filter((section) => section.name.trim() === name);
  if (first && second) throw authzError(second.line, `[${name}] already appears on line ${first.line}`);
  return first?.options ?? [];
}

function ruleOf({ name, line, options }: IniSection, names: AuthzNames): AccessSection {
  // A path may end in a space, so spaces are padding only in a header that also begins with one.
  const header = /^\s/.test(name) ? name.trim() : name;
  const target = parseRuleHeader(header, line);
  const entries = options
    .map((option) => parseEntry(option, names))
    // Subversion ignores an entry for an empty group, even an inverted one.
    .filter(({ subject }) => subject.kind === 'token' || names.hasUsers(subject));
  return { header, line, ...target, entries };
}

function checkDistinct(sections: readonly AccessSection[]): void {
  const seen = new Map<string, AccessSection>();
  for (const section of sections) {
    const key = `${section.repository ?? ''}:${patternKey(section.pattern)}`;
    const earlier = seen.get(key);
    if (earlier) {
      const clash =
        earlier.header === section.header
          ? 'already appears'
          : `describes the same rule as [${earlier.header}]`;
      throw authzError(section.line, `[${section.header}] ${clash} on line ${earlier.line}`);
    }
    seen.set(key, section);
  }
}
