import {
  ErrorCode,
  hasCode,
  PropName,
  ROOT,
  SvnError,
  type AddNode,
  type Edit,
  type NodeKind,
  type OpenNode,
} from '@trunkline/domain';
import {
  encodeWindow,
  malformed,
  optional,
  optionalText,
  svndiffHeader,
  text,
  Tuple,
  type OutItem,
} from '@trunkline/formats';
import type { CommitInfo } from '../answers';
import { outcomeUnknown } from '../outcome-unknown';
import type { CommitRequest } from '../requests';
import type { Connection } from './connection';
import { propList, relative } from './fields';

/** Sends a nested edit without waiting for anything. The server speaks before the end only to refuse. */
export async function commit(
  connection: Connection,
  request: CommitRequest,
  edit: AsyncIterable<Edit>,
): Promise<CommitInfo> {
  const { channel } = connection;
  const { props, lockTokens = [], keepLocks = false } = request;
  const tokens = [...lockTokens].map(([path, token]) => [relative(path), text(token)]);
  const params = [props.get(PropName.Log) ?? text(''), tokens, keepLocks, propList(props)];
  await connection.call(ROOT, ['commit', params], () => channel.response());

  try {
    const writer = new EditorWriter(connection);
    for await (const step of edit) {
      writer.write(step);
      if (!channel.isFull) continue;
      await channel.pause();
      if (!channel.hasInput) continue;
      await channel.response();
      throw malformed('the edit was acknowledged too soon');
    }
  } catch (error) {
    channel.write(['abort-edit', []]);
    throw error;
  }

  channel.write(['close-edit', []]);
  try {
    await channel.response();
    await connection.admitted();
    const info = new Tuple(await channel.read());
    const [revision, date, author] = [info.number(), info.optional('text'), info.optional('text')];
    return { revision, date, author, warning: info.optional('bytes')?.toString() };
  } catch (error) {
    throw hasCode(error, ErrorCode.ConnectionClosed) ? outcomeUnknown(error) : error;
  }
}

class EditorWriter {
  private readonly open: { readonly token: Buffer; readonly kind: NodeKind }[] = [];
  private tokens = 0;

  constructor(private readonly connection: Connection) {}

  write(edit: Edit): void {
    const { svndiff } = this.connection;
    const { token = text(''), kind = 'dir' } = this.open.at(-1) ?? {};
    switch (edit.op) {
      case 'open':
      case 'add':
        return this.enter(edit, token);
      case 'delete':
        return this.command('delete-entry', relative(edit.path), optional(edit.revision), token);
      case 'props':
        for (const [name, value] of edit.changes)
          this.command(`change-${kind}-prop`, token, text(name), optional(value));
        return;
      case 'begin-text':
        this.command('apply-textdelta', token, optionalText(edit.baseChecksums?.md5));
        return this.command('textdelta-chunk', token, svndiffHeader(svndiff));
      case 'window':
        return this.command('textdelta-chunk', token, encodeWindow(edit.window, svndiff));
      case 'end-text':
        return this.command('textdelta-end', token);
      case 'close':
        this.open.pop();
        return this.command(`close-${kind}`, token, optionalText(edit.checksums?.md5));
      case 'absent':
        throw new SvnError(ErrorCode.IncorrectParameters, `A commit cannot leave '${edit.path}' absent`);
    }
  }

  private enter(edit: OpenNode | AddNode, parent: Buffer): void {
    const { path, kind = 'dir' } = edit;
    const token = text(String(this.tokens++));
    this.open.push({ token, kind });
    if (edit.op === 'add') {
      const source = edit.copyFrom ? [this.connection.urlOf(edit.copyFrom.path), edit.copyFrom.revision] : [];
      this.command(`add-${kind}`, relative(path), parent, token, source);
    } else if (path === ROOT) {
      this.command('open-root', optional(edit.revision), token);
    } else {
      this.command(`open-${kind}`, relative(path), parent, token, optional(edit.revision));
    }
  }

  private command(name: string, ...params: OutItem[]): void {
    this.connection.channel.write([name, params]);
  }
}
