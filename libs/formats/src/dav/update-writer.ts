import {
  nameOf,
  ROOT,
  type AddNode,
  type Edit,
  type OpenNode,
  type Path,
  type PropChanges,
} from '@trunkline/domain';
import { encodeWindow, svndiffHeader, type SvndiffVersion } from '../svndiff';
import { Base64Stream } from './base64-stream';
import { element, hrefElement, openTag, textElement, valueElement } from './write-xml';

export const KIND_WORDS = { dir: 'directory', file: 'file' } as const;

export type UpdateStyle =
  /** Texts travel in the report. */
  | { readonly mode: 'bulk'; readonly svndiff: SvndiffVersion }
  /** The report says which texts changed, and where the client can fetch each. */
  | { readonly mode: 'skelta'; readonly urlOf: (path: Path) => string };

/** Writes a nested edit as the content of an `update-report`, in which elements nest as the nodes do. */
export class UpdateWriter {
  private readonly open: string[] = [];
  private readonly base64 = new Base64Stream();

  constructor(private readonly style: UpdateStyle) {}

  write(edit: Edit): string {
    const { style } = this;
    switch (edit.op) {
      case 'open':
      case 'add':
        return this.enter(edit);
      case 'delete':
        return element('S:delete-entry', { name: nameOf(edit.path), rev: edit.revision });
      case 'absent':
        return element(`S:absent-${KIND_WORDS[edit.kind]}`, { name: nameOf(edit.path) });
      case 'props':
        return propChangeElements(edit.changes);
      case 'begin-text': {
        const base = { 'base-checksum': edit.baseChecksums?.md5 };
        return style.mode === 'bulk'
          ? openTag('S:txdelta', base) + this.base64.write(svndiffHeader(style.svndiff))
          : element('S:fetch-file', { ...base, 'sha1-checksum': edit.result?.sha1 });
      }
      case 'window':
        return style.mode === 'bulk' ? this.base64.write(encodeWindow(edit.window, style.svndiff)) : '';
      case 'end-text':
        return style.mode === 'bulk' ? `${this.base64.end()}</S:txdelta>` : '';
      case 'close': {
        const checksum = textElement('V:md5-checksum', edit.checksums?.md5);
        return `${checksum && element('S:prop', {}, checksum)}</${this.open.pop() as string}>\n`;
      }
    }
  }

  private enter(edit: OpenNode | AddNode): string {
    const { path, kind = 'dir' } = edit;
    const tag = `S:${edit.op}-${KIND_WORDS[kind]}`;
    this.open.push(tag);
    const origin =
      edit.op === 'open'
        ? { rev: edit.revision ?? -1 }
        : { 'copyfrom-path': edit.copyFrom?.path, 'copyfrom-rev': edit.copyFrom?.revision };
    const opening = openTag(tag, { name: path === ROOT ? undefined : nameOf(path), ...origin });
    return this.style.mode === 'skelta' && kind === 'file'
      ? opening + element('D:checked-in', {}, hrefElement(this.style.urlOf(path)))
      : opening;
  }
}

export function propChangeElements(changes: PropChanges): string {
  return [...changes]
    .map(([name, value]) =>
      value ? valueElement('S:set-prop', value, { name }) : element('S:remove-prop', { name }),
    )
    .join('');
}
