import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { text } from '@trunkline/formats';
import { expect, it } from 'vitest';
import { overSvn, User, type Trunkline } from '../harness';
import { RawClient } from '../harness/raw-client';
import { hookedRepository, hooksFolderOf } from './hooked';

export function withSettings(trunkline: Trunkline) {
  it('leaves revision properties to revpropChanges until there is a pre-revprop-change', async () => {
    const repository = await hookedRepository(trunkline);
    const { harry, url, route } = repository;
    const set = async (name: string) =>
      (await harry.trySvn('propset', '--revprop', '-r0', name, 'x', url)).codes;
    repository.install({ 'post-revprop-change': 'echo "$4" >>"$1/changed"' });
    expect(await set('svn:log')).toEqual(['E165006']);
    await trunkline.admin('PATCH', route, { revpropChanges: 'log' });
    expect([await set('svn:log'), await set('review')]).toEqual([[], ['E165001']]);
    repository.install({ 'pre-revprop-change': '[ "$4" = review ]' });
    expect([await set('svn:log'), await set('review')]).toEqual([['E165001'], []]);
    expect((await trunkline.admin('GET', route)).hooks).toEqual([
      'pre-revprop-change',
      'post-revprop-change',
    ]);
    expect(repository.note('changed')).toBe('svn:log\nreview\n');
  });

  it('gives a full lease to a lock whose token pre-lock has chosen before', async () => {
    const repository = await hookedRepository(trunkline);
    const { harry, name, route, url } = repository;
    repository.install({ 'pre-lock': 'printf opaquelocktoken:always$2' });
    harry.write('a', 'a');
    await harry.svnmucc('-m', 'Add', '-U', url, 'put', 'a', 'a', 'put', 'a', 'b');
    const leaseEnd = async () => {
      const { items } = await trunkline.admin('GET', `/locks?repo=${name}`);
      return Date.parse(items.find(({ path }: { path: string }) => path === '/a').leaseEndsAt);
    };
    await harry.svn('lock', `${url}/a`, `${url}/b`);
    const first = await leaseEnd();

    await new User('admin').svn('lock', '--force', `${url}/a`);

    // A renewal waits until all earlier leases are stored, so the answer after it comes from the store.
    await trunkline.admin('POST', `${route}/locks/renew`, { paths: ['/b'] });
    expect(await leaseEnd()).toBeGreaterThan(first);
  });

  it("needs both lockBreaking and pre-unlock to agree, but for an administrator's break in the API", async () => {
    const repository = await hookedRepository(trunkline);
    const { harry, sally, url, route } = repository;
    await harry.put(`${url}/a`, 'a');
    await harry.svn('lock', `${url}/a`);
    repository.install({ 'pre-unlock': 'exit 0', 'post-unlock': '(echo "$2"; cat) >"$1/unlocked"' });
    expect((await sally.trySvn('unlock', '--force', `${url}/a`)).stderr).toContain('Only an administrator');
    await trunkline.admin('PATCH', route, { lockBreaking: 'anyone' });
    repository.install({ 'pre-unlock': 'exit 1' });
    const breaking = { paths: ['/a'], reason: 'Away' };
    expect(await trunkline.api('POST', `${route}/locks/break`, breaking, 'sally')).toMatchObject({
      status: 403,
      body: { detail: 'Unlock blocked by pre-unlock hook (exit code 1) with no output.' },
    });
    await trunkline.admin('POST', `${route}/locks/break`, breaking);
    expect(repository.note('unlocked')).toBe('admin\n/a\n');
  });

  it("reports a post- hook's failure to a client that locks and unlocks one path at a time", async () => {
    const repository = await hookedRepository(trunkline);
    const { harry, url } = repository.install({ 'post-lock': 'exit 1', 'post-unlock': 'exit 1' });
    await harry.put(`${url}/a`, 'a');
    const client = await RawClient.connect(overSvn(url), 'harry');
    await expect(client.lock('a')).rejects.toThrow('Locking succeeded, but post-lock hook failed');
    await expect(client.call('unlock', text('a'), [], true)).rejects.toThrow('Unlock succeeded, but');
    client.drop();
  });

  it("lets only a server administrator load past a commit hook, or name a repository among another's scripts", async () => {
    await trunkline.admin('POST', '/teams', { name: 'audio' });
    await trunkline.admin('PUT', '/teams/audio/members/harry', { role: 'admin' });
    const repository = await hookedRepository(trunkline, { team: 'audio' }, undefined, 'audio/mix');
    const load = (user: string) =>
      trunkline.api('POST', `${repository.route}/load`, 'SVN-fs-dump-format-version: 2\n\n', user);
    repository.install({ 'post-commit': 'exit 0', 'retired/post-commit': 'exit 0' });
    expect((await load('harry')).status).toBe(200);
    repository.install({ 'pre-commit': 'exit 1' });
    expect(await load('harry')).toMatchObject({
      status: 403,
      body: { detail: "A load would go around the repository's pre-commit hook" },
    });
    expect((await load('admin')).status).toBe(200);

    const create = async (name: string) =>
      (await trunkline.api('POST', '/repos', { name, team: 'audio' }, 'harry')).status;
    await trunkline.admin('DELETE', repository.route);
    expect([await create('audio/mix/retired'), await create('audio/mix')]).toEqual([409, 201]);
  });

  it('keeps scripts with the name, and lets no team shed them by way of the trash', async () => {
    const repository = await hookedRepository(trunkline, undefined, undefined, 'art/a b');
    const { harry, route } = repository.install({ 'start-commit': 'echo "Closed: ${1##*/}" >&2; exit 1' });
    await trunkline.admin('POST', '/teams', { name: 'art' });
    await trunkline.admin('PUT', '/teams/art/members/harry', { role: 'admin' });
    await trunkline.admin('PATCH', route, { team: 'art' });
    await trunkline.admin('DELETE', route);
    const { id } = (await trunkline.admin('GET', '/trash')).items.at(-1);
    const refused = await trunkline.api('POST', `/trash/${id}/restore`, { name: 'art/free' }, 'harry');
    expect([refused.status, refused.body.detail]).toEqual([403, expect.stringContaining('has hook scripts')]);

    await trunkline.admin('POST', `/trash/${id}/restore`, { name: 'art/new' });
    await harry.put(trunkline.url('art/new/a'), 'a');
    renameSync(repository.folder, join(hooksFolderOf(trunkline), 'art/new'));
    await expect(harry.put(trunkline.url('art/new/b'), 'b')).rejects.toThrow('Closed: new');
  });
}
