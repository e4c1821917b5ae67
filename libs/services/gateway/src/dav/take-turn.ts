import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** `svn lock` sends a request for each file without waiting for any answer. */
const MAX_PIPELINED = 20_000;
const waiting = new WeakMap<Socket, number>();

/**
 * Runs a connection's pipelined requests one after another, so that they take effect in order and one client holds
 * the memory of one answer. Node hands the socket to a response when the one before it has been sent.
 */
export function takeTurn({ socket }: IncomingMessage, response: ServerResponse, run: () => void): void {
  if (response.socket) {
    run();
    return;
  }
  const count = (change: number): void => void waiting.set(socket, (waiting.get(socket) ?? 0) + change);
  count(1);
  if ((waiting.get(socket) as number) > MAX_PIPELINED) socket.destroy();
  response.once('socket', () => {
    count(-1);
    setImmediate(run);
  });
}
