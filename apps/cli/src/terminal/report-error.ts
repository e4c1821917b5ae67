import { printable, ErrorCode, hasCode, SvnError } from '@trunkline/domain';
import { CommanderError } from 'commander';

const EXIT = { failed: 1, usage: 2, unavailable: 3, interrupted: 130 } as const;

/** Tells the user what went wrong, in one line and perhaps a hint, and returns the exit code. */
export function reportError(error: unknown): number {
  // Commander has already printed its message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage;
  if (error instanceof Error && error.name === 'ExitPromptError') return EXIT.interrupted;

  console.error(`trunkline: ${printable(error instanceof Error ? error.message : String(error))}`);
  if (error instanceof SvnError && error.hint) console.error(printable(error.hint));
  if (process.env.TRUNKLINE_DEBUG) console.error(error);
  return hasCode(error, ErrorCode.Unavailable, ErrorCode.ConnectionClosed) ? EXIT.unavailable : EXIT.failed;
}
