import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { removeScratchFolder, scratchFolder } from '@trunkline/test-services';
import { startEmbeddedServer } from '../embedded';

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

export const passwordOf = (user: string) => `${user}-password`;

/** An embedded server with the users admin, harry and sally, and ways to reach it as any of them. */
export async function startTestServer() {
  const folder = scratchFolder('administration');
  const server = await startEmbeddedServer({
    data: join(folder, 'data'),
    host: '127.0.0.1',
    svnPort: 0,
    httpPort: 0,
    adminPassword: passwordOf('admin'),
  });
  const url = `http://127.0.0.1:${server.httpPort}`;
  const svnUrl = (path: string) => `svn://127.0.0.1:${server.svnPort}/${encodeURI(path)}`;

  /** An object is sent as JSON, and text or bytes as they are. */
  const apiAs =
    (user: string, password = passwordOf(user)) =>
    async (method: string, path: string, body?: object | string, type?: string) => {
      const raw = typeof body !== 'object' || Buffer.isBuffer(body);
      const response = await fetch(`${url}/api/v1${path}`, {
        method,
        body: raw ? body : JSON.stringify(body),
        headers: {
          authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`,
          'content-type': type ?? (raw ? 'text/plain' : 'application/json'),
        },
      });
      const text = await response.text();
      const isJson = response.headers.get('content-type')?.includes('json');
      return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
    };

  const svnAs =
    (user: string, password = passwordOf(user)) =>
    async (...args: string[]) => {
      const signIn = ['--username', user, '--password', password, '--non-interactive', '--no-auth-cache'];
      const env = { ...process.env, LC_ALL: 'C.UTF-8' };
      const config = ['--config-dir', join(folder, 'svn')];
      return (await promisify(execFile)('svn', [...signIn, ...config, ...args], { env })).stdout;
    };

  const admin = apiAs('admin');
  for (const name of ['harry', 'sally']) await admin('POST', '/users', { name, password: passwordOf(name) });

  /** Creates a repository in which harry has added and locked these files. */
  async function createWithLocks(name: string, paths: string[], comment = 'busy') {
    await admin('POST', '/repos', { name });
    const urls = paths.map((path) => svnUrl(name + path));
    for (const target of urls) await svnAs('harry')('import', '-m', 'Add', import.meta.filename, target);
    await svnAs('harry')('lock', '-m', comment, ...urls);
  }

  async function stop() {
    await server.stop();
    removeScratchFolder(folder);
  }

  return { url, folder, svnUrl, admin, apiAs, svnAs, createWithLocks, stop };
}
