import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, keyring, run, User, useTrunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { noise } from '../harness/noise';
import { OpenTunnel } from './open-tunnel';

const trunkline = useTrunkline('embedded', { schemes: ['svn+ssh'] });
const harry = new User('harry');

const newUrl = async (settings?: object) =>
  trunkline.url((await trunkline.createRepository(settings)).name, 0, 'svn+ssh');
const lastAuthor = (url: string) => harry.svn('info', '--show-item=last-changed-author', '--no-newline', url);
const audited = async (query: string) => (await trunkline.admin('GET', `/audit?${query}`)).items;

function sshArgs(keys: string[], options: string[], ...command: string[]) {
  const identities = keys.flatMap((name) => ['-i', keyring.keyFile(name)]);
  const port = String(trunkline.ports().sshPort);
  return [...keyring.sshFlags(), ...identities, '-p', port, ...options, '127.0.0.1', ...command];
}
const ssh = (options: string[], ...command: string[]) =>
  attempt('ssh', sshArgs(['harry'], options, ...command));
const tunnelOf = (name: string, url: string) =>
  OpenTunnel.start('ssh', sshArgs([name], [], 'svnserve', '-t'), url);

describe('signing in', () => {
  it('goes by the key, whatever the login name, --username or the anonymous setting', async () => {
    const url = await newUrl({ anonymous: 'write' });
    await new User('sally').svn(
      'mkdir',
      '-m',
      'Mine',
      '--username',
      'admin',
      `${url.replace('//', '//admin@')}/a`,
    );
    expect(await lastAuthor(url)).toBe('sally');
    expect((await trunkline.admin('GET', '/users/sally/ssh-keys')).items[0].lastUsedAt).toBeDefined();
  });

  it.each([
    ['rsa', '2048'],
    ['ecdsa', '256'],
    ['ecdsa', '384'],
    ['ecdsa', '521'],
  ])('takes an %s key of %s bits', async (type, bits) => {
    const key = await keyring.publicKey(type + bits, ['-t', type, '-b', bits]);
    expect(await trunkline.admin('POST', '/users/sally/ssh-keys', { key })).toMatchObject({
      bits: Number(bits),
    });
    expect((await attempt('ssh', sshArgs([type + bits], []))).stderr).toContain('signed in as sally');
  });

  it('records one failure for all the keys that a stranger offers, and none if a later key gets in', async () => {
    const strangers = ['one', 'two', 'three'];
    for (const name of strangers) await keyring.publicKey(name);
    expect((await attempt('ssh', sshArgs([...strangers, 'harry'], []))).stderr).toContain(
      'signed in as harry',
    );
    expect((await attempt('ssh', sshArgs(strangers, []))).stderr).toContain('Permission denied (publickey).');

    const fingerprints = strangers.map(() => expect.stringMatching(/^SHA256:/));
    await eventually(() => audited('action=sign-in.fail')).toMatchObject([
      { address: '127.0.0.1', details: { cause: 'unknown key', fingerprints } },
    ]);
  });

  it('holds the user to the access rules', async () => {
    const { name, route } = await trunkline.createRepository();
    await trunkline.admin('PUT', `${route}/authz`, '[/]\nharry = r\n');
    const url = trunkline.url(name, 0, 'svn+ssh');
    expect(await harry.svn('list', url)).toBe('');
    expect((await harry.trySvn('mkdir', '-m', 'No', `${url}/a`)).codes).toContain('E170001');
    expect((await new User('sally').trySvn('list', url)).codes).toContain('E170001');
  });

  it("refuses another's name in the EXTERNAL mechanism", async () => {
    const tunnel = OpenTunnel.start('ssh', sshArgs(['harry'], [], 'svnserve', '-t'), await newUrl(), 'admin');
    await expect(tunnel).rejects.toThrow("This tunnel is for 'harry'");
  });
});

describe('an open connection', () => {
  it('loses its access when the key is removed', async () => {
    const [url, kim] = [await newUrl(), await trunkline.addUser('kim')];
    const tunnel = await tunnelOf('kim', url);
    expect(await tunnel.askYoungest()).toContain('( success ( 0 ) )');
    expect((await trunkline.command(['ssh-key', 'remove', 'kim', '--for', 'kim'])).stdout).toContain(
      'Removed',
    );
    expect(await tunnel.askYoungest()).toContain("The access of 'kim' has ended");
    expect((await kim.trySvn('info', url)).codes).toContain('E210002');
  });

  it('loses its access when the user is disabled', async () => {
    const [url, dora] = [await newUrl(), await trunkline.addUser('dora')];
    const tunnel = await tunnelOf('dora', url);
    await trunkline.admin('PATCH', '/users/dora', { disabled: true });
    expect(await tunnel.askYoungest()).toContain("The access of 'dora' has ended");
    expect((await dora.trySvn('info', url)).codes).toContain('E210002');
    await eventually(() => audited('action=sign-in.fail&actor=dora')).toMatchObject([
      { details: { cause: 'disabled user' } },
    ]);
  });
});

describe('what a user may run', () => {
  it.each([
    ['', "runs only Subversion's tunnel"],
    ['echo hello', "runs only Subversion's tunnel"],
    ['svnserve -t --tunnel-user=admin', '--tunnel-user is refused'],
    ['svnserve -t -r /', 'no other option'],
    ['svnserve -t; echo hello', 'no other option'],
    ['svnserve', 'no other option'],
  ])("is not '%s'", async (command, cause) => {
    const outcome = await ssh([], ...(command ? [command] : []));
    expect(outcome).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
  });

  it('is svnserve -t, wherever the client thinks it lies', async () => {
    const outcome = await ssh([], '/usr/bin/svnserve -t');
    expect(outcome).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\( success \( 2 2 /) });
  });

  it('includes no terminal, subsystem or forwarding', async () => {
    const own = `127.0.0.1:${trunkline.ports().httpPort}`;
    expect((await ssh(['-tt'])).stderr).toContain('PTY allocation request failed');
    expect((await ssh(['-s'], 'sftp')).stderr).toContain('subsystem request failed');
    expect((await ssh(['-W', own])).stderr).toContain('administratively prohibited');
    const back = ['-N', '-o', 'ExitOnForwardFailure=yes', '-R', `127.0.0.1:0:${own}`];
    expect((await ssh(back)).stderr).toContain('remote port forwarding failed');
  });
});

describe('keys', () => {
  it('are managed by their user and by administrators, and not with a token', async () => {
    const key = await keyring.publicKey('laptop');
    const route = '/users/harry/ssh-keys';
    expect((await trunkline.api('POST', route, { key }, 'sally')).status).toBe(403);
    const { secret } = await trunkline.admin('POST', '/users/harry/tokens', { label: 'ci', scope: 'admin' });
    const asToken = { input: key, env: { TRUNKLINE_USER: 'harry', TRUNKLINE_PASSWORD: secret } };
    expect((await trunkline.command(['ssh-key', 'add', '-'], asToken)).stderr).toContain(
      'not with an access token',
    );

    const { body: added } = await trunkline.api('POST', route, { key }, 'harry');
    const [, fingerprint] = (await run('ssh-keygen', ['-l', '-f', keyring.keyFile('laptop')])).split(' ');
    expect(added).toMatchObject({ label: 'laptop', type: 'ssh-ed25519', fingerprint, warnings: [] });
    expect((await trunkline.command(['ssh-key', 'list', '--for', 'harry'])).stdout).toContain(fingerprint);
    expect(
      (await trunkline.api('DELETE', `/users/sally/ssh-keys/${added.id}`, undefined, 'sally')).status,
    ).toBe(404);
    expect((await trunkline.api('DELETE', `${route}/${added.id}`, undefined, 'harry')).status).toBe(204);

    const details = { user: 'harry', id: added.id, label: 'laptop', fingerprint };
    expect(await audited('action=ssh-key&actor=harry')).toMatchObject([
      { action: 'ssh-key.remove', details },
      { action: 'ssh-key.add', details },
    ]);
  });

  it('belong to one account each', async () => {
    const { status, body } = await trunkline.api(
      'POST',
      '/users/sally/ssh-keys',
      { key: await keyring.publicKey('harry') },
      'sally',
    );
    expect([status, body.detail]).toEqual([409, expect.stringMatching(/already belongs to another user$/)]);
  });

  it("are read from PuTTY's format in UTF-16, and from authorized_keys with a warning", async () => {
    await keyring.publicKey('putty');
    const block = await run('ssh-keygen', ['-e', '-f', keyring.keyFile('putty')]);
    const input = Buffer.from(`\ufeff${block.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect((await trunkline.command(['ssh-key', 'add', '-', '--label', 'PC'], { input })).stdout).toMatch(
      /^Added .* \(PC\)/,
    );
    expect((await attempt('ssh', sshArgs(['putty'], []))).stderr).toContain('signed in as admin');

    const key = `from="10.0.0.0/8" ${await keyring.publicKey('office')}`;
    expect((await trunkline.admin('POST', '/users/admin/ssh-keys', { key })).warnings).toEqual([
      'The options before the key have no effect here: from="10.0.0.0/8"',
    ]);
  });

  it('are refused if they are weak, or private', async () => {
    const refusal = async (key: string) =>
      (await trunkline.api('POST', '/users/harry/ssh-keys', { key })).body.detail;
    expect(await refusal(await keyring.publicKey('weak', ['-t', 'rsa', '-b', '1024']))).toContain(
      '1024 bits is too weak',
    );
    expect(await refusal(readFileSync(keyring.keyFile('weak'), 'utf8'))).toContain('This is a private key');
    expect(await refusal(`cert-authority ${await keyring.publicKey('authority')}`)).toContain(
      'certificate authority',
    );
  });
});

it('carries a file larger than the windows of SSH, both ways', async () => {
  const [url, bytes] = [`${await newUrl()}/large`, noise('ssh')(24 * 1024 * 1024)];
  await harry.put(url, bytes);
  await harry.svn('export', url, 'large');
  expect(readFileSync(join(harry.home, 'large')).equals(bytes)).toBe(true);
});

it('prints its host key, stops with a tunnel open, and comes back with the same key', async () => {
  const [url, server] = [await newUrl(), trunkline.embedded!];
  const { hostKey } = await trunkline.admin('GET', '/ssh');
  expect(await run('ssh-keygen', ['-l', '-f', '-'], { input: hostKey.publicKey })).toContain(
    hostKey.fingerprint,
  );
  expect(server.output).toContain(hostKey.fingerprint);
  expect((await trunkline.command(['ssh-key', 'host'])).stdout).toContain(hostKey.fingerprint);

  const tunnel = await tunnelOf('harry', url);
  await server.stop();
  await tunnel.ended;
  expect(server.child?.exitCode).toBe(0);
  await server.start();
  expect(await harry.svn('list', url)).toBe('');
}, 180_000);
