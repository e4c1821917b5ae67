import { request, type IncomingHttpHeaders } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { passwordOf, type Trunkline } from '../harness';

export interface RawOptions {
  /** `null` is anonymous. */
  user?: string | null;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

export const basic = (user: string) =>
  `Basic ${Buffer.from(`${user}:${passwordOf(user)}`).toString('base64')}`;

/** One request, exactly as given. `code` is Subversion's error number in the answer. */
export function http(method: string, url: string, { user = 'harry', headers, body = '' }: RawOptions = {}) {
  const all = {
    ...(user && { authorization: basic(user) }),
    'content-length': Buffer.byteLength(body),
    ...headers,
  };
  return new Promise<{
    status?: number;
    headers: IncomingHttpHeaders;
    bytes: Buffer;
    text: string;
    code: number;
  }>((resolve, reject) => {
    request(url, { method, headers: all, agent: false }, (response) => {
      buffer(response).then((bytes) => {
        const text = bytes.toString();
        const code = Number(/errcode="(\d+)"/.exec(text)?.[1]);
        resolve({ status: response.statusCode, headers: response.headers, bytes, text, code });
      }, reject);
    })
      .on('error', reject)
      .end(body);
  });
}

/** A new repository, with its `http://` URL. */
export async function davRepository(trunkline: Trunkline, settings?: object, wanted?: string) {
  const { name, route } = await trunkline.createRepository(settings, wanted);
  return { name, route, url: `${trunkline.httpUrl}/svn/${name}` };
}

/** Begins a commit by hand. */
export async function begin(url: string, user = 'harry') {
  const headers = { 'content-type': 'application/vnd.svn-skel' };
  const body = '(create-txn-with-props (svn:log 7 By hand))';
  const id = (await http('POST', `${url}/!svn/me`, { user, headers, body })).headers[
    'svn-txn-name'
  ] as string;
  const source = `<source><href>${new URL(url).pathname}/!svn/txn/${id}</href></source>`;
  return {
    id,
    root: `${url}/!svn/txr/${id}`,
    merge: (at = url, as = user) =>
      http('MERGE', at, { user: as, body: `<merge xmlns="DAV:">${source}</merge>` }),
  };
}
