import type { Duplex } from 'node:stream';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { ItemParser, ItemWriter, malformed, Tuple, type Item, type OutItem } from '@trunkline/formats';

/** The most that one answer may take: the listing of a folder with a million entries fits. */
const ITEM_BYTES = 2 ** 30;
const SEND_BYTES = 64 * 1024;
/** A link of an error chain that says only that a command failed. */
const COMMAND_FAILED = 210000;

/** Items to and from a server, with back-pressure both ways. */
export class Channel {
  private readonly parser = new ItemParser(ITEM_BYTES);
  private readonly writer = new ItemWriter();
  private waiting: (() => void)[] = [];
  private lookahead: Item | undefined;
  private fault: unknown;

  constructor(private readonly stream: Duplex) {
    const wake = (): void => this.waiting.splice(0).forEach((resolve) => resolve());
    for (const event of ['readable', 'drain', 'end', 'close']) stream.on(event, wake);
    stream.on('error', (error) => {
      this.fault ??= error;
      wake();
    });
  }

  get isOpen(): boolean {
    return this.stream.writable && !this.stream.readableEnded;
  }

  /** Whether a whole item has arrived. */
  get hasInput(): boolean {
    while ((this.lookahead ??= this.parser.next()) === undefined) {
      const chunk = this.stream.read() as Buffer | null;
      if (chunk === null) return false;
      this.parser.push(chunk);
    }
    return true;
  }

  /** The next item of the bytes that are at hand. It takes no more from the network. */
  poll(): Item | undefined {
    const item = this.lookahead ?? this.parser.next();
    this.lookahead = undefined;
    return item;
  }

  /** Sends what has been written, then waits for an item. */
  async read(): Promise<Item> {
    this.flush();
    while (!this.hasInput) await this.event(this.stream.readableEnded);
    return this.poll() as Item;
  }

  /** The parameters of a success. A failure is thrown. */
  async response(): Promise<Tuple> {
    const response = new Tuple(await this.read());
    const [status, params] = [response.word(), response.tuple()];
    if (status === 'success') return params;
    throw status === 'failure' ? errorOf(params) : malformed(`unknown status '${status}'`);
  }

  /** The items up to the word `done`. It then reads the command's response. */
  async *untilDone(): AsyncGenerator<Tuple> {
    for (let item; (item = await this.read()) !== 'done';) yield new Tuple(item);
    await this.response();
  }

  /** Holds the item until the next read, flush or pause. */
  write(item: OutItem): void {
    this.writer.write(item);
  }

  /** Whether so much has been written that it is time to {@link pause}. */
  get isFull(): boolean {
    return this.writer.length >= SEND_BYTES;
  }

  /** Sends what has been written, and waits until the server has room for more, or has something to say. */
  async pause(): Promise<void> {
    this.flush();
    await new Promise(setImmediate);
    while (!this.hasInput && (this.stream.writableNeedDrain || !this.isOpen)) await this.event(!this.isOpen);
  }

  flush(): void {
    const pieces = this.writer.take();
    if (pieces.length > 0 && this.stream.writable) this.stream.write(Buffer.concat(pieces));
  }

  close(): void {
    this.flush();
    if (this.stream.writableLength > SEND_BYTES) this.stream.destroy();
    else this.stream.end(() => this.stream.destroy());
  }

  private async event(hasGone: boolean): Promise<void> {
    if (!hasGone && !this.stream.destroyed) return new Promise((resolve) => this.waiting.push(resolve));
    if (this.fault instanceof SvnError) throw this.fault;
    throw new SvnError(ErrorCode.ConnectionClosed, 'Network connection closed unexpectedly', {
      cause: this.fault,
    });
  }
}

/** A failure's chain of errors, outermost first. */
export function errorOf(chain: Tuple): SvnError {
  const links = chain
    .rest('tuple')
    .map((link) => ({ code: link.number(), message: link.bytes().toString() }));
  const error = links
    .filter(({ code }) => code !== COMMAND_FAILED)
    .reduceRight<SvnError | undefined>(
      (cause, { code, message }) => new SvnError(code, message, { cause }),
      undefined,
    );
  return error ?? malformed('a failure names no error');
}
