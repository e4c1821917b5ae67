import { ErrorCode, type HookName } from '@trunkline/domain';
import { lineError, parseIni, type IniDialect, type IniOption } from './parse-ini';

export interface HookEnvironment {
  readonly variables: Readonly<Record<string, string>>;
  /** How long the script may run. */
  readonly timeoutSeconds?: number;
  /** How long a client waits to hear of a post- hook's failure. */
  readonly waitSeconds?: number;
}

type Section = ReadonlyMap<string, IniOption>;

const HOOKS_ENV: IniDialect = {
  title: 'hooks-env',
  errorCode: ErrorCode.MalformedFile,
  indentedOption: () => 'ambiguous',
};
const MAX_SECONDS = 86_400;
const MAX_EXPANSIONS = 1000;

/**
 * What Subversion's `hooks-env` gives one hook: its own section, or if it has none, `[default]`. Case matters.
 * Trunkline's two limits are the exception: a section that lacks one takes it from `[default]`.
 */
export function parseHooksEnv(text: string, hook: HookName): HookEnvironment {
  const sections = parseIni(text, HOOKS_ENV);
  const section = (wanted: string): Section =>
    new Map(
      sections.flatMap(({ name, options }) =>
        name === wanted ? options.map((each) => [each.name, each]) : [],
      ),
    );
  const [own, common] = [section(hook), section('default')];
  const chosen = own.size > 0 ? own : common;
  const known = new Map([...section('DEFAULT'), ...chosen]);
  const limit = (name: string, least: number): number | undefined =>
    secondsOf(own.get(name) ?? common.get(name), least);
  return {
    variables: Object.fromEntries([...chosen].map(([name, option]) => [name, expand(option, known)])),
    timeoutSeconds: limit('TRUNKLINE_HOOK_TIMEOUT', 0.1),
    waitSeconds: limit('TRUNKLINE_HOOK_WAIT', 0),
  };
}

/** `%(NAME)s` stands for another value, if there is one. */
function expand({ name, value, line }: IniOption, known: Section): string {
  let count = 0;
  const expanded = (text: string): string =>
    text.replace(/%\(([^)]*)\)s/g, (written, other: string) => {
      if (++count > MAX_EXPANSIONS) throw lineError(HOOKS_ENV, line, `the value of ${name} refers to itself`);
      const option = known.get(other);
      return option ? expanded(option.value) : written;
    });
  return expanded(value);
}

function secondsOf(option: IniOption | undefined, least: number): number | undefined {
  if (!option) return undefined;
  const seconds = /^\d+(\.\d+)?$/.test(option.value) ? Number(option.value) : NaN;
  if (seconds >= least && seconds <= MAX_SECONDS) return seconds;
  const cause = `${option.name} must be a number of seconds from ${least} to ${MAX_SECONDS}`;
  throw lineError(HOOKS_ENV, option.line, cause);
}
