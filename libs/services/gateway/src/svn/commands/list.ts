import type { Dirent } from '@trunkline/contracts';
import { ErrorCode, parseSvnDate, SvnError } from '@trunkline/domain';
import { optional, text } from '@trunkline/formats';
import type { Command } from '../client';
import { depthOf } from '../depth-word';
import { dateOf } from '../replies';

export const list: Command = async (params, client) => {
  const [path, revision, depth] = [
    client.pathOf(params.text()),
    params.optional('number'),
    depthOf(params.word()),
  ];
  const fields = params.trailing('tuple')?.rest('word');
  const patterns = params.trailing('tuple')?.rest('text');
  const onlyKind = fields?.every((field) => field === 'kind');
  const session = await client.admitReader(path);
  await client.sendAll(async function* () {
    for await (const entry of session.list({ path, revision, depth, patterns })) {
      const details = onlyKind
        ? []
        : [[entry.size], [entry.hasProps], [entry.changedIn], [strictDateOf(entry)], optional(entry.author)];
      yield [text(entry.path), entry.kind, ...details];
    }
  });
};

/** As in Subversion, a detailed listing does not pass over a malformed date. */
function strictDateOf(entry: Dirent): Buffer {
  if (entry.date && parseSvnDate(entry.date.toString()) === undefined) {
    throw new SvnError(ErrorCode.BadDate, `Bogus date in revision ${entry.changedIn}`, {
      hint: `Repair it with: svn propset --revprop -r ${entry.changedIn} svn:date 2024-03-06T09:30:00.000000Z`,
    });
  }
  return dateOf(entry);
}
