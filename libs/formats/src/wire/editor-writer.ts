import { ROOT, type AddNode, type Edit, type NodeKind, type OpenNode, type Path } from '@trunkline/domain';
import { encodeWindow, svndiffHeader, type SvndiffVersion } from '../svndiff';
import { propDelta, relativePath } from './fields';
import { optional, optionalText, text, type OutItem } from './item';

export interface EditorPeer {
  readonly svndiff: SvndiffVersion;
  /** A copy's source is a path in an update or a replay, and a URL in a commit. */
  sourceOf(path: Path): OutItem;
  write(command: OutItem): void;
}

/** Writes a nested edit as the editor commands of svn://, in either direction. */
export class EditorWriter {
  private readonly open: { readonly token: Buffer; readonly kind: NodeKind }[] = [];
  private tokens = 0;

  constructor(private readonly peer: EditorPeer) {}

  write(edit: Edit): void {
    const { svndiff } = this.peer;
    const { token, kind } = this.open.at(-1) ?? { token: text(''), kind: 'dir' };
    switch (edit.op) {
      case 'open':
      case 'add':
        return this.enter(edit, token);
      case 'delete':
        return this.command('delete-entry', relativePath(edit.path), optional(edit.revision), token);
      case 'absent':
        return this.command(`absent-${edit.kind}`, relativePath(edit.path), token);
      case 'props':
        for (const change of propDelta(edit.changes)) this.command(`change-${kind}-prop`, token, ...change);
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
        if (kind === 'dir') return this.command('close-dir', token);
        return this.command('close-file', token, optionalText(edit.checksums?.md5));
    }
  }

  private enter(edit: OpenNode | AddNode, parent: Buffer): void {
    const { path, kind = 'dir' } = edit;
    const token = text(`${kind === 'dir' ? 'd' : 'c'}${this.tokens++}`);
    this.open.push({ token, kind });
    if (edit.op === 'add') {
      const source = edit.copyFrom ? [this.peer.sourceOf(edit.copyFrom.path), edit.copyFrom.revision] : [];
      this.command(`add-${kind}`, relativePath(path), parent, token, source);
    } else if (path === ROOT) {
      this.command('open-root', optional(edit.revision), token);
    } else {
      this.command(`open-${kind}`, relativePath(path), parent, token, optional(edit.revision));
    }
  }

  private command(name: string, ...params: OutItem[]): void {
    this.peer.write([name, params]);
  }
}
