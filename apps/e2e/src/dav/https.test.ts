import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { freePort, LocalProcess, scratchFolder } from '@trunkline/test-services';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { attempt, EmbeddedProcess, run, Trunkline, TRUNKLINE, User } from '../harness';
import { eventually } from '../harness/eventually';

const folder = scratchFolder('tls');
const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
const [httpsPort, strippingPort, passingPort] = [await freePort(), await freePort(), await freePort()];
const trunkline = new Trunkline();
let nginx: LocalProcess | undefined;

async function makeCertificate(name: string) {
  const files = { cert: join(folder, `${name}.crt`), key: join(folder, `${name}.key`) };
  const kind =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=127.0.0.1'.split(' ');
  await run('openssl', [
    ...kind,
    '-addext',
    'subjectAltName=IP:127.0.0.1',
    '-out',
    files.cert,
    '-keyout',
    files.key,
  ]);
  return { ...files, serial: new X509Certificate(readFileSync(files.cert)).serialNumber };
}

async function serialAt(port: number) {
  const socket = connect({
    host: '127.0.0.1',
    port,
    ca: [first.cert, second.cert].map((file) => readFileSync(file)),
  });
  await once(socket, 'secureConnect');
  const { serialNumber } = socket.getPeerCertificate();
  socket.destroy();
  return serialNumber;
}

const [first, second] = [await makeCertificate('first'), await makeCertificate('second')];

/** The proxy's settings are those in docs/http.md. One server takes the prefix off, and the other passes it on. */
function nginxSettings(httpPort: number) {
  const server = (port: number, slash: string) => `server {
    listen 127.0.0.1:${port} ssl;
    location /tools/code/ { proxy_pass http://127.0.0.1:${httpPort}${slash}; }
  }`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${folder}/${use};`,
  );
  return `daemon off; master_process off; pid ${folder}/nginx.pid; events {}
    http {
      access_log off; ${temporary.join(' ')}
      ssl_certificate ${first.cert}; ssl_certificate_key ${first.key};
      client_max_body_size 0; proxy_http_version 1.1; proxy_request_buffering off; proxy_buffering off;
      ${server(strippingPort, '/')} ${server(passingPort, '')}
    }`;
}

beforeAll(async () => {
  copyFileSync(first.cert, cert);
  copyFileSync(first.key, key);
  const tls = ['--tls-cert', cert, '--tls-key', key, '--https-port', String(httpsPort)];
  trunkline.embedded = await EmbeddedProcess.start([
    ...tls,
    '--public-url',
    'https://example.test/tools/code/',
  ]);
  await trunkline.addUser('harry');
  writeFileSync(join(folder, 'nginx.conf'), nginxSettings(trunkline.embedded.httpPort));
  const env = { PATH: `${process.env['PATH']}:/usr/sbin` };
  nginx = new LocalProcess('nginx', 'nginx', ['-e', 'stderr', '-p', folder, '-c', 'nginx.conf'], env);
  await nginx.waitUntil(() => serialAt(passingPort).then(Boolean, () => false));
});
afterAll(() => Promise.all([nginx?.stop(), trunkline.stop()]));

it.each([
  ['its own HTTPS', httpsPort],
  ['nginx, which ends TLS and takes a path prefix off', strippingPort],
  ['nginx, which ends TLS and passes a path prefix on', passingPort],
])('commits, copies, locks and switches through %s', async (_, port) => {
  const { name } = await trunkline.createRepository({}, `games/engine-${port}`);
  const url = `https://127.0.0.1:${port}/tools/code/svn/${name}`;
  const harry = new User('harry');
  harry.write('.subversion/servers', `[global]\nssl-authority-files = ${first.cert}\n`);
  const files = Array.from({ length: 80 }, (_, index) => `wc/trunk/a 100%20 é/${index}`);
  await harry.svn('checkout', url, 'wc');
  for (const file of files) harry.write(file, file);
  await harry.svn('add', 'wc/trunk');
  await harry.svn('commit', '-m', 'Add', 'wc');
  await harry.svn('copy', '-m', 'Branch', `${url}/trunk`, `${url}/branch`);

  // Their tokens are too many for nginx's headers.
  await harry.svn('lock', ...files);
  await harry.svn('delete', 'wc/trunk/a 100%20 é');
  expect(await harry.svn('commit', '-m', 'Delete', 'wc')).toContain('Committed revision 3');

  await harry.svn(
    'switch',
    `${url}/branch`,
    'wc/trunk',
    '--config-option',
    'servers:global:http-bulk-updates=no',
  );
  expect(files.map((file) => harry.read(file))).toEqual(files);
  expect(await harry.svn('info', '--show-item', 'repos-root-url', 'wc')).toBe(`${url}\n`);
});

it('gives a working copy the token of every lock that it asks for at once, however long the answers', async () => {
  const { name } = await trunkline.createRepository();
  const harry = new User('harry');
  harry.write('.subversion/servers', `[global]\nssl-authority-files = ${first.cert}\n`);
  const files = Array.from({ length: 300 }, (_, index) => `wc/${index}`);
  await harry.svn('checkout', `https://127.0.0.1:${httpsPort}/tools/code/svn/${name}`, 'wc');
  for (const file of files) harry.write(file, file);
  await harry.svn('add', ...files);
  await harry.svn('commit', '-m', 'Add', 'wc');
  await harry.svn('lock', '-m', 'Mine. '.repeat(500), ...files);
  expect((await harry.svn('status', '-u', 'wc')).match(/^ {5}K /gm)).toHaveLength(files.length);
});

it('takes a renewed certificate without a restart, and keeps the old one until the pair is whole', async () => {
  copyFileSync(second.cert, cert);
  await eventually(() => trunkline.embedded?.output).toContain('The previous certificate stays in use');
  expect(await serialAt(httpsPort)).toBe(first.serial);
  copyFileSync(second.key, key);
  await eventually(() => serialAt(httpsPort)).toBe(second.serial);
});

it("does not start with a key that is not the certificate's", async () => {
  const flags = ['--data', join(folder, 'data'), '--svn-port', '0', '--http-port', '0', '--https-port', '0'];
  const tls = ['--tls-cert', first.cert, '--tls-key', second.key];
  const { status, stderr } = await attempt(process.execPath, [TRUNKLINE, 'serve', ...flags, ...tls]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Cannot use the certificate ${first.cert}`)]);
});
