import { X509Certificate } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Repositories } from '@trunkline/client';
import { expect, it } from 'vitest';
import { keyring, passwordOf, type Trunkline } from '../harness';
import { TlUser } from '../harness/tl-user';

const AS_HARRY = ['--username', 'harry', '--password', passwordOf('harry')];

export function signingIn(trunkline: Trunkline) {
  it.each(['svn', 'http'] as const)(
    'saves only a password that works, for its owner and its server alone, over %s://',
    async (scheme) => {
      const { name } = await trunkline.createRepository();
      const [url, user] = [trunkline.url(name, 0, scheme), new TlUser()];
      const works = async (...args: string[]) => (await user.tl(['list', ...args])).status === 0;

      const refused = await user.tl(['list', url, '--username', 'harry', '--password', 'wrong']);
      expect(refused.codes).toEqual(['E170013', scheme === 'svn' ? 'E170001' : 'E215004']);
      expect([await works(url, ...AS_HARRY, '--no-auth-cache'), await works(url)]).toEqual([true, false]);
      await user.tl(['list', url, '--username', 'harry', '--password-from-stdin'], {
        input: `${passwordOf('harry')}\r\n`,
      });
      expect([await works(url), await works(url, '--username', 'sally')]).toEqual([true, false]);
      expect(await works(trunkline.url(name, 0, scheme === 'svn' ? 'http' : 'svn'))).toBe(false);

      const folder = join(user.home, '.config/trunkline/logins');
      const modes = [folder, ...readdirSync(folder).map((file) => join(folder, file))].map(
        (path) => statSync(path).mode & 0o777,
      );
      expect(modes).toEqual([0o700, 0o600]);
    },
  );

  it.each(['svn', 'http'] as const)(
    'reads anonymously, and asks again after a typing error when it must write, over %s://',
    async (scheme) => {
      const { name } = await trunkline.createRepository({ anonymous: 'read' });
      const typed = ['wrong', passwordOf('sally')];
      const repositories = new Repositories({
        env: {},
        prompt: async () => ({ username: 'sally', password: typed.shift()! }),
      });
      const { repository } = await repositories.open(trunkline.url(name, 0, scheme));
      expect([await Promise.all([repository.latestRevision(), repository.stat('/a')]), typed.length]).toEqual(
        [[0, undefined], 2],
      );
      const info = await repository.commit({ props: new Map() }, [{ op: 'add', path: '/a', kind: 'dir' }]);
      await repositories.close();
      expect([info.author, typed]).toEqual(['sally', []]);
    },
  );

  it('asks for a name and a password, and gives up when the input ends', async () => {
    const args = [
      'list',
      '--force-interactive',
      '--no-auth-cache',
      trunkline.url((await trunkline.createRepository()).name),
    ];
    const asked = await new TlUser().tl(args, { input: `harry\n${passwordOf('harry')}\n` });
    expect([asked.status, asked.stderr]).toEqual([
      0,
      expect.stringMatching(/Trunkline\nUsername: Password for 'harry': \n$/),
    ]);
    expect((await new TlUser().tl(args, { input: 'harry\n' })).codes).toContain('E200015');
  });

  it('trusts a certificate only by its issuer and its name, however the issuer was saved', async () => {
    const [url, user] = [trunkline.url((await trunkline.createRepository()).name, 0, 'https'), new TlUser()];
    const list = (...args: string[]) => user.tl(['list', ...AS_HARRY, ...args]);
    const pem = readFileSync((await keyring.certificate()).cert, 'utf8');
    expect((await list(url)).stderr).toContain(
      'E230001: Server SSL certificate verification failed: issuer is not trusted',
    );
    expect((await list(url, '--trust-server-cert-failures', 'expired,cn-mismatch')).codes).toContain(
      'E230001',
    );
    expect((await list(url, '--trust-server-cert')).status).toBe(0);

    const windows = Buffer.from(`\ufeffOur authority\r\n${pem.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const saved of [pem, windows, new X509Certificate(pem).raw]) {
      user.write('ca', saved);
      expect((await list(url, '--ca-file', 'ca')).stderr).toBe('');
    }
    const misnamed = url.replace('127.0.0.1', 'localhost');
    for (const trust of [['--ca-file', 'ca'], ['--trust-server-cert']]) {
      expect((await list(misnamed, ...trust)).stderr).toContain(
        'certificate issued for a different hostname',
      );
    }
    user.write('ca', 'nothing');
    expect((await list(url, '--ca-file', 'ca')).stderr).toContain('it holds no certificate');
  });

  it("lets a data folder's owner in under any name, whatever the access rules", async () => {
    const { name, route } = await trunkline.createRepository();
    await trunkline.admin('PUT', `${route}/authz`, '[/]\nharry = rw\n');
    const [data, user] = [
      pathToFileURL(trunkline.embedded!.data).href.replace('file://', 'file://localhost'),
      new TlUser('nobody'),
    ];
    await user.svn('mkdir', '-m', 'Made', `${data}/${name}/a`);
    expect(await new TlUser('harry').svn('log', '-q', trunkline.url(name))).toContain('r1 | nobody |');

    expect(await user.svn('init', `${data}/games/engine`)).toBe(
      `Created the repository ${data}/games/engine\n`,
    );
    expect(await trunkline.admin('GET', '/repos/games%2Fengine')).toMatchObject({ name: 'games/engine' });
    expect((await user.trySvn('list', `${data}/none`)).codes).toEqual(['E170013', 'E180001']);
  });
}
