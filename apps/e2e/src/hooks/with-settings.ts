import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Trunkline } from '../harness';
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

  it('keeps scripts with the name, and lets no team shed them by way of the trash', async () => {
    const repository = await hookedRepository(trunkline, undefined, undefined, 'art/a b');
    const { harry, route } = repository.install({ 'start-commit': 'echo "Closed: ${1##*/}" >&2; exit 1' });
    await trunkline.admin('POST', '/teams', { name: 'art' });
    await trunkline.admin('PUT', '/teams/art/members/harry', { role: 'admin' });
    await trunkline.admin('PATCH', route, { team: 'art' });
    await trunkline.admin('DELETE', route);
    const [{ id }] = (await trunkline.admin('GET', '/trash')).items;
    const refused = await trunkline.api('POST', `/trash/${id}/restore`, { name: 'art/free' }, 'harry');
    expect([refused.status, refused.body.detail]).toEqual([403, expect.stringContaining('has hook scripts')]);

    await trunkline.admin('POST', `/trash/${id}/restore`, { name: 'art/new' });
    await harry.put(trunkline.url('art/new/a'), 'a');
    renameSync(repository.folder, join(hooksFolderOf(trunkline), 'art/new'));
    await expect(harry.put(trunkline.url('art/new/b'), 'b')).rejects.toThrow('Closed: new');
  });
}
