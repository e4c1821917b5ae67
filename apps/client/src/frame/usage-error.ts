import { ClientErrorCode } from '@trunkline/client';
import { SvnError } from '@trunkline/domain';

/** A mistake on the command line. */
export function usageError(message: string, code: number = ClientErrorCode.ArgumentParsing): SvnError {
  return new SvnError(code, message, { hint: "Try 'tl help' for more information" });
}

export function notEnoughArguments(): SvnError {
  return usageError('Not enough arguments provided', ClientErrorCode.InsufficientArguments);
}
