import type { Conflict, ItemState, Status } from '@trunkline/client';
import type { Path } from '@trunkline/domain';
import type { Output } from '../terminal/output';

const LETTERS: Record<ItemState, string> = {
  normal: ' ',
  added: 'A',
  deleted: 'D',
  replaced: 'R',
  modified: 'M',
  conflicted: 'C',
  missing: '!',
  obstructed: '~',
  incomplete: '!',
  unversioned: '?',
  ignored: 'I',
  external: 'X',
  none: ' ',
};

/** A status as `svn status` prints it. `shown` names a path of the working copy. */
export function statusText(
  status: Status,
  shown: (path: Path) => string,
  { verbose, remote }: { verbose?: boolean; remote?: boolean },
): string {
  const { state, props, kind, changed, conflict, movedFrom, movedTo } = status;
  const columns = [
    LETTERS[state],
    props && state !== 'added' ? LETTERS[props] : ' ',
    ' ',
    status.isCopied ? '+' : ' ',
    status.isSwitched ? 'S' : ' ',
    lockLetter(status, remote),
    conflict?.tree ? 'C' : ' ',
  ].join('');
  const known = (value: string | number | undefined, unknown: string): string =>
    String(value ?? (kind ? unknown : ''));
  const revision = ` ${status.remote ? '*' : ' '} ${known(status.revision, '-').padStart(8)}`;
  const lastChange = ` ${known(changed?.revision, ' ? ').padStart(8)} ${known(changed?.author, ' ? ').padEnd(12)}`;
  const details = verbose ? revision + lastChange : remote ? `${revision}  ` : '';
  const isSwap = movedFrom !== undefined && movedFrom === movedTo;
  return [
    `${columns}${details} ${shown(status.path)}`,
    movedTo && `        > ${isSwap ? 'swapped places with' : 'moved to'} ${shown(movedTo)}`,
    movedFrom && !isSwap && `        > moved from ${shown(movedFrom)}`,
    conflict?.tree && `      >   ${treeConflictText(conflict)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function treeConflictText({ operation, left, right, tree }: Conflict): string {
  if (!tree) return '';
  const { local, localKind, incoming } = tree;
  const kind = (incoming === 'add' || incoming === 'replace' ? right : left)?.kind;
  const mine = local === 'missing' && operation === 'merge' ? 'missing or deleted or moved away' : local;
  const theirs =
    incoming === 'replace'
      ? ['replace with', kind]
      : [kind, incoming === 'delete' ? 'delete or move' : incoming];
  return ['local', localKind, `${mine},`, 'incoming', ...theirs, 'upon', operation].filter(Boolean).join(' ');
}

export function paintOfStatus(
  { state, conflict, props }: Status,
  colors: Output['colors'],
): (text: string) => string {
  if (conflict) return (text) => colors.bold(colors.red(text));
  if (state === 'added' || state === 'replaced') return colors.green;
  if (state === 'modified' || props) return colors.yellow;
  if (['deleted', 'missing', 'obstructed', 'incomplete'].includes(state)) return colors.red;
  return ['unversioned', 'ignored', 'external'].includes(state) ? colors.dim : String;
}

function lockLetter({ lock, remoteLock }: Status, remote = false): string {
  if (!remote || !remoteLock) return lock ? (remote ? 'B' : 'K') : ' ';
  return !lock ? 'O' : lock.token === remoteLock.token ? 'K' : 'T';
}
