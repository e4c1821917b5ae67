/** Encodes bytes that come in pieces. Clients stop reading at the first padding, so there is none before the end. */
export class Base64Stream {
  private rest: Buffer = Buffer.alloc(0);

  write(bytes: Buffer): string {
    const all = this.rest.length === 0 ? bytes : Buffer.concat([this.rest, bytes]);
    const whole = all.length - (all.length % 3);
    this.rest = all.subarray(whole);
    return all.toString('base64', 0, whole);
  }

  /** The next write starts a new text. */
  end(): string {
    const last = this.rest.toString('base64');
    this.rest = Buffer.alloc(0);
    return last;
  }
}
