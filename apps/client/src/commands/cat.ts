import { ClientErrorCode, fileAt, pristineFile } from '@trunkline/client';
import { ErrorCode } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { revisionOf } from '../frame/parse-revision';
import { notEnoughArguments } from '../frame/usage-error';
import { sourceOf } from '../local/source-of';
import { forEachTarget } from '../local/with-client';
import { withReader } from '../remote/with-reader';

const TOLERATED = {
  codes: [ErrorCode.NotFound, ErrorCode.NotFile, ClientErrorCode.IsDirectory, ClientErrorCode.NoSuchNode],
  summary: "Could not cat all targets because some targets don't exist or are directories",
};

export const command: Command = {
  usage: ['TARGET[@REV]...'],
  options: ['revision', 'ignore-keywords'],
  async run(invocation) {
    const { options, output } = invocation;
    const [targets, revision, expands] = [
      await invocation.targets(),
      revisionOf(options),
      !options['ignore-keywords'],
    ];
    if (targets.length === 0) throw notEnoughArguments();
    const failure = await withReader(invocation, (client) =>
      forEachTarget(invocation, targets, TOLERATED, async (target) => {
        const isLocal =
          target.kind === 'path' && [revision, target.peg].every((it) => (it ?? 'BASE') === 'BASE');
        const chunks = isLocal
          ? pristineFile(client.workingCopies, target.path, expands)
          : fileAt(await sourceOf(client, target, revision), expands);
        for await (const chunk of chunks) {
          await output.bytes(chunk);
          if (output.closed) return;
        }
      }),
    );
    if (failure) throw failure;
  },
};
