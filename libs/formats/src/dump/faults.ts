import { ErrorCode, SvnError } from '@trunkline/domain';

const EXCERPT_LENGTH = 40;

export function malformed(message: string, hint?: string): SvnError {
  return new SvnError(ErrorCode.StreamMalformed, message, { hint });
}

export function truncated(): SvnError {
  return new SvnError(ErrorCode.IncompleteData, 'Premature end of content data in dumpstream', {
    hint: 'The dump is cut short. Check that it was written and copied to its end.',
  });
}

export function changedLineEnds(): SvnError {
  return malformed(
    "The dump's line ends were changed from LF to CRLF or CR, which damages the files in it",
    "A dump is binary. Make it again with 'svnadmin dump --file', and keep it from editors and text-mode transfers.",
  );
}

/** The start of some bad input, safe to print. */
export function excerpt(text: string): string {
  const shown = text.slice(0, EXCERPT_LENGTH).replace(/[^ -~]/g, '?');
  return `'${shown}${text.length > EXCERPT_LENGTH ? '...' : ''}'`;
}
