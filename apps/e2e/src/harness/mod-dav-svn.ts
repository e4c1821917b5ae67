import { hash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, LocalProcess, scratchFolder } from '@trunkline/test-services';
import { run } from './run';
import { passwordOf } from './user';

const MODULES =
  'mpm_event authn_core authn_file auth_basic authz_core authz_user dav dav_svn authz_svn env deflate';
/** Under `/strict` in place of `/svn`, texts never travel in a report, and every answer is compressed. */
const STRICT = 'SVNAllowBulkUpdates Off\nSetOutputFilter DEFLATE\nSetEnv force-gzip';
/** Apache does not serve as root. */
const AS_ROOT = process.getuid?.() === 0;

/** Subversion's own HTTP server on loopback, for the repositories in a folder, with admin, harry and sally. */
export class ModDavSvn {
  private constructor(
    private readonly port: number,
    private readonly root: string,
    private readonly apache: LocalProcess,
  ) {}

  static async start(root: string) {
    const [folder, port] = [scratchFolder('apache'), await freePort()];
    const users = ['admin', 'harry', 'sally'].map(
      (u) => `${u}:{SHA}${hash('sha1', passwordOf(u), 'base64')}\n`,
    );
    writeFileSync(join(folder, 'users'), users.join(''), { mode: 0o644 });
    writeFileSync(join(folder, 'httpd.conf'), configuration(folder, port, root));
    // As one process, it leaves no workers behind if it is killed.
    const args = ['-X', '-d', folder, '-f', 'httpd.conf'];
    const apache = new LocalProcess('Apache', '/usr/sbin/apache2', args);
    const server = new ModDavSvn(port, root, apache);
    await apache.waitUntil(() => fetch(server.url('')).then(Boolean, () => false));
    return server;
  }

  /** Takes over a repository in the folder, and gives its URL. */
  async serve(name: string) {
    if (AS_ROOT) await run('chown', ['-R', 'nobody', join(this.root, name)]);
    return this.url(name);
  }

  stop() {
    // As a single process, Apache does not end on SIGTERM.
    return this.apache.stop('SIGKILL');
  }

  private url(name: string) {
    return `http://127.0.0.1:${this.port}/svn/${name}`;
  }
}

function configuration(folder: string, port: number, root: string) {
  const modules = MODULES.split(' ').map(
    (m) => `LoadModule ${m}_module /usr/lib/apache2/modules/mod_${m}.so`,
  );
  const location = (path: string, more: string) => `<Location ${path}>
  DAV svn
  SVNParentPath ${root}
  SVNPathAuthz short_circuit
  AuthzSVNReposRelativeAccessFile authz
  AuthType Basic
  AuthName Reference
  AuthUserFile ${folder}/users
  Require valid-user
  ${more}
</Location>`;
  return `${modules.join('\n')}
${AS_ROOT ? 'User nobody\nGroup nogroup' : ''}
Listen 127.0.0.1:${port}
ServerName 127.0.0.1
DefaultRuntimeDir ${folder}
PidFile httpd.pid
ErrorLog "|/bin/cat"
MaxKeepAliveRequests 0
SVNUseUTF8 On
${location('/svn', '')}
${location('/strict', STRICT)}
`;
}
