import { createHash, hash } from 'node:crypto';
import type { ContentRef } from '@trunkline/domain';
import { encodeChunkList, isChunked, type Chunk } from './chunk-list';
import { Chunker } from './chunker';

export interface NewBlob {
  readonly hash: string;
  readonly bytes: Buffer;
  /** Part of a large file, as against a whole small one or a list of chunks. */
  readonly isChunk: boolean;
  /** A blob that it probably resembles. */
  readonly like?: string;
}

/** Turns one file's bytes into blobs as they stream in. */
export class TextWriter {
  private readonly md5 = createHash('md5');
  private readonly sha1 = createHash('sha1');
  private readonly chunker = new Chunker();
  private readonly chunks: Chunk[] = [];
  /** The bytes so far, until it is clear that the file is large. */
  private held: Buffer[] = [];
  private size = 0;

  constructor(
    private readonly keep: (blob: NewBlob) => Promise<void>,
    private readonly previous?: ContentRef,
  ) {}

  async write(bytes: Buffer): Promise<void> {
    this.md5.update(bytes);
    this.sha1.update(bytes);
    this.size += bytes.length;
    this.held.push(bytes);
    if (!isChunked({ size: this.size })) return;
    for (const piece of this.held.splice(0)) await this.keepChunks(this.chunker.push(piece));
  }

  async finish(): Promise<ContentRef> {
    const { size, previous } = this;
    await this.keepChunks(this.chunker.end());
    const bytes = isChunked({ size }) ? encodeChunkList(this.chunks) : Buffer.concat(this.held);
    const content = {
      hash: hash('sha256', bytes),
      size,
      md5: this.md5.digest('hex'),
      sha1: this.sha1.digest('hex'),
    };
    const like =
      previous && previous.size > 0 && isChunked(previous) === isChunked(content) ? previous.hash : undefined;
    if (size > 0) await this.keep({ hash: content.hash, bytes, isChunk: false, like });
    return content;
  }

  private async keepChunks(chunks: readonly Buffer[]): Promise<void> {
    for (const bytes of chunks) {
      const chunk = { hash: hash('sha256', bytes), size: bytes.length };
      this.chunks.push(chunk);
      await this.keep({ hash: chunk.hash, bytes, isChunk: true });
    }
  }
}
