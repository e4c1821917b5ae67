import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** `svn lock` sends a request for each file without waiting for any answer. */
const MOST_WAITING = { connection: 20_000, address: 100_000 };
/** A request counts once for each of these that its headers fill, and again for each whole one of its body. */
const USUAL_BYTES = 2048;

/** The requests that wait on one connection. */
interface Backlog {
  readonly address: string | undefined;
  readonly weights: Map<IncomingMessage, number>;
  weight: number;
  last?: IncomingMessage;
}

/**
 * Runs a connection's pipelined requests one after another, so that they take effect in order and one client holds
 * the memory of one answer. Those that wait have not been signed in, so their memory is bounded by address.
 */
export class Pipelines {
  private readonly backlogs = new WeakMap<Socket, Backlog>();
  private readonly byAddress = new Map<string | undefined, number>();

  constructor(private readonly most = MOST_WAITING) {}

  /** Node hands the socket to a response when the one before it has been sent. */
  inOrder(request: IncomingMessage, response: ServerResponse, run: () => void): void {
    const { socket, url = '', rawHeaders } = request;
    if (response.socket) return run();
    if (socket.destroyed) return;
    const backlog = this.backlogs.get(socket) ?? this.openBacklog(socket);
    // A body has arrived only when the next request has. Node itself stops reading within a long one.
    const { last } = backlog;
    if (last) this.charge(backlog, last, Math.floor(last.readableLength / USUAL_BYTES));
    const headerBytes = rawHeaders.reduce((sum, { length }) => sum + length, url.length);
    this.charge(backlog, (backlog.last = request), Math.ceil(headerBytes / USUAL_BYTES));

    const ofAddress = this.byAddress.get(backlog.address) ?? 0;
    if (backlog.weight > this.most.connection || ofAddress > this.most.address) socket.destroy();
    response.once('socket', () => {
      this.release(backlog, request);
      setImmediate(run);
    });
  }

  private openBacklog(socket: Socket): Backlog {
    const backlog: Backlog = { address: socket.remoteAddress, weights: new Map(), weight: 0 };
    this.backlogs.set(socket, backlog);
    socket.once('close', () => {
      for (const request of backlog.weights.keys()) this.release(backlog, request);
    });
    return backlog;
  }

  private release(backlog: Backlog, request: IncomingMessage): void {
    this.charge(backlog, request, -(backlog.weights.get(request) ?? 0));
    backlog.weights.delete(request);
    if (backlog.last === request) backlog.last = undefined;
  }

  private charge(backlog: Backlog, request: IncomingMessage, change: number): void {
    backlog.weights.set(request, (backlog.weights.get(request) ?? 0) + change);
    backlog.weight += change;
    const total = (this.byAddress.get(backlog.address) ?? 0) + change;
    if (total === 0) this.byAddress.delete(backlog.address);
    else this.byAddress.set(backlog.address, total);
  }
}
