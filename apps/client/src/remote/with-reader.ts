import { WorkingCopies, type Client } from '@trunkline/client';
import type { Invocation } from '../frame/invocation';

/** Runs a command that changes nothing, and that prints its own results. */
export function withReader<Result>(
  invocation: Invocation,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  return WorkingCopies.use('read', (workingCopies) =>
    work({ workingCopies, open: (url) => invocation.open(url), notify: () => undefined }),
  );
}
