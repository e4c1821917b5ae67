import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import type { EmbeddedOptions, EmbeddedServer } from './start-embedded-server';

/** What a newcomer needs next: where the server is, how to sign in, and something to try. */
export function welcome({ host, data }: EmbeddedOptions, server: EmbeddedServer): string {
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  const address = isIPv6(name) ? `[${name}]` : name;
  const svn = `svn://${address}${server.svnPort === 3690 ? '' : `:${server.svnPort}`}`;
  const http = `http://${address}:${server.httpPort}`;
  const https =
    server.httpsPort === undefined ? '' : `\n                https://${address}:${server.httpsPort}/svn/NAME`;
  const command = process.env['npm_lifecycle_event'] === undefined ? 'trunkline' : 'npx trunkline';
  const flag = http === 'http://127.0.0.1:8080' ? '' : ` --server ${http}`;
  const password = server.generatedPassword
    ? `the password ${server.generatedPassword} (shown only this once)`
    : 'the password from the first start';
  const ssh = server.ssh
    ? `\n  SSH           port ${server.ssh.port}, host key ${server.ssh.hostKey.fingerprint}`
    : '';
  return `Trunkline is ready.

  Repositories  ${svn}/NAME
                ${http}/svn/NAME${https}${ssh}
  Dashboard     ${http}/
  API           ${http}/api/v1
  Data          ${resolve(data)}
  Sign in       as admin, with ${password}

Try, in another terminal:

  ${command} repo create calc${flag}
  svn checkout ${svn}/calc --username admin
`;
}
