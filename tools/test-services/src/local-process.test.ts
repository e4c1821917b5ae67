import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LocalProcess } from './local-process';

describe('LocalProcess', () => {
  it('reports what a process said before it ended', async () => {
    const server = new LocalProcess('Sample', process.execPath, ['-e', 'console.error("no room")']);
    await expect(server.waitUntil(() => false)).rejects.toThrow('Sample ended as it started:\nno room');
  });

  it('reports a program that is not installed', async () => {
    const server = new LocalProcess('Sample', join(import.meta.dirname, 'missing'), []);
    await expect(server.waitUntil(() => false)).rejects.toThrow('ENOENT');
  });

  it('ends with a parent that is killed outright', async () => {
    const witness = createServer().listen(0, '127.0.0.1');
    await once(witness, 'listening');
    const stayConnected = `require('net').connect(${(witness.address() as AddressInfo).port}, '127.0.0.1')`;
    const script = `
      const { LocalProcess } = await import(${JSON.stringify(new URL('local-process.ts', import.meta.url))});
      new LocalProcess('Child', process.execPath, ['-e', ${JSON.stringify(stayConnected)}]);
      console.log('started');`;
    const connected = once(witness, 'connection');
    const parent = new LocalProcess('Parent', process.execPath, [
      '--import=tsx',
      '--input-type=module',
      '-e',
      script,
    ]);
    await parent.waitUntil(() => parent.output.includes('started'));
    const [socket] = (await connected) as [Socket];
    const closed = once(socket.resume(), 'close');

    await parent.stop('SIGKILL');
    await closed;
    witness.close();
    expect(socket.readableEnded).toBe(true);
  });
});
