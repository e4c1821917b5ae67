import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { ItemParser, ItemWriter, optional, text, Tuple, type Item, type OutItem } from '@trunkline/formats';
import { overSvn } from './scheme';
import { passwordOf } from './user';

/** Speaks svn:// an item at a time, to say what no stock client would. A failure is thrown as an `SvnError`. */
export class RawClient {
  /** The ways to sign in that the server last offered. */
  mechanisms: string[] = [];
  private readonly parser = new ItemParser(Infinity);
  private readonly chunks: AsyncIterator<Buffer>;

  private constructor(
    private readonly socket: Socket,
    private readonly url: string,
  ) {
    this.chunks = socket.on('error', () => undefined)[Symbol.asyncIterator]();
  }

  /** Connects over svn://, whatever the URL's scheme, and reads the server's greeting. */
  static async open(given: string) {
    const url = overSvn(given);
    const { hostname: host, port } = new URL(url);
    const socket = connect({ host, port: Number(port), noDelay: true });
    await once(socket, 'connect');
    const client = new RawClient(socket, url);
    await client.reply();
    return client;
  }

  /** Connects and signs in. Without a name, it is anonymous. */
  static async connect(url: string, name?: string) {
    const client = await RawClient.open(url);
    await client.greet();
    await client.signIn(name);
    await client.reply();
    return client;
  }

  async greet(version = 2) {
    this.send([version, ['edit-pipeline'], text(this.url)]);
    await this.readMechanisms();
  }

  async signIn(name?: string, password = passwordOf(name ?? '')) {
    if (name === undefined) {
      this.send(['ANONYMOUS', [text('')]]);
    } else {
      this.send(['CRAM-MD5', []]);
      const nonce = (await this.readWorded()).params.bytes();
      this.send(text(`${name} ${createHmac('md5', password).update(nonce).digest('hex')}`));
    }
    const { word, params } = await this.readWorded();
    if (word !== 'success') throw new SvnError(ErrorCode.NotAuthorized, params.text());
  }

  send(...items: OutItem[]) {
    const writer = new ItemWriter();
    for (const item of items) writer.write(item);
    this.sendBytes(Buffer.concat(writer.take()));
  }

  sendBytes(bytes: Buffer | string) {
    this.socket.write(bytes);
  }

  async read(): Promise<Item> {
    for (;;) {
      const item = this.parser.next();
      if (item !== undefined) return item;
      const chunk = await this.chunks.next().catch(() => ({ done: true }) as const);
      if (chunk.done) throw new SvnError(ErrorCode.ConnectionClosed, 'The server closed the connection');
      this.parser.push(chunk.value);
    }
  }

  /** The values of the next reply. */
  async reply() {
    const { word, params } = await this.readWorded();
    if (word === 'success') return params;
    const error = params.tuple();
    throw new SvnError(error.number(), error.text());
  }

  /** Reads the request to sign in that comes before each command's reply. It is empty unless there is a need. */
  async readMechanisms() {
    return (this.mechanisms = (await this.reply()).tuple().rest('word'));
  }

  async call(command: string, ...params: OutItem[]) {
    this.send([command, params]);
    if ((await this.readMechanisms()).length > 0) throw new Error(`'${command}' needs a sign-in`);
    return this.reply();
  }

  async youngest() {
    return (await this.call('get-latest-rev')).number();
  }

  async cat(path: string) {
    const reply = await this.call('get-file', text(path), [], false, true);
    const [, revision] = [reply.item(), reply.number()];
    const pieces: Buffer[] = [];
    do pieces.push((await this.read()) as Buffer);
    while (pieces.at(-1)?.length);
    await this.reply();
    return { revision, content: Buffer.concat(pieces).toString() };
  }

  /** Gives the token. With a revision, the lock is refused if the file has changed since. */
  async lock(path: string, revision?: number) {
    const lock = (await this.call('lock', text(path), [], false, optional(revision))).tuple();
    const [, token] = [lock.text(), lock.text()];
    return token;
  }

  /** Gives the new revision. The edit starts in the open root, whose token is `root`. */
  async commit(edit: OutItem[], lockTokens: Record<string, string> = {}) {
    await this.beginCommit(edit, lockTokens);
    return this.endCommit();
  }

  async beginCommit(edit: OutItem[], lockTokens: Record<string, string> = {}) {
    const tokens = Object.entries(lockTokens).map((pair) => pair.map(text));
    await this.call('commit', text('A raw commit'), tokens, false);
    this.send(['open-root', [[], text('root')]], ...edit);
  }

  async endCommit() {
    this.send(['close-dir', [text('root')]], ['close-edit', []]);
    try {
      await this.reply();
    } catch (error) {
      this.send(['abort-edit', []]);
      throw error;
    }
    await this.readMechanisms();
    return new Tuple(await this.read()).number();
  }

  /** Ends the connection without a word. */
  drop() {
    this.socket.destroy();
  }

  private async readWorded() {
    const item = new Tuple(await this.read());
    return { word: item.word(), params: item.tuple() };
  }
}
