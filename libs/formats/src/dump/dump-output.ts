const CHUNK_SIZE = 64 * 1024;

/** Gathers small pieces into chunks worth a write. A large piece passes through without a copy. */
export class DumpOutput {
  private readonly ready: Buffer[] = [];
  private pieces: Buffer[] = [];
  private size = 0;

  write(piece: Buffer | string): void {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    if (bytes.length >= CHUNK_SIZE) {
      this.flush();
      this.ready.push(bytes);
      return;
    }
    this.pieces.push(bytes);
    this.size += bytes.length;
    if (this.size >= CHUNK_SIZE) this.flush();
  }

  /** Makes a chunk of what has gathered, however little. */
  flush(): void {
    if (this.size > 0) this.ready.push(Buffer.concat(this.pieces, this.size));
    this.pieces = [];
    this.size = 0;
  }

  get hasChunks(): boolean {
    return this.ready.length > 0;
  }

  takeChunks(): Buffer[] {
    return this.ready.splice(0);
  }
}
