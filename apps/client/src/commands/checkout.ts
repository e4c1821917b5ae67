import { join, resolve } from 'node:path';
import { checkout, partsOf } from '@trunkline/client';
import { ErrorCode, nameOf, SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { revisionOf } from '../frame/parse-revision';
import { notEnoughArguments } from '../frame/usage-error';
import { sourceOf } from '../local/source-of';
import { finishUpdating, UPDATE_OPTIONS, updateOptionsOf } from '../local/updating';
import { withClient } from '../local/with-client';

export const command: Command = {
  usage: ['URL[@REV]... [PATH]'],
  options: UPDATE_OPTIONS,
  async run(invocation) {
    const { options, cwd } = invocation;
    const targets = await invocation.targets();
    const last = targets.at(-1);
    if (!last) throw notEnoughArguments();
    const place = last.kind === 'path' && targets.length > 1 ? last : undefined;
    const sources = place ? targets.slice(0, -1) : targets;

    await withClient(invocation, 'write', async (client, reporter) => {
      for (const source of sources) {
        if (source.kind !== 'url')
          throw new SvnError(ErrorCode.BadUrl, `'${source.shown}' does not appear to be a URL`);
        const name = nameOf(partsOf(source.url).path);
        const folder = place && sources.length === 1 ? place.path : resolve(join(place?.path ?? cwd, name));
        await checkout(
          client,
          await sourceOf(client, source, revisionOf(options)),
          folder,
          updateOptionsOf(options),
        );
      }
      await finishUpdating(invocation, client, reporter);
    });
  },
};
