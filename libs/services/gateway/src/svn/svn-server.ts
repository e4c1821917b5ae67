import { once } from 'node:events';
import { createServer } from 'node:net';
import { listen } from '@trunkline/platform';
import type { SvnParts } from './client';
import { SvnConnections } from './svn-connections';

/** Listens for `svn://`. */
export class SvnServer {
  private readonly connections: SvnConnections;
  private readonly server = createServer(
    { noDelay: true, keepAlive: true, allowHalfOpen: true },
    (socket) => {
      void this.connections.serve(socket);
    },
  );

  constructor(private readonly parts: SvnParts) {
    this.connections = new SvnConnections(parts);
  }

  get isListening(): boolean {
    return this.server.listening;
  }

  async listen(host: string, port: number): Promise<number> {
    const bound = await listen(this.server, host, port);
    this.server.on('error', (err) => {
      this.parts.logger.error({ err }, 'Could not accept an svn:// connection');
    });
    return bound;
  }

  async close(): Promise<void> {
    if (!this.server.listening) return;
    await Promise.all([once(this.server.close(), 'close'), this.connections.close()]);
  }
}
