import { ClientErrorCode } from '@trunkline/client';
import { SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { depthOf } from '../frame/parse-depth';
import { notEnoughArguments } from '../frame/usage-error';
import { printProps } from '../local/print-props';
import { readProps } from '../local/read-props';
import { forEachTarget } from '../local/with-client';
import { listing } from '../remote/listing';
import { getRevisionProp } from '../remote/revision-props';
import { withReader } from '../remote/with-reader';

export const command: Command = {
  usage: ['NAME [TARGET[@REV]...]', 'NAME --revprop -r REV [TARGET]'],
  options: [
    'revprop',
    'verbose',
    'recursive',
    'depth',
    'revision',
    'no-newline',
    'show-inherited-props',
    'xml',
    'json',
  ],
  async run(invocation) {
    const { options, output } = invocation;
    const [prop, ...args] = invocation.args;
    if (prop === undefined) throw notEnoughArguments();
    if (options.revprop) return getRevisionProp(invocation, prop, args);
    const targets = await invocation.targets({ args, fallback: '.' });
    const isSearch = (depthOf(options) ?? 'empty') !== 'empty' || options['show-inherited-props'];
    const tolerated = {
      codes: [ClientErrorCode.PropertyNotFound],
      summary: 'A problem occurred; see other errors for details',
    };

    const failure = await listing(invocation, 'properties', (json) =>
      withReader(invocation, (client) =>
        forEachTarget(invocation, targets, tolerated, async (target) => {
          for (const shown of await readProps(invocation, client, target)) {
            const value = shown.props.get(prop);
            if (!value && !isSearch)
              throw new SvnError(
                ClientErrorCode.PropertyNotFound,
                `Property '${prop}' not found on '${shown.name}'`,
              );
            if (!value) continue;
            if (options.verbose ?? options.xml ?? options.json)
              printProps(invocation, { ...shown, props: new Map([[prop, value]]) }, true, json);
            else {
              const label = isSearch || targets.length > 1 ? `${shown.name} - ` : '';
              await output.bytes(
                Buffer.concat([Buffer.from(label), value, Buffer.from(options['no-newline'] ? '' : '\n')]),
              );
            }
          }
        }),
      ),
    );
    if (failure) throw failure;
  },
};
