export const NO_BYTES: Buffer = Buffer.alloc(0);

/** Bytes that arrive in chunks of one size and leave in another. It copies only to join chunks. */
export class ByteQueue {
  private chunks: Buffer[] = [];
  /** How much of the first chunk has left. */
  private start = 0;
  length = 0;

  push(chunk: Buffer): void {
    if (chunk.length === 0) return;
    this.chunks.push(chunk);
    this.length += chunk.length;
  }

  /** The first `count` bytes, or all if there are fewer. They stay in the queue. */
  peek(count: number): Buffer {
    count = Math.min(count, this.length);
    const first = this.chunks[0] ?? NO_BYTES;
    if (this.start + count <= first.length) return first.subarray(this.start, this.start + count);

    const joined = Buffer.allocUnsafe(count);
    let filled = 0;
    for (let i = 0; filled < count; i++) {
      filled += (this.chunks[i] ?? NO_BYTES).copy(joined, filled, i === 0 ? this.start : 0);
    }
    return joined;
  }

  /** Drops the first `count` bytes, or all if there are fewer. */
  skip(count: number): void {
    count = Math.min(count, this.length);
    this.length -= count;
    this.start += count;
    let spent = 0;
    for (const chunk of this.chunks) {
      if (chunk.length > this.start) break;
      this.start -= chunk.length;
      spent++;
    }
    if (spent > 0) this.chunks = this.chunks.slice(spent);
  }

  take(count: number): Buffer {
    const bytes = this.peek(count);
    this.skip(bytes.length);
    return bytes;
  }

  /** Takes bytes up to and including `byte`, but none past the first chunk. */
  takeThrough(byte: number): Buffer {
    const first = this.chunks[0] ?? NO_BYTES;
    const end = first.indexOf(byte, this.start) + 1 || first.length;
    return this.take(end - this.start);
  }
}
