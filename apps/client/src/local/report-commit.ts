import type { CommitInfo } from '@trunkline/client';
import type { Invocation } from '../frame/invocation';
import type { Reporter } from './reporter';

export function reportCommit({ output }: Invocation, reporter: Reporter, info: CommitInfo): void {
  reporter.say(`Committed revision ${info.revision}.`, { action: 'committed', ...info }, output.colors.bold);
  if (info.warning) output.note(`\nWarning: ${info.warning}`);
}
