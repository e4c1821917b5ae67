import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { connect, type Socket } from 'node:net';
import { listen } from '@trunkline/platform';
import { expect, it, onTestFinished } from 'vitest';
import { Pipelines } from './pipelines';

/** A server that answers only when told to. */
async function serve() {
  const pipelines = new Pipelines({ connection: 4, address: 6 });
  const running: ServerResponse[] = [];
  const sockets: Socket[] = [];
  const server = createServer((request, response) => {
    pipelines.inOrder(request, response, () => running.push(response));
    sockets.push(request.socket);
  });
  const port = await listen(server, '127.0.0.1', 0);
  onTestFinished(() => server.close().closeAllConnections());

  /** Gives the server's end of a connection on which so many requests wait behind the first. */
  async function pipeline(waiting: number, body = '') {
    const request = `PUT / HTTP/1.1\r\nHost: x\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
    const count = sockets.length + waiting + 1;
    connect(port, '127.0.0.1')
      .on('error', () => undefined)
      .resume()
      .write(request.repeat(waiting + 1));
    await expect.poll(() => sockets.length, { timeout: 60_000 }).toBe(count);
    return sockets.at(-1)!;
  }
  return { running, pipeline };
}

it('ends a connection on which too many requests wait, or too much of their bodies', async () => {
  const { pipeline } = await serve();
  expect((await pipeline(2, 'x'.repeat(7000))).destroyed).toBe(true);
  expect((await pipeline(5)).destroyed).toBe(true);
  expect((await pipeline(4)).destroyed).toBe(false);
});

it('bounds the connections of an address together, and counts no request that has run or been dropped', async () => {
  const { running, pipeline } = await serve();
  const first = await pipeline(4);
  expect((await pipeline(3)).destroyed).toBe(true);

  running[0]!.end();
  await expect.poll(() => running.length, { timeout: 60_000 }).toBe(3);
  expect((await pipeline(3)).destroyed).toBe(false);
  await once(first.destroy(), 'close');
  expect((await pipeline(3)).destroyed).toBe(false);
});
