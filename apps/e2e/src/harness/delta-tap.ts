import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { ItemParser, ItemWriter, Tuple, type Item } from '@trunkline/formats';
import { onTestFinished } from 'vitest';
import { overSvn } from './scheme';

/**
 * A loopback proxy for one test, which records the svndiff that passes each way. It can hide capabilities from
 * both sides, so that they settle on an older svndiff.
 */
export class DeltaTap {
  private readonly chunks = { sent: [] as Buffer[], received: [] as Buffer[] };
  url = '';

  private constructor(private readonly hidden: readonly string[]) {}

  static async before(url: string, hidden: readonly string[] = []) {
    const tap = new DeltaTap(hidden);
    const target = new URL(overSvn(url));
    const proxy = createServer({ noDelay: true }, (client) => {
      const server = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
      tap.relay(client, server, tap.chunks.sent);
      tap.relay(server, client, tap.chunks.received);
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void proxy.close());
    tap.url = `svn://127.0.0.1:${(proxy.address() as AddressInfo).port}${target.pathname}`;
    return tap;
  }

  /** The svndiff that clients have sent, or received, since this was last asked. */
  take(direction: 'sent' | 'received') {
    return Buffer.concat(this.chunks[direction].splice(0));
  }

  private relay(from: Socket, to: Socket, chunks: Buffer[]) {
    const [parser, writer] = [new ItemParser(Infinity), new ItemWriter()];
    let greeted = false;
    from.on('error', () => to.destroy()).on('end', () => to.end());
    from.on('data', (bytes: Buffer) => {
      parser.push(bytes);
      for (let item = parser.next(); item !== undefined; item = parser.next()) {
        writer.write(greeted ? item : this.withoutHidden(item));
        greeted = true;
        if (!Array.isArray(item) || item[0] !== 'textdelta-chunk') continue;
        const [, chunk] = new Tuple(item[1]).rest('bytes');
        chunks.push(chunk as Buffer);
      }
      to.write(Buffer.concat(writer.take()));
    });
  }

  private withoutHidden(item: Item): Item {
    if (!Array.isArray(item)) return item;
    return item.filter((each) => !this.hidden.includes(each)).map((each) => this.withoutHidden(each));
  }
}
