/** An error as plain data, for results that hold one and for crossing a process boundary. */
export interface Failure {
  readonly code: number;
  readonly message: string;
  readonly hint?: string;
}

/** The one error type that is meant for users. Each edge maps it once; any other error is a fault of ours. */
export class SvnError extends Error implements Failure {
  override readonly name = 'SvnError';
  /** What the user can do about it. */
  readonly hint?: string;

  constructor(
    readonly code: number,
    message: string,
    options: { hint?: string; cause?: unknown } = {},
  ) {
    super(message, { cause: options.cause });
    this.hint = options.hint;
  }

  static from({ code, message, hint }: Failure): SvnError {
    return new SvnError(code, message, { hint });
  }

  toFailure(): Failure {
    return { code: this.code, message: this.message, hint: this.hint };
  }
}

/** Whether `error` is an {@link SvnError} with one of these numbers. */
export function hasCode(error: unknown, ...codes: number[]): error is SvnError {
  return error instanceof SvnError && codes.includes(error.code);
}
