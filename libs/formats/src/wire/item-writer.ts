import { copyBytes } from '../svndiff/copy-bytes';
import { Encoded, Phrase, type OutItem } from './item';

const BLOCK_BYTES = 64 * 1024;
/** Strings from this size on are passed along rather than copied. */
const LARGE_STRING = 8 * 1024;

const NOT_ASCII = /[\x80-\uffff]/;

/** Encodes items into a few large buffers. */
export class ItemWriter {
  /** How many bytes {@link take} would give. */
  length = 0;
  private ready: Buffer[] = [];
  private block = Buffer.allocUnsafe(4096);
  private start = 0;
  private end = 0;

  write(item: OutItem): void {
    if (typeof item !== 'object') {
      this.ascii(typeof item === 'string' ? item : String(item));
      this.ascii(' ');
    } else if (item instanceof Uint8Array) {
      this.ascii(String(item.length));
      this.ascii(':');
      this.bytes(item);
      this.ascii(' ');
    } else if (item instanceof Phrase) {
      this.phrase(item.value);
    } else if (item instanceof Encoded) {
      this.encoded(item.latin1);
    } else {
      this.ascii('( ');
      for (const member of item) this.write(member);
      this.ascii(') ');
    }
  }

  take(): Buffer[] {
    this.cut();
    const { ready } = this;
    [this.ready, this.length] = [[], 0];
    return ready;
  }

  private phrase(value: string): void {
    if (value.length >= LARGE_STRING || NOT_ASCII.test(value)) return this.write(Buffer.from(value));
    this.ascii(String(value.length));
    this.ascii(':');
    this.ascii(value);
    this.ascii(' ');
  }

  private encoded(latin1: string): void {
    if (latin1.length >= LARGE_STRING) return this.bytes(Buffer.from(latin1, 'latin1'));
    this.reserve(latin1.length);
    this.end += this.block.write(latin1, this.end, 'latin1');
  }

  private ascii(characters: string): void {
    this.reserve(characters.length);
    const { block, end } = this;
    for (let i = 0; i < characters.length; i++) block[end + i] = characters.charCodeAt(i);
    this.end += characters.length;
  }

  private bytes(bytes: Buffer): void {
    if (bytes.length < LARGE_STRING) {
      this.reserve(bytes.length);
      copyBytes(bytes, 0, this.block, this.end, bytes.length);
      this.end += bytes.length;
    } else {
      this.cut();
      this.ready.push(bytes);
      this.length += bytes.length;
    }
  }

  private reserve(count: number): void {
    this.length += count;
    if (this.end + count <= this.block.length) return;
    this.cut();
    [this.block, this.start, this.end] = [Buffer.allocUnsafe(BLOCK_BYTES), 0, 0];
  }

  private cut(): void {
    if (this.end > this.start) this.ready.push(this.block.subarray(this.start, this.end));
    this.start = this.end;
  }
}

const encoder = new ItemWriter();

export function encode(item: OutItem): Encoded {
  encoder.write(item);
  return new Encoded(
    encoder
      .take()
      .map((piece) => piece.toString('latin1'))
      .join(''),
  );
}
