import { readdirSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import {
  checkNewPath,
  childOf,
  comparePaths,
  isBinary,
  NO_PROPS,
  SvnError,
  type Depth,
  type Props,
} from '@trunkline/domain';
import type { Client } from '../client';
import { ClientErrorCode } from '../client-error-code';
import { propsOfNewFile } from '../properties/auto-props';
import { ignoresOf } from '../properties/ignores';
import { isAdminName } from '../working-copy/admin-name';
import { inspect, kindOf, readChunks } from '../working-copy/disk';
import { propsAbove } from '../working-copy/inherited-props';
import { setLayer } from '../working-copy/layering';
import type { Node } from '../working-copy/node';
import { AdminArea } from '../working-copy/store/admin-area';
import type { WorkingCopy } from '../working-copy/working-copy';

export interface AddOptions {
  readonly depth?: Depth;
  /** Go on into folders that are versioned already. */
  readonly force?: boolean;
  readonly withIgnored?: boolean;
  readonly noAutoProps?: boolean;
  readonly makesParents?: boolean;
}

/** Schedules what is on disk for addition. */
export async function add(client: Client, file: string, options: AddOptions): Promise<void> {
  const { wc, path } = await client.workingCopies.locate(file);
  const stats = inspect(file);
  if (!stats) throw new SvnError(ClientErrorCode.NoSuchNode, `'${file}' not found`);
  const node = wc.nodeAt(path);
  if (node.present && !options.force)
    throw new SvnError(ClientErrorCode.EntryExists, `'${file}' is already under version control`);
  if (!node.present) prepareTarget(client, wc, node, options.makesParents);
  addTree(client, wc, node, stats, options);
}

/** Makes a folder, and schedules it for addition. */
export async function makeFolder(client: Client, file: string, makesParents: boolean): Promise<void> {
  const { wc, path } = await client.workingCopies.locate(file);
  const [node, stats] = [wc.nodeAt(path), inspect(file)];
  if (stats && (!makesParents || !stats.isDirectory())) {
    throw new SvnError(ClientErrorCode.FileExists, `Can't create directory '${file}': File exists`, {
      hint: "Try 'tl add' instead.",
    });
  }
  if (node.present)
    throw new SvnError(ClientErrorCode.EntryExists, `'${file}' is already under version control`);
  prepareTarget(client, wc, node, makesParents);
  addNode(client, wc, node, 'dir', NO_PROPS);
  wc.flush();
}

/** Refuses a place where nothing new can be scheduled. With `makesParents`, first adds the folders that it lacks. */
export function prepareTarget(client: Client, wc: WorkingCopy, node: Node, makesParents = false): void {
  const { parent, top } = node;
  const file = wc.fileOf(node.path);
  checkNewPath(node.path);
  if (top?.presence === 'excluded' || top?.presence === 'unreadable') {
    throw new SvnError(
      ClientErrorCode.EntryExists,
      `'${file}' is already under version control, but is excluded`,
    );
  }
  if (node.conflict)
    throw new SvnError(
      ClientErrorCode.FoundConflict,
      `'${file}' is an existing item in conflict; resolve it first`,
    );
  if (!parent) return;
  const onDisk = wc.inspect(parent);
  if (parent.present?.kind === 'dir' && onDisk?.isDirectory()) return;
  if (parent.isDeleted) {
    throw new SvnError(
      ClientErrorCode.ScheduleConflict,
      `Can't add '${file}' to a parent directory scheduled for deletion`,
    );
  }
  if (parent.present || !makesParents || onDisk?.isDirectory() === false) {
    throw new SvnError(ClientErrorCode.EntryNotFound, `'${dirname(file)}' is not a versioned directory`, {
      hint: parent.present ? undefined : 'Use --parents to add it too.',
    });
  }
  prepareTarget(client, wc, parent, true);
  addNode(client, wc, parent, 'dir', NO_PROPS);
}

function addTree(client: Client, wc: WorkingCopy, node: Node, stats: Stats, options: AddOptions): void {
  const { depth = 'infinity', withIgnored, noAutoProps } = options;
  const [file, kind] = [wc.fileOf(node.path), kindOf(stats)];
  if (kind === 'file' && !stats.isFile() && !stats.isSymbolicLink()) {
    throw new SvnError(ClientErrorCode.UnexpectedKind, `'${file}' is neither a file, a link nor a directory`);
  }
  if (!node.present)
    addNode(client, wc, node, kind, kind === 'dir' ? NO_PROPS : propsOf(wc, node, stats, noAutoProps));
  if (kind === 'file' || node.present?.kind === 'file' || depth === 'empty') return;

  const isIgnored = ignoresOf(node.props, propsAbove(node));
  for (const name of readdirSync(file).sort(comparePaths)) {
    const known = node.children.get(name);
    if (isAdminName(name) || name === '.svn' || (!withIgnored && isIgnored(name) && !known?.present))
      continue;
    const path = childOf(node.path, name);
    const entry = inspect(wc.fileOf(path));
    if (!entry && name.includes('\ufffd')) {
      throw new SvnError(ClientErrorCode.BadFilename, `The name of '${wc.fileOf(path)}' is not valid UTF-8`);
    }
    if (!entry || (entry.isDirectory() ? depth === 'files' : !entry.isFile() && !entry.isSymbolicLink()))
      continue;
    const isTaken = known?.conflict ?? ['excluded', 'unreadable'].includes(known?.top?.presence ?? '');
    if ((isTaken && !known?.present) || (entry.isDirectory() && AdminArea.existsIn(wc.fileOf(path))))
      continue;
    checkNewPath(path);
    addTree(client, wc, wc.childOf(node, name), entry, {
      ...options,
      depth: depth === 'infinity' ? depth : 'empty',
    });
  }
}

function addNode(client: Client, wc: WorkingCopy, node: Node, kind: 'file' | 'dir', props: Props): void {
  setLayer(wc, node, { level: node.level, presence: 'normal', kind, props: NO_PROPS });
  wc.setProps(node, props);
  if (kind === 'dir') wc.queue({ op: 'make-folder', path: node.path });
  client.notify({ action: 'added', file: wc.fileOf(node.path), binary: isBinary(props) });
}

function propsOf(wc: WorkingCopy, node: Node, stats: Stats, noAutoProps = false): Props {
  const [beginning = Buffer.alloc(0)] = readChunks(wc.fileOf(node.path), stats);
  const isExecutable = process.platform !== 'win32' && (stats.mode & 0o100) !== 0;
  const file = { name: node.name, isLink: stats.isSymbolicLink(), isExecutable, beginning };
  return propsOfNewFile(file, noAutoProps ? [] : propsAbove(node));
}
