import { lineError, parseIni, type IniDialect, type IniOption } from './parse-ini';

export interface Setting extends Readonly<IniOption> {
  /** In lower case. */
  readonly section: string;
}

const DEFAULTS = 'default';
const MAX_EXPANDED_LENGTH = 4096;
const MAX_NESTING = 64;

/**
 * A file as svnserve reads its settings and passwords. Names ignore ASCII case, and the last of equal names wins.
 * `[DEFAULT]` supplies what a section lacks. `%(name)s` in a value stands for that setting, if there is one.
 */
export class SettingsFile {
  private readonly sections = new Map<string, Map<string, IniOption>>();
  private readonly expansions = new Map<IniOption, string>();

  constructor(
    text: string,
    private readonly dialect: IniDialect,
  ) {
    for (const { name, options } of parseIni(text, dialect)) {
      const key = foldCase(name.trim());
      for (const option of options) {
        const section = this.sections.get(key) ?? new Map<string, IniOption>();
        this.sections.set(key, section.set(foldCase(option.name), option));
      }
    }
  }

  /** `section` is in lower case. */
  get(section: string, name: string): Setting | undefined {
    const option = this.find(section, name);
    return option && this.settingOf(section, option);
  }

  /** What the sections other than `[DEFAULT]` hold themselves. */
  all(): Setting[] {
    return [...this.sections]
      .filter(([section]) => section !== DEFAULTS)
      .flatMap(([section, options]) =>
        [...options.values()].map((option) => this.settingOf(section, option)),
      );
  }

  private settingOf(section: string, option: IniOption): Setting {
    return { ...option, section, value: this.expand(section, option, []) };
  }

  /** A section without settings of its own does not exist for svnserve, and takes no defaults. */
  private find(section: string, name: string): IniOption | undefined {
    const own = this.sections.get(section);
    return own && (own.get(foldCase(name)) ?? this.sections.get(DEFAULTS)?.get(foldCase(name)));
  }

  private expand(section: string, option: IniOption, callers: readonly IniOption[]): string {
    const known = this.expansions.get(option);
    if (known !== undefined) return known;
    const refuse = (cause: string): Error =>
      lineError(this.dialect, option.line, `the value of '${option.name}' ${cause}`);
    // svnserve makes such a value empty, which must not happen to a password unnoticed.
    if (callers.includes(option)) throw refuse('refers to itself through %(name)s');
    if (callers.length > MAX_NESTING) throw refuse(`is nested in more than ${MAX_NESTING} others`);

    let expanded = '';
    let copied = 0;
    for (const { name, start, end } of referencesIn(option.value)) {
      const target = this.find(section, name);
      if (!target) continue;
      expanded += option.value.slice(copied, start) + this.expand(section, target, [...callers, option]);
      copied = end;
      if (expanded.length > MAX_EXPANDED_LENGTH)
        throw refuse(`expands to over ${MAX_EXPANDED_LENGTH} characters`);
    }
    expanded += option.value.slice(copied);
    this.expansions.set(option, expanded);
    return expanded;
  }
}

function* referencesIn(value: string): Generator<{ name: string; start: number; end: number }> {
  for (let start = value.indexOf('%('); start >= 0;) {
    const close = value.indexOf(')s', start);
    if (close < 0) return;
    yield { name: value.slice(start + 2, close), start, end: close + 2 };
    start = value.indexOf('%(', close);
  }
}

export function foldCase(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
