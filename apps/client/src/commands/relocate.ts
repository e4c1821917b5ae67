import { resolve } from 'node:path';
import { canonicalUrl, isUrl, relocate } from '@trunkline/client';
import type { Command } from '../frame/command';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import { withClient } from '../local/with-client';

export const command: Command = {
  usage: ['FROM-PREFIX TO-PREFIX [PATH...]', 'TO-URL [PATH]'],
  options: ['ignore-externals'],
  async run(invocation) {
    const { args, options, cwd } = invocation;
    const [first, second] = args;
    if (first === undefined) throw notEnoughArguments();
    const isWhole = second === undefined || (args.length === 2 && isUrl(first) && !isUrl(second));
    if (isWhole && !isUrl(first)) throw usageError(`'${first}' is not a URL`);
    const addresses = isWhole ? { to: canonicalUrl(first) } : { from: first, to: second };
    const paths = args.slice(isWhole ? 1 : 2);
    await withClient(invocation, 'write', async (client) => {
      for (const path of paths.length > 0 ? paths : ['.']) {
        await relocate(client, resolve(cwd, path), {
          ...addresses,
          ignoresExternals: options['ignore-externals'],
        });
      }
    });
  },
};
