import { basename, resolve } from 'node:path';
import { exportLocal, exportTree, partsOf, ClientErrorCode, type ExportEvent } from '@trunkline/client';
import { nameOf, SvnError } from '@trunkline/domain';
import type { Command } from '../frame/command';
import type { Invocation } from '../frame/invocation';
import { depthOf } from '../frame/parse-depth';
import { revisionOf } from '../frame/parse-revision';
import { notEnoughArguments, usageError } from '../frame/usage-error';
import type { Reporter } from '../local/reporter';
import { shownPath } from '../local/shown-path';
import { sourceOf } from '../local/source-of';
import { withClient } from '../local/with-client';

const LINE_ENDS = new Map([
  ['LF', '\n'],
  ['CR', '\r'],
  ['CRLF', '\r\n'],
]);

export const command: Command = {
  usage: ['[-r REV] URL[@PEGREV] [PATH]', '[-r REV] PATH1[@PEGREV] [PATH2]'],
  options: [
    'revision',
    'quiet',
    'non-recursive',
    'depth',
    'force',
    'native-eol',
    'ignore-externals',
    'ignore-keywords',
    'json',
  ],
  async run(invocation) {
    const { options, cwd } = invocation;
    const [[from, to, extra], revision] = [await invocation.targets(), revisionOf(options)];
    if (!from) throw notEnoughArguments();
    if (extra) throw usageError('Too many arguments given');
    if (to?.kind === 'url') throw usageError(`'${to.url}' is not a local path`);
    const nativeEol = LINE_ENDS.get(options['native-eol'] ?? '');
    if (options['native-eol'] !== undefined && !nativeEol)
      throw usageError(`Syntax error in native-eol argument '${options['native-eol']}'`);
    const name = from.kind === 'url' ? nameOf(partsOf(from.url).path) : basename(from.path);
    const destination = to?.path ?? resolve(cwd, name);

    await withClient(invocation, 'read', async (client, reporter) => {
      const how = {
        depth: depthOf(options) ?? 'infinity',
        force: options.force,
        ignoresExternals: options['ignore-externals'],
        ignoresKeywords: options['ignore-keywords'],
        nativeEol,
        notify: (event: ExportEvent) => report(invocation, reporter, event),
      };
      let exported: number | undefined;
      if (from.kind === 'path' && revision === undefined && from.peg === undefined) {
        await exportLocal(client.workingCopies, from.path, destination, how);
      } else {
        const source = await sourceOf(client, from, revision);
        if ((await exportTree(source, name, destination, { ...how, open: client.open })) === 'dir')
          exported = source.revision;
      }
      reporter.say(exported === undefined ? 'Export complete.' : `Exported revision ${exported}.`, {
        action: 'exported',
        revision: exported,
      });
      if (reporter.hasFailedExternals) {
        throw new SvnError(
          ClientErrorCode.ExternalsFailed,
          'Failure occurred processing one or more externals definitions',
        );
      }
    });
  },
};

function report({ cwd, output }: Invocation, reporter: Reporter, event: ExportEvent): void {
  if (event.action === 'external-done') {
    const text =
      event.revision === undefined
        ? 'External export complete.'
        : `Exported external at revision ${event.revision}.`;
    reporter.say(`${text}\n`, event);
  } else if (event.action === 'added') {
    const path = shownPath(cwd, event.file);
    reporter.say(`A    ${path}`, { action: 'added', path }, output.colors.green);
    reporter.countItem();
  } else {
    reporter.notify(
      'error' in event
        ? { ...event, failure: event.error.toFailure() }
        : { action: 'external', file: event.file },
    );
  }
}
