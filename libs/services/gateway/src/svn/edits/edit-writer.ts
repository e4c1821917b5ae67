import {
  ROOT,
  type AddNode,
  type Edit,
  type NodeKind,
  type OpenNode,
  type Revision,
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
import type { Client } from '../client';
import { ClientFailure, propDelta, relative } from '../replies';

/** Sends a nested edit as editor commands. */
export class EditWriter {
  private readonly open: { readonly token: Buffer; readonly kind: NodeKind }[] = [];
  private tokens = 0;

  constructor(private readonly client: Client) {}

  begin(revision: Revision): void {
    this.command('target-rev', revision);
  }

  /** A client that meets an error says so at once, and discards everything until the edit is aborted. */
  async send(edit: Edit): Promise<void> {
    const { wire } = this.client;
    this.write(edit);
    if (!wire.isFull) return;
    await wire.pause();
    if (!wire.hasInput()) return;
    await this.readStatus();
    throw malformed('the edit was acknowledged too soon');
  }

  async close(): Promise<void> {
    this.command('close-edit');
    await this.readStatus();
  }

  /** Ends the edit after an error on either side, and throws that error for the command to answer with. */
  async abort(error: unknown): Promise<never> {
    this.command('abort-edit');
    if (!(error instanceof ClientFailure)) await this.client.wire.read();
    throw error;
  }

  private write(edit: Edit): void {
    const { svndiff } = this.client.greeting;
    const { token, kind } = this.open.at(-1) ?? { token: text(''), kind: 'dir' };
    switch (edit.op) {
      case 'open':
      case 'add':
        this.enter(edit, token);
        return;
      case 'delete':
        this.command('delete-entry', relative(edit.path), optional(edit.revision), token);
        return;
      case 'absent':
        this.command(`absent-${edit.kind}`, relative(edit.path), token);
        return;
      case 'props':
        for (const change of propDelta(edit.changes)) this.command(`change-${kind}-prop`, token, ...change);
        return;
      case 'begin-text':
        this.command('apply-textdelta', token, optionalText(edit.baseChecksums?.md5));
        this.command('textdelta-chunk', token, svndiffHeader(svndiff));
        return;
      case 'window':
        this.command('textdelta-chunk', token, encodeWindow(edit.window, svndiff));
        return;
      case 'end-text':
        this.command('textdelta-end', token);
        return;
      case 'close':
        this.open.pop();
        if (kind === 'dir') this.command('close-dir', token);
        else this.command('close-file', token, optionalText(edit.checksums?.md5));
    }
  }

  private enter(edit: OpenNode | AddNode, parent: Buffer): void {
    const { path, kind = 'dir' } = edit;
    const token = text(`${kind === 'dir' ? 'd' : 'c'}${this.tokens++}`);
    this.open.push({ token, kind });
    if (edit.op === 'add') {
      const source = edit.copyFrom ? [text(edit.copyFrom.path), edit.copyFrom.revision] : [];
      this.command(`add-${kind}`, relative(path), parent, token, source);
    } else if (path === ROOT) {
      this.command('open-root', optional(edit.revision), token);
    } else {
      this.command(`open-${kind}`, relative(path), parent, token, optional(edit.revision));
    }
  }

  private command(name: string, ...params: OutItem[]): void {
    this.client.wire.write([name, params]);
  }

  private async readStatus(): Promise<void> {
    const status = new Tuple(await this.client.wire.read());
    if (status.word() !== 'success') throw new ClientFailure(status.item());
  }
}
