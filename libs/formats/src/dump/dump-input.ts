import { ByteSource } from '../svndiff/byte-source';
import { DumpLimit } from './dump-limits';
import { malformed, truncated } from './faults';

export const LINE_FEED = 0x0a;

/** A dump's bytes, as lines and counted runs. Each read throws if the stream ends within it. */
export class DumpInput extends ByteSource {
  async atEnd(): Promise<boolean> {
    return !(await this.fill(1));
  }

  /** Without its line feed, and one character to a byte: the caller knows which lines are UTF-8. */
  async readLine(): Promise<string> {
    for (let line = ''; ;) {
      if (this.length === 0 && (await this.atEnd())) throw truncated();
      const part = this.takeThrough(LINE_FEED);
      if (line.length + part.length > DumpLimit.Line) {
        throw malformed(`The dump has a header line of more than ${DumpLimit.Line} bytes`);
      }
      if (part[part.length - 1] === LINE_FEED) return line + part.toString('latin1', 0, part.length - 1);
      line += part.toString('latin1');
    }
  }

  async readBytes(count: number): Promise<Buffer> {
    if (this.length < count && !(await this.fill(count))) throw truncated();
    return this.take(count);
  }

  async skipBytes(count: number): Promise<void> {
    if (count === 0) return;
    await this.discard(count - 1);
    await this.readBytes(1);
  }
}
