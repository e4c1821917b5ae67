import { planImport } from '@trunkline/client';
import type { Command } from '../frame/command';
import { COMMIT_OPTIONS, revisionPropsOf } from '../frame/log-message';
import { depthOf } from '../frame/parse-depth';
import { parseTarget } from '../frame/parse-target';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import { reportCommit } from '../local/report-commit';
import { shownPath } from '../local/shown-path';
import { withClient } from '../local/with-client';

export const command: Command = {
  usage: ['[PATH] URL'],
  options: [
    'quiet',
    'non-recursive',
    'depth',
    'auto-props',
    'no-auto-props',
    'force',
    'no-ignore',
    'json',
    ...COMMIT_OPTIONS,
  ],
  async run(invocation) {
    const { options, cwd } = invocation;
    const targets = await invocation.targets();
    const [destination, source = parseTarget('.', cwd), extra] = targets.toReversed();
    if (!destination) throw notEnoughArguments();
    if (extra) throw usageError('Too many arguments to import command');
    if (source.kind === 'url') throw usageError(`'${source.url}' is not a local path`);
    if (destination.kind === 'path') throw usageError(`Invalid URL '${destination.shown}'`);

    await withClient(invocation, 'read', async (client, reporter) => {
      const opened = await client.open(destination.url);
      const edit = await planImport(source.path, opened, {
        depth: depthOf(options) ?? 'infinity',
        ignoresNothing: options['no-ignore'],
        withoutAutoProps: options['no-auto-props'],
        force: options.force,
        onAdd: (file, binary) => {
          client.notify({ action: 'sending', how: 'add', file, binary });
          reporter.countItem();
        },
        onSkip: (file) =>
          reporter.say(`Skipped '${shownPath(cwd, file)}'`, {
            action: 'skipped',
            path: shownPath(cwd, file),
          }),
      });
      if (!edit) return;
      const props = await revisionPropsOf(invocation, [`A    ${source.shown}`]);
      const announced = (function* () {
        yield* edit;
        client.notify({ action: 'committing', file: source.path });
      })();
      reportCommit(invocation, reporter, await opened.repository.commit({ props }, announced));
    });
  },
};
