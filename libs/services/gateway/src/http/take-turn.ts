import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** `svn lock` sends a request for each file without waiting for any answer. */
const MAX_PIPELINED = 20_000;
/** A request counts once for each of these that its headers fill, which bounds the memory of those that wait. */
const USUAL_HEADER_BYTES = 2048;
const waiting = new WeakMap<Socket, number>();

/**
 * Runs a connection's pipelined requests one after another, so that they take effect in order and one client holds
 * the memory of one answer. Node hands the socket to a response when the one before it has been sent.
 */
export function takeTurn(
  { socket, url = '', rawHeaders }: IncomingMessage,
  response: ServerResponse,
  run: () => void,
): void {
  if (response.socket) {
    run();
    return;
  }
  const count = (change: number): void => void waiting.set(socket, (waiting.get(socket) ?? 0) + change);
  const weight = Math.ceil(
    rawHeaders.reduce((sum, { length }) => sum + length, url.length) / USUAL_HEADER_BYTES,
  );
  count(weight);
  if ((waiting.get(socket) as number) > MAX_PIPELINED) socket.destroy();
  response.once('socket', () => {
    count(-weight);
    setImmediate(run);
  });
}
