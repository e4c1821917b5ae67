import type { Edit, NodeKind, Revision } from '@trunkline/domain';
import { encodeWindow, svndiffHeader, type SvndiffVersion } from '@trunkline/formats';
import type { CommitInfo } from '../answers';
import type { CommitRequest } from '../requests';
import type { DavSession } from './dav-session';
import { Spool } from './spool';
import { Transaction } from './transaction';

interface OpenNode {
  readonly kind: NodeKind;
  readonly base?: Revision;
  /** A file that is added, and is no copy. */
  readonly isNew?: boolean;
  readonly props: Map<string, Buffer | null>;
  delta?: Spool;
  baseMd5?: string;
}

/** Turns a nested edit into requests. A file goes when it is closed, as its checksum must precede its text. */
export async function commit(
  session: DavSession,
  request: CommitRequest,
  edit: AsyncIterable<Edit>,
): Promise<CommitInfo> {
  const svndiff: SvndiffVersion = session.can('svndiff2') ? 2 : session.can('svndiff1') ? 1 : 0;
  const transaction = await Transaction.begin(session, request);
  const open: OpenNode[] = [];

  async function send(step: Edit): Promise<void> {
    const { path } = step;
    const node = open.at(-1) as OpenNode;
    switch (step.op) {
      case 'open':
        return void open.push({ kind: step.kind ?? 'dir', base: step.revision, props: new Map() });
      case 'add':
        open.push({ kind: step.kind, isNew: step.kind === 'file' && !step.copyFrom, props: new Map() });
        if (step.copyFrom) return transaction.copy(step.copyFrom, path);
        return step.kind === 'dir' ? transaction.makeFolder(path) : undefined;
      case 'delete':
        return transaction.delete(path, step.revision);
      case 'props':
        if (node.kind === 'file') for (const [name, value] of step.changes) node.props.set(name, value);
        else if (step.changes.size > 0) await transaction.changeProps(path, node.base, step.changes);
        return;
      case 'begin-text':
        [node.delta, node.baseMd5] = [new Spool(), step.baseChecksums?.md5];
        return node.delta.add(svndiffHeader(svndiff));
      case 'window':
        return node.delta?.add(encodeWindow(step.window, svndiff));
      case 'close':
        if (node.delta || node.isNew) {
          const text = { delta: await node.delta?.body(), baseMd5: node.baseMd5, md5: step.checksums?.md5 };
          await transaction.put(path, node.base, node.isNew ?? false, text);
        }
        if (node.props.size > 0) await transaction.changeProps(path, node.base, node.props);
        await open.pop()?.delta?.dispose();
    }
  }

  try {
    for await (const step of edit) await send(step);
    return await transaction.commit();
  } catch (error) {
    await Promise.all([transaction.abort(), open.at(-1)?.delta?.dispose()]);
    throw error;
  }
}
