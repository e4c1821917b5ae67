import { ErrorCode, type Rights } from '@trunkline/domain';
import { lineError, type IniDialect } from './parse-ini';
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

  const usernameCase = general('force-username-case');
  const known: Omit<SvnserveConf, 'otherSettings'> = {
    anonAccess: rightsOf(general('anon-access') ?? 'read'),
    authAccess: rightsOf(general('auth-access') ?? 'write'),
    passwordDb: general('password-db'),
    authzDb: general('authz-db'),
    groupsDb: general('groups-db'),
    realm: general('realm'),
    forceUsernameCase: usernameCase === 'upper' || usernameCase === 'lower' ? usernameCase : undefined,
    useSasl: isOn(take('sasl', 'use-sasl')),
  };
  return { ...known, otherSettings: file.all().filter(({ line }) => !usedLines.has(line)) };
}

function rightsOf(word: string): Rights {
  return word === 'read' || word === 'write' ? word : 'none';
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
