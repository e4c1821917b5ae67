import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { overSvn } from '../harness';

/** A loopback proxy that records all that the server sends. It keeps the server from compressing texts. */
export class Wiretap {
  url = '';
  private readonly connections: Buffer[][] = [];
  private readonly proxy = createServer({ noDelay: true });

  static async before(url: string) {
    const tap = new Wiretap();
    const target = new URL(overSvn(url));
    tap.proxy.on('connection', (client) => {
      const server = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
      const heard: Buffer[] = [];
      tap.connections.push(heard);
      client.once('data', (greeting: Buffer) => {
        server.write(greeting.toString().replace(/svndiff1 |accepts-svndiff2 /g, ''));
        client.pipe(server);
      });
      server.on('data', (bytes: Buffer) => heard.push(bytes)).pipe(client);
      server.on('error', () => client.destroy());
      client.on('error', () => server.destroy());
    });
    await once(tap.proxy.listen(0, '127.0.0.1'), 'listening');
    const tapped = new URL(target);
    tapped.port = String((tap.proxy.address() as AddressInfo).port);
    tap.url = tapped.href;
    return tap;
  }

  /** What the server has sent since this was last asked. */
  take() {
    return Buffer.concat(this.connections.splice(0).flat()).toString('latin1');
  }

  close() {
    this.proxy.close();
  }
}
