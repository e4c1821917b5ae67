import { join } from 'node:path';
import type { ConflictVersion } from '@trunkline/client';
import { shownDate } from '../terminal/shown-date';
import { xmlCommit, xmlElement, xmlLock, xmlText } from '../terminal/xml';
import type { NodeInfo } from './node-info';
import { shownPath } from './shown-path';
import { treeConflictText } from './status-text';

type Value = string | number | undefined;

/** What `--show-item` can show. */
export const INFO_ITEMS = new Map<string, (info: NodeInfo) => Value>([
  ['kind', ({ kind }) => kind],
  ['url', ({ url }) => url],
  ['relative-url', ({ relativeUrl }) => relativeUrl],
  ['repos-root-url', ({ rootUrl }) => rootUrl],
  ['repos-uuid', ({ uuid }) => uuid],
  ['repos-size', ({ size }) => size],
  ['revision', ({ revision }) => revision],
  ['last-changed-revision', ({ changed }) => changed?.revision],
  ['last-changed-date', ({ changed }) => changed?.date],
  ['last-changed-author', ({ changed }) => changed?.author],
  ['wc-root', ({ local }) => local?.root],
  ['schedule', ({ local }) => local?.schedule],
  ['depth', ({ local }) => local?.depth],
]);

export function infoText(info: NodeInfo, cwd: string): string {
  const { kind, local, changed, lock } = info;
  const { conflict } = local ?? {};
  const date = (value: string | undefined): Value => value && shownDate(value);
  const file = (path: string | undefined): Value => path && shownPath(cwd, join(local?.root ?? '', path));
  const version = (side: ConflictVersion | undefined): Value =>
    side && `(${side.kind ?? 'none'}) ^${side.path}@${side.revision}`;
  const lines = lock?.comment?.split(/\r\n?|\n/).length;
  const fields: [string, Value][] = [
    ['Path', info.path],
    ['Name', info.name],
    ['Working Copy Root Path', local?.root],
    ['URL', info.url],
    ['Relative URL', info.relativeUrl],
    ['Repository Root', info.rootUrl],
    ['Repository UUID', info.uuid],
    ['Revision', info.revision],
    ['Node Kind', kind === 'dir' ? 'directory' : (kind ?? 'none')],
    ['Size in Repository', info.size],
    ['Schedule', local?.schedule],
    ['Depth', local?.depth === 'infinity' ? undefined : local?.depth],
    ['Copied From URL', local?.copiedFrom?.url],
    ['Copied From Rev', local?.copiedFrom?.revision],
    ['Moved From', local?.movedFrom],
    ['Moved To', local?.movedTo],
    ['Last Changed Author', changed?.author],
    ['Last Changed Rev', changed?.revision],
    ['Last Changed Date', date(changed?.date)],
    ['Text Last Updated', date(local?.textUpdated)],
    ['Checksum', local?.checksum],
    ['Conflict Previous Base File', file(conflict?.text?.old)],
    ['Conflict Previous Working File', file(conflict?.text?.mine)],
    ['Conflict Current Base File', file(conflict?.text?.theirs)],
    ['Conflicted Properties', conflict?.props?.values.map(({ name }) => name).join(' ')],
    ['Tree conflict', conflict?.tree && treeConflictText(conflict)],
    ['  Source  left', version(conflict?.left)],
    ['  Source right', version(conflict?.right)],
    ['Lock Token', lock?.token],
    ['Lock Owner', lock?.owner],
    ['Lock Created', date(lock?.created)],
    ['Lock Expires', date(lock?.expires)],
  ];
  const comment = lock?.comment
    ? `Lock Comment (${lines} line${lines === 1 ? '' : 's'}):\n${lock.comment}\n`
    : '';
  return (
    fields.map(([label, value]) => (value === undefined ? '' : `${label}: ${value}\n`)).join('') + comment
  );
}

export function infoXml({ path, kind, revision, size, local, changed, lock, ...info }: NodeInfo): string {
  return xmlElement(
    'entry',
    { path, revision: revision ?? 'Resource is not under version control.', kind: kind ?? 'none', size },
    [
      xmlText('url', info.url),
      xmlText('relative-url', info.relativeUrl),
      xmlElement('repository', {}, [xmlText('root', info.rootUrl), xmlText('uuid', info.uuid)]),
      local &&
        xmlElement('wc-info', {}, [
          xmlText('wcroot-abspath', local.root),
          xmlText('schedule', local.schedule),
          xmlText('depth', local.depth),
          xmlText('copy-from-url', local.copiedFrom?.url),
          xmlText('copy-from-rev', local.copiedFrom?.revision),
          xmlText('text-updated', local.textUpdated),
          xmlText('checksum', local.checksum),
          xmlText('moved-from', local.movedFrom),
          xmlText('moved-to', local.movedTo),
        ]),
      changed && xmlCommit(changed),
      lock && xmlLock(lock),
    ],
  );
}
