import { ClientErrorCode } from '@trunkline/client';
import { ErrorCode } from '@trunkline/domain';
import type { Command } from '../frame/command';
import { depthOf } from '../frame/parse-depth';
import { revisionOf } from '../frame/parse-revision';
import { usageError } from '../frame/usage-error';
import { INFO_ITEMS, infoText, infoXml } from '../local/info-text';
import { localInfo, remoteInfo, type NodeInfo } from '../local/node-info';
import { sourceOf } from '../local/source-of';
import { forEachTarget } from '../local/with-client';
import { listing } from '../remote/listing';
import { withReader } from '../remote/with-reader';

export const command: Command = {
  usage: ['[TARGET[@REV]...]'],
  options: [
    'revision',
    'recursive',
    'depth',
    'targets',
    'incremental',
    'xml',
    'json',
    'show-item',
    'no-newline',
  ],
  async run(invocation) {
    const { options, output, cwd } = invocation;
    const targets = await invocation.targets({ fallback: '.' });
    const [revision, depth] = [revisionOf(options), depthOf(options) ?? 'empty'];
    const item = INFO_ITEMS.get(options['show-item'] ?? '');
    if (options['show-item'] !== undefined && !item) {
      throw usageError(
        `'${options['show-item']}' is not a valid value for --show-item; try ${[...INFO_ITEMS.keys()].join(', ')}`,
      );
    }
    const print = async (info: NodeInfo): Promise<void> => {
      if (!item) return output.line(options.xml ? infoXml(info) : infoText(info, cwd));
      const value = String(item(info) ?? '');
      if (targets.length > 1 || depth !== 'empty')
        output.line(`${value.padEnd(10)} ${info.local ? info.path : info.url}`);
      else await output.bytes(options['no-newline'] ? value : `${value}\n`);
    };
    const tolerated = {
      codes: [ClientErrorCode.NoSuchNode, ErrorCode.IllegalUrl],
      summary: "Could not display info for all targets because some targets don't exist",
    };
    const failure = await listing(invocation, 'info', (json) =>
      withReader(invocation, (client) =>
        forEachTarget(invocation, targets, tolerated, async (target) => {
          const isLocal = target.kind === 'path' && (revision ?? target.peg) === undefined;
          const infos = isLocal
            ? await localInfo(client, target, depth, cwd)
            : await remoteInfo(await sourceOf(client, target, revision), depth);
          for (const info of infos) {
            if (options.json) json.push(info);
            else await print(info);
          }
        }),
      ),
    );
    if (failure) throw failure;
  },
};
