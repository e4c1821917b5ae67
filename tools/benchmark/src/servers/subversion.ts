import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort, LocalProcess } from '@trunkline/test-services';
import { cpuSecondsOf, diskBytesOf } from './resources';
import { PASSWORD, USER, type Scheme, type Server } from './server';
import { StockClient } from './stock-client';

const run = promisify(execFile);
const CACHE_MEGABYTES = 512;
const APACHE_MODULES = 'mpm_event authn_core authn_file auth_basic authz_core authz_user dav dav_svn';
/** Apache does not serve as root. */
const AS_ROOT = process.getuid?.() === 0;

/** Subversion's own servers on FSFS, each as one threaded process, so that its caches last from request to request. */
export class Subversion implements Server {
  readonly name: string;
  private readonly root: string;
  private readonly client: StockClient;
  private process?: LocalProcess;
  private loadingSeconds = 0;

  private constructor(
    private readonly folder: string,
    private readonly scheme: Scheme,
    private readonly port: number,
  ) {
    this.name = scheme === 'svn' ? 'svnserve' : 'mod_dav_svn';
    this.root = join(folder, 'repositories');
    this.client = new StockClient(folder);
  }

  static async start(folder: string, scheme: Scheme): Promise<Subversion> {
    const server = new Subversion(folder, scheme, await freePort());
    mkdirSync(server.root, { recursive: true });
    chmodSync(folder, 0o755);
    await server.restart();
    return server;
  }

  url(repository: string): string {
    return `${this.scheme}://127.0.0.1:${this.port}/${repository}`;
  }

  async create(repository: string): Promise<void> {
    const path = join(this.root, repository);
    await run('svnadmin', ['create', path]);
    writeFileSync(join(path, 'conf/svnserve.conf'), '[general]\nanon-access = none\npassword-db = passwd\n');
    writeFileSync(join(path, 'conf/passwd'), `[users]\n${USER} = ${PASSWORD}\n`);
    if (AS_ROOT && this.scheme === 'http') await run('chown', ['-R', 'nobody', path]);
  }

  async load(repository: string, dumpFile: string, { durably = true } = {}): Promise<void> {
    const flags = ['--quiet', '-M', `${CACHE_MEGABYTES}`, ...(durably ? [] : ['--no-flush-to-disk'])];
    const owner = AS_ROOT && this.scheme === 'http' ? ['runuser', '-u', 'nobody', '--'] : [];
    const load = [...owner, 'svnadmin', 'load', ...flags, join(this.root, repository)];
    const { stdout } = await run('sh', ['-c', '"$@" < "$0" && times', dumpFile, ...load]);
    for (const [, minutes, seconds] of stdout.matchAll(/(\d+)m([\d.]+)s/g))
      this.loadingSeconds += Number(minutes) * 60 + Number(seconds);
  }

  async search(repository: string, word: string): Promise<number[]> {
    const log = await this.client.svn('log', '--search', word, this.url(repository));
    return [...log.matchAll(/^r(\d+) \|/gm)].map(([, revision]) => Number(revision));
  }

  async diskBytes(): Promise<number> {
    return diskBytesOf(this.root);
  }

  cpuSeconds(): number {
    return cpuSecondsOf([this.process?.child.pid]) + this.loadingSeconds;
  }

  async restart(): Promise<void> {
    await this.stop();
    this.process = this.scheme === 'svn' ? this.svnserve() : this.apache();
    await this.process.waitUntil(
      () =>
        new Promise((resolve) => {
          const socket = connect(this.port, '127.0.0.1', () => resolve(Boolean(socket.destroy())));
          socket.on('error', () => resolve(false));
        }),
    );
  }

  async stop(): Promise<void> {
    await this.process?.stop('SIGKILL');
  }

  private svnserve(): LocalProcess {
    const listen = ['--listen-host', '127.0.0.1', '--listen-port', `${this.port}`];
    const args = ['--daemon', '--foreground', '-T', '-M', `${CACHE_MEGABYTES}`, '--root', this.root];
    return new LocalProcess(this.name, 'svnserve', [...args, ...listen]);
  }

  private apache(): LocalProcess {
    const { folder } = this;
    const modules = APACHE_MODULES.split(' ').map(
      (name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`,
    );
    const configuration = `${modules.join('\n')}
      ${AS_ROOT ? 'User nobody\nGroup nogroup' : ''}
      Listen 127.0.0.1:${this.port}
      ServerName 127.0.0.1
      DefaultRuntimeDir ${folder}
      PidFile httpd.pid
      ErrorLog errors.log
      ThreadsPerChild 64
      MaxKeepAliveRequests 0
      SVNInMemoryCacheSize ${CACHE_MEGABYTES * 1024}
      <Location />
        DAV svn
        SVNParentPath ${this.root}
        SVNPathAuthz off
        AuthType Basic
        AuthName Benchmark
        AuthUserFile ${folder}/users
        Require valid-user
      </Location>\n`;
    writeFileSync(join(folder, 'httpd.conf'), configuration);
    writeFileSync(join(folder, 'users'), `${USER}:{SHA}${hash('sha1', PASSWORD, 'base64')}\n`);
    return new LocalProcess(this.name, '/usr/sbin/apache2', ['-X', '-d', folder, '-f', 'httpd.conf']);
  }
}
