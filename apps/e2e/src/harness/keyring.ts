import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { run } from './run';

/** The certificate and the SSH keys of one test file. Nothing is made until it is asked for. */
class Keyring {
  private readonly folder = scratchFolder('keyring');
  private readonly tls = { cert: join(this.folder, 'cert.pem'), key: join(this.folder, 'key.pem') };
  private readonly knownHosts = join(this.folder, 'known_hosts');
  private readonly tunnel = join(this.folder, 'tunnel.sh');

  /** A certificate for 127.0.0.1, which every user then trusts. */
  async certificate() {
    if (existsSync(this.tls.cert)) return this.tls;
    const kind = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=127.0.0.1';
    const files = ['-out', this.tls.cert, '-keyout', this.tls.key];
    await run('openssl', [...kind.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1', ...files]);
    return this.tls;
  }

  keyFile(name: string) {
    return join(this.folder, `id-${Buffer.from(name).toString('hex')}`);
  }

  /** Makes the user's key, if they have none. `kind` is for `ssh-keygen`. */
  async publicKey(name: string, kind = ['-t', 'ed25519']) {
    const file = this.keyFile(name);
    if (!existsSync(file)) await run('ssh-keygen', ['-q', ...kind, '-N', '', '-C', name, '-f', file]);
    return readFileSync(`${file}.pub`, 'utf8');
  }

  /** Every user then takes this host key at this port, and no other. */
  trustHost(port: number, publicKey: string) {
    writeFileSync(this.knownHosts, `[127.0.0.1]:${port} ${publicKey}\n`, { flag: 'a' });
    // svn hands `host:port` on as it is, which ssh understands only as a URL.
    const ssh = `ssh -q ${this.sshFlags().join(' ')} -i "$key" -- "ssh://$host" "$@"`;
    writeFileSync(this.tunnel, `key=$1 host=$2\nshift 2\nexec ${ssh}\n`);
  }

  /** Keeps the machine's own settings, keys and agent out of OpenSSH's client. */
  sshFlags() {
    const options = [
      'BatchMode=yes',
      'IdentitiesOnly=yes',
      'IdentityAgent=none',
      'StrictHostKeyChecking=yes',
      `UserKnownHostsFile=${this.knownHosts}`,
    ];
    return ['-F', 'none', ...options.flatMap((option) => ['-o', option])];
  }

  /** The program that opens a user's svn+ssh:// tunnels. */
  tunnelOf(name = '') {
    return `sh ${this.tunnel} ${this.keyFile(name)}`;
  }

  /** What the Subversion tools need in order to use all that has been made so far. */
  svnFlags(name?: string) {
    // Reading the system's authorities would take most of a short command's time.
    const trust = [`ssl-authority-files=${this.tls.cert}`, 'ssl-trust-default-ca=no'];
    return [
      ...(existsSync(this.tls.cert) ? trust.map((option) => `servers:global:${option}`) : []),
      ...(existsSync(this.tunnel) ? [`config:tunnels:ssh=${this.tunnelOf(name)}`] : []),
    ].flatMap((option) => ['--config-option', option]);
  }

  /** What `tl` needs for the same. */
  tlEnv(name?: string) {
    return {
      TRUNKLINE_CA_FILE: existsSync(this.tls.cert) ? this.tls.cert : undefined,
      SVN_SSH: this.tunnelOf(name),
    };
  }
}

export const keyring = new Keyring();
