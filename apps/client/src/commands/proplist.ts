import { ClientErrorCode } from '@trunkline/client';
import type { Command } from '../frame/command';
import { printProps } from '../local/print-props';
import { readProps } from '../local/read-props';
import { forEachTarget } from '../local/with-client';
import { listing } from '../remote/listing';
import { listRevisionProps } from '../remote/revision-props';
import { withReader } from '../remote/with-reader';

export const command: Command = {
  usage: ['[TARGET[@REV]...]', '--revprop -r REV [TARGET]'],
  options: [
    'revprop',
    'verbose',
    'recursive',
    'depth',
    'revision',
    'quiet',
    'show-inherited-props',
    'xml',
    'json',
  ],
  async run(invocation) {
    if (invocation.options.revprop) return listRevisionProps(invocation, invocation.args);
    const targets = await invocation.targets({ fallback: '.' });
    const tolerated = {
      codes: [ClientErrorCode.Unversioned, ClientErrorCode.EntryNotFound],
      summary: 'Could not display properties of all targets because some targets are not versioned',
    };
    const failure = await listing(invocation, 'properties', (json) =>
      withReader(invocation, (client) =>
        forEachTarget(invocation, targets, tolerated, async (target) => {
          for (const shown of await readProps(invocation, client, target)) {
            printProps(invocation, shown, invocation.options.verbose === true, json);
          }
        }),
      ),
    );
    if (failure) throw failure;
  },
};
