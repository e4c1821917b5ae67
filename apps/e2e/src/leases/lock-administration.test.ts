import { expect, it } from 'vitest';
import { passwordOf, succeeded, useTrunkline } from '../harness';
import { lockedFiles } from './locked-files';

const trunkline = useTrunkline();

const command = async (user: string, ...args: string[]) =>
  succeeded(
    args.join(' '),
    await trunkline.command(args, { env: { TRUNKLINE_USER: user, TRUNKLINE_PASSWORD: passwordOf(user) } }),
  );
const paths = (items: { path: string }[]) => items.map(({ path }) => path);

it('requires a lock on the files that match a pattern', async () => {
  const repo = await lockedFiles(trunkline);
  await command('admin', 'repo', 'set', repo.name, '--lock-required', '*.PSD');
  expect((await repo.commit(repo.harry)).status).toBe(0);
  expect((await repo.commit(repo.harry, 'notes.txt')).status).toBe(0);
  expect((await repo.commit(repo.harry)).stderr).toContain(
    "E160036: '/a.psd' must be locked before it is changed",
  );

  await command('admin', 'repo', 'set', repo.name, '--lock-required');
  expect((await repo.commit(repo.harry)).status).toBe(0);
});

it('filters locks and their history by path, owner, age and state, and breaks those that pass', async () => {
  const repo = await lockedFiles(trunkline, { files: ['art/a.psd', 'art/b.png', 'art-old/c.psd'] });
  await repo.lapse();
  await repo.sally.svn('lock', 'wc/notes.txt');

  expect(paths(await repo.locks('path=art'))).toEqual(['/art/a.psd', '/art/b.png']);
  expect(paths(await repo.locks('path=*.psd&state=stale'))).toEqual(['/art-old/c.psd', '/art/a.psd']);
  expect(paths(await repo.locks('owner=sally&newerThan=1h'))).toEqual(['/notes.txt']);
  expect(await repo.locks('olderThan=2 weeks')).toEqual([]);
  expect((await trunkline.api('GET', '/locks?olderThan=soon')).body.detail).toContain('a number and a unit');

  const filters = [
    repo.name,
    '--state',
    'stale',
    '--path',
    '/art',
    '--older-than',
    '0s',
    '--reason',
    'Tidying',
  ];
  expect(await command('admin', 'locks', 'break', ...filters, '--dry-run')).toContain('/art/b.png');
  expect(await repo.locks()).toHaveLength(4);
  await command('admin', 'locks', 'break', ...filters);
  expect(paths(await repo.locks())).toEqual(['/art-old/c.psd', '/notes.txt']);
  expect(
    await command('sally', 'locks', 'history', repo.name, '--state', 'ended', '--path', '*.png'),
  ).toMatch(/^TIME.*\n\S+ +repo\d+ +\/art\/b.png +harry +broken +admin +Tidying\n$/);
});

it('pages through the history, and gives the same after a rebuild', async () => {
  const repo = await lockedFiles(trunkline, { files: ['a', 'b', 'c'] });
  await repo.harry.svn('unlock', 'wc/a', 'wc/b');
  const whole = (await repo.history()).reverse();
  await trunkline.admin('POST', `${repo.route}/rebuild`);

  const paged = [];
  for (let cursor = '', page; page?.next !== null; cursor = `&cursor=${page.next}`) {
    page = await trunkline.admin('GET', `/locks/history?repo=${repo.name}&limit=2${cursor}`);
    paged.push(...page.items);
  }
  expect([paged.length, paged]).toEqual([5, whole]);
});

it('waits, renews and reads notices from the command line', async () => {
  const repo = await lockedFiles(trunkline);
  await command('harry', 'notices');
  expect(await command('sally', 'locks', 'wait', repo.name, 'a.psd')).toContain('harry has been told');
  expect(await command('harry', 'notices')).toContain("'sally' is waiting");
  expect(await command('harry', 'notices')).toBe('No notices.\n');
  expect(await command('harry', 'locks', 'renew', repo.name, 'a.psd')).toContain('Renewed until');
  await command('sally', 'locks', 'wait', repo.name, 'a.psd', '--cancel');
  await repo.harry.svn('unlock', 'wc/a.psd');
  expect(await repo.notices('sally')).toEqual([]);
});

it('hides the history and the notices of a path from those who may not read it', async () => {
  const repo = await lockedFiles(trunkline);
  await trunkline.api('POST', `${repo.route}/locks/wait`, { path: 'a.psd' }, 'sally');
  await repo.harry.svn('unlock', 'wc/a.psd');
  const seen = async () => [
    (await trunkline.api('GET', `/locks/history?repo=${repo.name}`, undefined, 'sally')).body.items.length,
    (await repo.notices('sally')).length,
  ];
  expect(await seen()).toEqual([3, 1]);
  await trunkline.admin('PUT', `${repo.route}/authz`, '[/]\n* = rw\n[/a.psd]\nsally =\n');
  expect(await seen()).toEqual([0, 0]);
});
