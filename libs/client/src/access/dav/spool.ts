import { createReadStream } from 'node:fs';
import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Body } from './http-client';

const MEMORY_BYTES = 4 * 1024 * 1024;

/** Holds a request's body until it is whole: in memory, or a large one in a temporary file. */
export class Spool {
  private pieces: Buffer[] = [];
  private held = 0;
  private length = 0;
  private folder: string | undefined;

  async add(bytes: Buffer): Promise<void> {
    this.pieces.push(bytes);
    this.length += bytes.length;
    if ((this.held += bytes.length) > MEMORY_BYTES) await this.spill();
  }

  async body(): Promise<Body> {
    if (!this.folder) return Buffer.concat(this.pieces);
    const file = await this.spill();
    return { length: this.length, open: () => createReadStream(file) };
  }

  async dispose(): Promise<void> {
    if (this.folder) await rm(this.folder, { recursive: true, force: true });
  }

  private async spill(): Promise<string> {
    const file = join((this.folder ??= await mkdtemp(join(tmpdir(), 'tl-'))), 'body');
    await appendFile(file, Buffer.concat(this.pieces));
    [this.pieces, this.held] = [[], 0];
    return file;
  }
}
