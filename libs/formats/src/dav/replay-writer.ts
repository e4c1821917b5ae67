import { ROOT, type AddNode, type Edit, type NodeKind, type OpenNode } from '@trunkline/domain';
import { encodeWindow, svndiffHeader, type SvndiffVersion } from '../svndiff';
import { Base64Stream } from './base64-stream';
import { KIND_WORDS } from './update-writer';
import { element, openTag } from './write-xml';

/** Writes a nested edit as the content of an `editor-report`: a flat list of editor calls. */
export class ReplayWriter {
  private readonly open: NodeKind[] = [];
  private readonly base64 = new Base64Stream();

  constructor(private readonly svndiff: SvndiffVersion) {}

  write(edit: Edit): string {
    switch (edit.op) {
      case 'open':
      case 'add':
        return this.enter(edit);
      case 'delete':
        return element('S:delete-entry', { name: edit.path.slice(1), rev: edit.revision ?? -1 });
      case 'absent':
        return '';
      case 'props': {
        const tag = `S:change-${this.open.at(-1) as NodeKind}-prop`;
        return [...edit.changes]
          .map(([name, value]) =>
            element(tag, { name, del: value ? undefined : true }, value?.toString('base64') ?? ''),
          )
          .join('');
      }
      case 'begin-text': {
        const opening = openTag('S:apply-textdelta', { checksum: edit.baseChecksums?.md5 });
        return opening + this.base64.write(svndiffHeader(this.svndiff));
      }
      case 'window':
        return this.base64.write(encodeWindow(edit.window, this.svndiff));
      case 'end-text':
        return `${this.base64.end()}</S:apply-textdelta>`;
      case 'close':
        return `${element(`S:close-${KIND_WORDS[this.open.pop() as NodeKind]}`, { checksum: edit.checksums?.md5 })}\n`;
    }
  }

  private enter(edit: OpenNode | AddNode): string {
    const { path, kind = 'dir' } = edit;
    const [tag, name] = [`S:${edit.op}-${KIND_WORDS[kind]}`, path.slice(1)];
    this.open.push(kind);
    if (edit.op === 'add') {
      return element(tag, {
        name,
        'copyfrom-path': edit.copyFrom?.path,
        'copyfrom-rev': edit.copyFrom?.revision,
      });
    }
    const rev = edit.revision ?? -1;
    return path === ROOT ? element('S:open-root', { rev }) : element(tag, { name, rev });
  }
}
