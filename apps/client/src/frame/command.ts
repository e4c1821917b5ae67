import type { Invocation } from './invocation';
import type { OptionName } from './options';

/** What each file in `commands/` exports as `command`. */
export interface Command {
  /** Each form, after the command's name. */
  readonly usage: readonly string[];
  /** Besides the global ones. */
  readonly options: readonly OptionName[];
  /** To fail, it throws an `SvnError`. */
  run(invocation: Invocation): Promise<void>;
}
