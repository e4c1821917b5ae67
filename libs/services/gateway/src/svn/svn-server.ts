import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { Tuple, type Item } from '@trunkline/formats';
import { listen } from '@trunkline/platform';
import { Client, type SvnParts } from './client';
import { COMMANDS } from './commands';
import { greet } from './greet';
import { ClientFailure, failureOf } from './replies';
import { Wire, type WireLimits } from './wire';

/** A person may be typing a password during the greeting, or resolving a conflict in an editor after it. */
const GREETING_LIMITS: WireLimits = { requestBytes: 128 * 1024, idleSeconds: 300 };
const SESSION_LIMITS: WireLimits = { requestBytes: 64 * 1024 * 1024, idleSeconds: 3600 };
/** How long commands in flight may take to finish when the server stops. */
const GRACE_MS = 10_000;

/** Listens for `svn://`. Whatever goes wrong on one connection ends at most that connection. */
export class SvnServer {
  private readonly server = createServer(
    { noDelay: true, keepAlive: true, allowHalfOpen: true },
    (socket) => {
      void this.serve(socket);
    },
  );
  private readonly connections = new Map<Socket, 'idle' | 'busy'>();

  constructor(private readonly parts: SvnParts) {}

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
    const closed = once(this.server.close(), 'close');
    for (const [socket, state] of this.connections) if (state === 'idle') socket.destroy();
    const deadline = setTimeout(() => {
      for (const socket of this.connections.keys()) socket.destroy();
    }, GRACE_MS);
    await closed;
    clearTimeout(deadline);
  }

  private async serve(socket: Socket): Promise<void> {
    const wire = new Wire(socket, GREETING_LIMITS);
    this.connections.set(socket, 'idle');
    try {
      const client = new Client(wire, this.parts, await greet(wire, this.parts));
      wire.setLimits(SESSION_LIMITS);
      while (this.server.listening) {
        const item = await wire.read();
        this.connections.set(socket, 'busy');
        await answer(client, item).catch((error: unknown) => {
          if (wire.broken) throw wire.broken;
          client.fail(error);
        });
        // A client that sends commands and reads no answers must not make them pile up.
        if (socket.writableNeedDrain) await wire.pause();
        this.connections.set(socket, 'idle');
      }
    } catch (error) {
      wire.write(
        failureOf(error, (err) => {
          this.parts.logger.error({ err }, 'An svn:// connection failed');
        }),
      );
    } finally {
      wire.close();
      this.connections.delete(socket);
    }
  }
}

async function answer(client: Client, item: Item): Promise<void> {
  const request = new Tuple(item);
  const name = request.word();
  // A replay has no reply from the client, so an error that it met near the end arrives only now.
  if (name === 'failure') throw new ClientFailure(request.item());
  const command = COMMANDS.get(name);
  if (!command) throw new SvnError(ErrorCode.UnknownCommand, `Unknown command '${name}'`);
  await command(request.tuple(), client);
}
