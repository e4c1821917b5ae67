import { SvnError } from '@trunkline/domain';

/** For a connection that is lost after the last step of a commit has been sent. */
export function outcomeUnknown({ code, message }: SvnError): SvnError {
  return new SvnError(code, message, {
    hint: "The commit may have been made all the same: see 'tl log' before you repeat it.",
  });
}
