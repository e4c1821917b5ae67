import type { Duplex } from 'node:stream';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { Tuple, type Item } from '@trunkline/formats';
import type { Principal } from '../accounts';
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

/** Speaks the svn protocol over any stream. Whatever goes wrong on one connection ends at most that connection. */
export class SvnConnections {
  private readonly open = new Set<Duplex>();
  private readonly busy = new Set<Duplex>();
  private isClosing = false;

  constructor(private readonly parts: SvnParts) {}

  /** Serves a client until it leaves. `tunnelUser` is who the stream's other end has been shown to be. */
  async serve(stream: Duplex, tunnelUser?: Principal): Promise<void> {
    const wire = new Wire(stream, GREETING_LIMITS);
    this.open.add(stream);
    stream.once('close', () => this.open.delete(stream));
    try {
      const client = new Client(wire, this.parts, await greet(wire, this.parts, tunnelUser));
      wire.setLimits(SESSION_LIMITS);
      while (!this.isClosing) {
        const item = await wire.read();
        this.busy.add(stream);
        await answer(client, item).catch((error: unknown) => {
          if (wire.broken) throw wire.broken;
          client.fail(error);
        });
        // A client that sends commands and reads no answers must not make them pile up.
        if (stream.writableNeedDrain) await wire.pause();
        this.busy.delete(stream);
      }
    } catch (error) {
      wire.write(
        failureOf(error, (err) => {
          this.parts.logger.error({ err }, 'An svn:// connection failed');
        }),
      );
    } finally {
      wire.close();
      this.busy.delete(stream);
      if (stream.destroyed) this.open.delete(stream);
    }
  }

  /** Ends idle connections at once, and the others after their command. */
  async close(): Promise<void> {
    this.isClosing = true;
    const closed = [...this.open].map((stream) => new Promise((resolve) => stream.once('close', resolve)));
    for (const stream of this.open) if (!this.busy.has(stream)) stream.destroy();
    const deadline = setTimeout(() => {
      for (const stream of this.open) stream.destroy();
    }, GRACE_MS);
    await Promise.all(closed);
    clearTimeout(deadline);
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
