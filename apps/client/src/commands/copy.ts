import type { Command } from '../frame/command';
import { COMMIT_OPTIONS } from '../frame/log-message';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import { copyPathToUrl, copyToPath } from '../local/copy-paths';
import { copyUrls } from '../remote/url-forms';

export const command: Command = {
  usage: ['SOURCE[@REV]... DESTINATION'],
  options: [...COMMIT_OPTIONS, 'revision', 'quiet', 'parents', 'ignore-externals', 'json'],
  async run(invocation) {
    const sources = await invocation.targets();
    const [destination, [first]] = [sources.pop(), sources];
    if (!destination || !first) throw notEnoughArguments();
    if (destination.kind === 'path') return copyToPath(invocation, sources, destination, false);
    if (first.kind === 'url' || (invocation.options.revision ?? first.peg) !== undefined) {
      return copyUrls(invocation, sources, destination, 'copy');
    }
    if (sources.length > 1) throw usageError('Only one local path at a time can be copied to a URL');
    return copyPathToUrl(invocation, first, destination);
  },
};
