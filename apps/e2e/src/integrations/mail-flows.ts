import { expect, it } from 'vitest';
import { User } from '../harness';
import { eventually } from '../harness/eventually';
import { addRepository, basic, send } from '../teams/company.fixture';
import { HIDING_RULES, type Site } from './site';

export function mailFlows(site: Site) {
  const { trunkline, mailServer } = site;
  const [harry, sally] = [new User('harry'), new User('sally')];

  /** A new user with an address, who watches a path in a new repository of their own name. */
  async function watcher(name: string, watch: object = {}) {
    const user = await trunkline.addUser(name);
    const repository = await trunkline.createRepository(undefined, name);
    const own = (method: string, path: string, body?: object) =>
      trunkline.api(method, `/users/${name}${path}`, body, name);
    await own('PATCH', '/mail', { address: `${name}@example.com` });
    expect((await own('POST', '/watches', { repo: name, ...watch })).status).toBe(201);
    return { ...repository, user, own, status: async () => (await own('GET', '/mail')).body };
  }

  it("mails others' commits and locks on a watched path, once each and in order", async () => {
    const { url, user, own } = await watcher('wendy', { path: 'trunk', events: ['commit', 'lock'] });
    await own('POST', '/watches', { repo: 'wendy', path: '/trunk/a.c' });
    await user.svn('mkdir', '-m', 'Her own', `${url}/trunk`);
    await harry.put(`${url}/elsewhere`, 'x');
    await harry.put(`${url}/trunk/a.c`, 'a', 'Add a\nBcc: other@example.com\n.\nRCPT TO:<other@example.com>');
    await harry.svn('lock', '-m', 'Busy', `${url}/trunk/a.c`);

    await eventually(() => mailServer.subjectsTo('wendy')).toEqual([
      '[wendy] r3 by harry: Add a',
      '[wendy] /trunk/a.c: locked by harry',
    ]);
    const { to, head, body } = mailServer.to('wendy')[0]!;
    expect(to).toEqual(['wendy@example.com']);
    expect(head).toContain('From: Version control <svn@example.com>');
    expect(head).not.toContain('other@');
    expect(body).toContain('RCPT TO:<other@example.com>\r\n\r\nA /trunk/a.c');
  });

  it('mails lock notices, unless the user has turned them off', async () => {
    const { url, route, user, own } = await watcher('nora', { path: 'later' });
    const loseLock = async (reason: string) => {
      await user.svn('lock', `${url}/a`);
      await trunkline.admin('POST', `${route}/locks/break`, { paths: ['/a'], reason });
    };
    await harry.put(`${url}/a`, 'a');
    await loseLock('Release day');
    await eventually(() => mailServer.subjectsTo('nora')).toEqual([
      "[nora] Your lock on '/a' was broken by 'admin': Release day",
    ]);
    await own('PATCH', '/mail', { notices: false });
    await loseLock('Again');
    await harry.put(`${url}/later`, 'b', 'Later');
    await eventually(() => mailServer.subjectsTo('nora').slice(1)).toEqual(['[nora] r2 by harry: Later']);
  });

  it('tells nothing that the access rules hide', async () => {
    const { url, route, own } = await watcher('hilda');
    await trunkline.admin('PUT', `${route}/authz`, HIDING_RULES);
    await harry.put(`${url}/hush`, 'x', 'hush one');
    await harry.svnmucc('-m', 'hush two', 'cp', '1', `${url}/hush`, `${url}/open`, 'rm', `${url}/hush`);
    await eventually(() => mailServer.subjectsTo('hilda')).toEqual(['[hilda] r2 by harry']);
    expect(JSON.stringify(mailServer.to('hilda'))).not.toContain('hush');

    await addRepository(trunkline, 'art/closed');
    expect((await own('POST', '/watches', { repo: 'art/closed' })).status).toBe(404);
  });

  it('keeps mail while the server refuses it, and then sends what the user may still read', async () => {
    const { name, route, status } = await watcher('gina');
    mailServer.refusals.set('gina@example.com', 451);
    for (const [gateway, file] of ['a', 'hush', 'c'].entries())
      await sally.put(`${trunkline.url(name, gateway)}/${file}`, 'x', `Add ${file}`);
    await eventually(status).toMatchObject({
      pending: 3,
      lastAttempt: { state: 'pending', detail: expect.stringContaining('451') },
    });
    await trunkline.admin('PUT', `${route}/authz`, HIDING_RULES);
    // An attempt that began under the old rules was for the first commit, which they do not hide.
    mailServer.refusals.clear();
    await eventually(() => mailServer.subjectsTo('gina')).toEqual([
      '[gina] r1 by sally: Add a',
      '[gina] r3 by sally: Add c',
    ]);
  });

  it('gives a message up at once when its recipient is refused for good', async () => {
    const { own, status } = await watcher('una');
    mailServer.refusals.set('una@example.com', 550);
    await own('POST', '/mail/test');
    await eventually(status).toMatchObject({ pending: 0, lastAttempt: { state: 'failed' } });
    expect(site.log).not.toContain('sesame');
  });

  it("takes only a plain address in the operator's domains, and not from a token", async () => {
    for (const address of ['sally@example.com\r\nBcc: other@example.com', 'sally@example.org'])
      expect((await trunkline.api('PATCH', '/users/sally/mail', { address }, 'sally')).status).toBe(400);
    const { secret } = await trunkline.admin('POST', '/users/sally/tokens', { label: 'ci', scope: 'admin' });
    const change = { address: 'other@example.com' };
    expect((await send(trunkline, basic('sally', secret), 'PATCH', '/users/sally/mail', change)).status).toBe(
      403,
    );
    expect((await trunkline.api('POST', '/users/sally/watches', { repo: 'una' })).body.detail).toContain(
      'no mail address',
    );
  });

  it('is managed with the command', async () => {
    const { name } = await trunkline.createRepository();
    const command = async (...args: string[]) =>
      (await trunkline.command(['mail', ...args, '--for', 'ada'])).stdout;
    expect(await command('set', '--address', 'ada@example.com', '--notices', 'off')).toMatch(
      /ada@example.com\nlock notices +off/,
    );
    await command('watch', name, 'trunk/', '--events', 'lock');
    expect((await trunkline.admin('GET', '/users/ada/watches')).items).toMatchObject([
      { path: '/trunk', events: ['lock'] },
    ]);
    await command('unwatch', name, 'trunk');
    expect((await trunkline.admin('GET', '/users/ada/watches')).items).toEqual([]);
  });
}
