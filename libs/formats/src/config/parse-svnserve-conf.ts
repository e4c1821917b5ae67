import { ErrorCode, type Rights } from '@trunkline/domain';
import { lineError, lineMessage, type IniDialect } from './parse-ini';
import { foldCase, SettingsFile, type Setting } from './settings-file';

export interface SvnserveConf {
  readonly anonAccess: Rights;
  readonly authAccess: Rights;
  /** The three files are named as written: a path from the `conf` folder, an absolute one, or a URL. */
  readonly passwordDb?: string;
  readonly authzDb?: string;
  readonly groupsDb?: string;
  readonly realm?: string;
  /** The case that a user's name is put in before the access rules see it. */
  readonly forceUsernameCase?: 'upper' | 'lower';
  readonly useSasl: boolean;
  /** Whatever else the file sets, such as `hooks-env`. */
  readonly otherSettings: readonly Setting[];
  /** What svnserve accepts but was probably not meant, each with its line. */
  readonly warnings: readonly string[];
}

const SVNSERVE_CONF: IniDialect = {
  title: 'svnserve.conf',
  errorCode: ErrorCode.BadConfigValue,
  indentedOption: () => 'ambiguous',
};

/** Reads the file with svnserve's defaults, and its way with unknown words: an access level becomes `none`. */
export function parseSvnserveConf(text: string): SvnserveConf {
  const file = new SettingsFile(text, SVNSERVE_CONF);
  const usedLines = new Set<number>();
  const take = (section: string, name: string): Setting | undefined => {
    const setting = file.get(section, name);
    if (setting) usedLines.add(setting.line);
    return setting;
  };
  const general = (name: string): string | undefined => take('general', name)?.value;
  const warnings: string[] = [];
  const access = (name: string, fallback: Rights): Rights => {
    const setting = take('general', name);
    if (!setting) return fallback;
    const { value, line } = setting;
    if (value === 'none' || value === 'read' || value === 'write') return value;
    warnings.push(
      lineMessage(SVNSERVE_CONF, line, `'${value}' is not 'read' or 'write', so ${name} is 'none'`),
    );
    return 'none';
  };

  const usernameCase = general('force-username-case');
  const known: Omit<SvnserveConf, 'otherSettings'> = {
    anonAccess: access('anon-access', 'read'),
    authAccess: access('auth-access', 'write'),
    passwordDb: general('password-db'),
    authzDb: general('authz-db'),
    groupsDb: general('groups-db'),
    realm: general('realm'),
    forceUsernameCase: usernameCase === 'upper' || usernameCase === 'lower' ? usernameCase : undefined,
    useSasl: isOn(take('sasl', 'use-sasl')),
    warnings,
  };
  return { ...known, otherSettings: file.all().filter(({ line }) => !usedLines.has(line)) };
}

function isOn(setting: Setting | undefined): boolean {
  if (!setting) return false;
  const word = foldCase(setting.value);
  if (['true', 'yes', 'on', '1'].includes(word)) return true;
  if (['false', 'no', 'off', '0'].includes(word)) return false;
  throw lineError(
    SVNSERVE_CONF,
    setting.line,
    `'${setting.name}' must be true or false, not '${setting.value}'`,
  );
}
