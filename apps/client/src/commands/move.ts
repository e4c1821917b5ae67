import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { COMMIT_OPTIONS } from '../frame/log-message';
import { notEnoughArguments } from '../frame/usage-error';
import { copyToPath } from '../local/copy-paths';
import { copyUrls } from '../remote/url-forms';

export const command: Command = {
  usage: ['PATH... PATH', 'URL... URL'],
  options: [...COMMIT_OPTIONS, 'quiet', 'force', 'parents', 'allow-mixed-revisions', 'json'],
  async run(invocation) {
    const sources = await invocation.targets();
    const destination = sources.pop();
    if (!destination || sources.length === 0) throw notEnoughArguments();
    if (sources.some(({ kind }) => kind !== destination.kind)) {
      throw new SvnError(
        ErrorCode.UnsupportedFeature,
        'Moves between the working copy and the repository are not supported',
      );
    }
    if (destination.kind === 'path') return copyToPath(invocation, sources, destination, true);
    return copyUrls(invocation, sources, destination, 'move');
  },
};
