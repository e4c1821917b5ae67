import { SvnError } from '@trunkline/domain';

/** For a commit whose last step has been sent, and was neither confirmed nor refused. */
export function outcomeUnknown({ code, message }: SvnError): SvnError {
  return new SvnError(code, message, {
    hint: "The commit may have been made all the same: see 'tl log' before you repeat it.",
  });
}
