import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTcpServer, type AddressInfo, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Repositories, type AccessOptions } from '..';

const LOGIN = { username: 'harry', password: 'secret' };
const STUBS = {
  'SVN-Repository-Root': '/repo',
  'SVN-Repository-UUID': 'uuid',
  'SVN-Me-Resource': '/repo/me',
  'SVN-Txn-Stub': '/repo/txn',
  'SVN-Txn-Name': '1',
};

async function addressOf(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${(server.address() as AddressInfo).port}/repo`;
}

async function serve(answer: (request: IncomingMessage, response: ServerResponse) => void) {
  return `http://${await addressOf(createServer(answer))}`;
}

/** It wants a password, and answers any with this status. */
function guarded(status: number, seen: string[] = []) {
  return serve(({ headers: { authorization } }, response) => {
    if (authorization) seen.push(authorization);
    response
      .writeHead(authorization ? status : 401, { ...STUBS, 'WWW-Authenticate': 'Basic realm="r"' })
      .end();
  });
}

function client(options?: Partial<AccessOptions>) {
  const repositories = new Repositories({ env: {}, ...options });
  onTestFinished(() => repositories.close());
  return repositories;
}

it.each([
  [504, '<html>Gateway Time-out</html>', true],
  [200, '<merge-response><upd', true],
  [409, '', false],
  [500, '<error><human-readable errcode="165001">Blocked</human-readable></error>', false],
])('tells whether a commit that is answered with %i %j may have been made', async (status, body, mayHave) => {
  const url = await serve(({ method }, response) =>
    method === 'MERGE' ? response.writeHead(status).end(body) : response.writeHead(200, STUBS).end(),
  );
  const { repository } = await client().open(url);
  await expect(repository.commit({ props: new Map() }, [])).rejects.toMatchObject({
    hint: mayHave ? expect.stringContaining('may have been made') : undefined,
  });
});

it.each([429, 503, 200])(
  'saves a password that is answered with %i only if that is a success',
  async (status) => {
    const configFolder = mkdtempSync(join(tmpdir(), 'tl-logins-'));
    onTestFinished(() => rmSync(configFolder, { recursive: true }));
    await Promise.allSettled([
      client({ ...LOGIN, configFolder, saveCredentials: true }).open(await guarded(status)),
    ]);
    expect(existsSync(join(configFolder, 'logins'))).toBe(status === 200);
  },
);

it('does not send the given password in clear once a command has begun with https://', async () => {
  const [seen, repositories] = [[] as string[], client(LOGIN)];
  const secure = `https://${await addressOf(createTcpServer((socket) => socket.destroy()))}`;
  await expect(repositories.open(secure)).rejects.toThrow('Unable to connect');
  await expect(repositories.open(await guarded(200, seen))).rejects.toThrow('Unable to connect');
  expect(seen).toEqual([]);
});

it('gives up on a TLS handshake that is never answered', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const silent = createTcpServer((socket) => {
    socket.on('error', () => undefined).resume();
    vi.runOnlyPendingTimers();
  });
  await expect(client().open(`https://${await addressOf(silent)}`)).rejects.toMatchObject({
    cause: { message: 'Connection timed out' },
  });
});
