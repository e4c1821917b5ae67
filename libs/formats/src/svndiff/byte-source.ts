import { ByteQueue } from './byte-queue';

/** A queue that fills itself from a stream, which it leaves alone until bytes are asked for. */
export class ByteSource extends ByteQueue {
  private iterator?: AsyncIterator<Buffer>;

  /** Without a stream, the source is empty. */
  constructor(private stream: AsyncIterable<Buffer> | undefined) {
    super();
  }

  /** Reads until `count` bytes are queued. False if the stream ends first. */
  async fill(count: number): Promise<boolean> {
    while (this.length < count && this.stream) {
      this.iterator ??= this.stream[Symbol.asyncIterator]();
      const next = await this.iterator.next();
      if (next.done) this.stream = this.iterator = undefined;
      else this.push(next.value);
    }
    return this.length >= count;
  }

  /** Drops `count` bytes, or all that remain, without holding them at once. */
  async discard(count: number): Promise<void> {
    while (count > 0 && (await this.fill(1))) {
      const dropped = Math.min(count, this.length);
      this.skip(dropped);
      count -= dropped;
    }
  }

  /** Releases the stream, if it was started and has not ended. */
  async close(): Promise<void> {
    const { iterator } = this;
    this.stream = this.iterator = undefined;
    await iterator?.return?.();
  }
}
