import { switchTo } from '@trunkline/client';
import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { revisionOf } from '../frame/parse-revision';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import { sourceOf } from '../local/source-of';
import { choiceOf, finishUpdating, UPDATE_OPTIONS, updateOptionsOf } from '../local/updating';
import { withClient } from '../local/with-client';

export const command: Command = {
  usage: ['URL[@PEG] [PATH]'],
  options: [...UPDATE_OPTIONS, 'set-depth', 'accept', 'ignore-ancestry'],
  async run(invocation) {
    const { options, cwd } = invocation;
    const [source, place, extra] = await invocation.targets();
    if (!source) throw notEnoughArguments();
    if (source.kind !== 'url')
      throw new SvnError(ErrorCode.BadUrl, `'${source.shown}' does not appear to be a URL`);
    if (extra ?? place?.kind === 'url') throw usageError('A switch takes one URL and at most one local path');
    const how = { ...updateOptionsOf(options), ignoreAncestry: options['ignore-ancestry'] };
    choiceOf(options);

    await withClient(invocation, 'write', async (client, reporter) => {
      const file = place?.kind === 'path' ? place.path : cwd;
      await switchTo(client, await sourceOf(client, source, revisionOf(options)), file, how);
      await finishUpdating(invocation, client, reporter);
    });
  },
};
