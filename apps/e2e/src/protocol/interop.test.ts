// Situations in which other Subversion servers are known to have gone wrong.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from '@trunkline/formats';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isOverHttp, User, useTrunkline } from '../harness';
import { RawClient } from '../harness/raw-client';

const trunkline = useTrunkline();

/** A repository with these files in r1, which harry has checked out as `wc`. */
async function given(...files: string[]) {
  const { url, name } = await trunkline.createRepository({ revpropChanges: 'all' });
  const [harry, sally] = [new User('harry'), new User('sally')];
  for (const file of files) sally.write(`tree/${file}`, `This is ${file}\n`);
  await sally.svn('import', '-m', 'Start', 'tree', url);
  await harry.svn('checkout', url, 'wc');
  const lockedPaths = async () =>
    (await trunkline.admin('GET', `/locks?repo=${name}`)).items.map(({ path }: { path: string }) => path);
  return { url, harry, sally, lockedPaths };
}

async function connect(url: string) {
  const client = await RawClient.connect(url, 'harry');
  onTestFinished(() => client.drop());
  return client;
}

describe('locks', () => {
  it('refuses to lock a file that is out of date', async () => {
    const { url, harry, sally, lockedPaths } = await given('a');
    await sally.put(`${url}/a`, 'newer');
    expect((await harry.trySvn('lock', 'wc/a')).codes).toContain('W160042');
    expect(await lockedPaths()).toEqual([]);
    await harry.svn('update', 'wc');
    await harry.svn('lock', 'wc/a');
    expect(await lockedPaths()).toEqual(['/a']);
  });

  it('unlocks the other paths when one of them is not locked', async () => {
    const { harry, lockedPaths } = await given('a', 'b', 'c');
    await harry.svn('lock', 'wc/a', 'wc/c');
    const { stdout, stderr, codes } = await harry.trySvn('unlock', '--force', 'wc/a', 'wc/b', 'wc/c');
    // Over HTTP the client looks the lock up first, and makes the warning itself.
    const warning = isOverHttp() ? 'W170007' : 'W160040';
    expect(codes).toContain(warning);
    expect(stderr.match(new RegExp(`${warning}.*`, 'g'))).toEqual([
      expect.stringContaining(isOverHttp() ? "'b'" : "'/b'"),
    ]);
    expect(stdout.trim().split('\n').sort()).toEqual(["'a' unlocked.", "'c' unlocked."]);
    expect(await lockedPaths()).toEqual([]);
  });

  it.each([
    ['the file', ['wc/folder/a'], []],
    ['the file with --no-unlock', ['wc/folder/a'], ['--no-unlock']],
    ['its folder with --no-unlock', ['wc/folder'], ['--no-unlock']],
  ])('leaves no lock in the way of adding the path again, after deleting %s', async (_, deleted, flags) => {
    const { url, harry, sally, lockedPaths } = await given('folder/a');
    await harry.svn('lock', 'wc/folder/a');
    await harry.svn('delete', ...deleted);
    await harry.svn('commit', '-m', 'Delete', ...flags, 'wc');
    if (flags.length === 0) expect(await lockedPaths()).toEqual([]);
    await sally.svn('import', '-m', 'Add again', 'tree/folder/a', `${url}/folder/a`);
    expect(await lockedPaths()).toEqual([]);
    expect(await sally.svn('info', `${url}/folder/a`)).not.toContain('Lock');
  });
});

describe('missing paths', () => {
  it.each(['log', 'blame'])('answers svn %s with E160013', async (command) => {
    const { url, harry } = await given('a');
    await harry.svn('delete', '-m', 'Delete', `${url}/a`);
    expect((await harry.trySvn(command, '-r', '1:2', `${url}/a@1`)).stderr).toMatch(/[EW]160013/);
    expect((await harry.trySvn(command, '-r', '1', `${url}/never`)).stderr).toMatch(/[EW]160013/);
  });

  it('keeps the connection usable after such an error', async () => {
    const client = await connect((await given('a')).url);
    const requests = [
      ['log', [[text('never')], [1], [0], false, false], 160013],
      ['get-file-revs', [text('never'), [0], [1]], 160017],
    ] as const;
    for (const [command, params, code] of requests) {
      client.send([command, params]);
      await client.readMechanisms();
      expect(await client.read()).toBe('done');
      await expect(client.reply()).rejects.toMatchObject({ code });
      expect(await client.cat('a')).toEqual({ revision: 1, content: 'This is a\n' });
    }
  });
});

describe('updates', () => {
  it.each([
    ['readme', 'README'],
    ['README', 'readme'],
  ])('sends the deletion first when %s is renamed to %s', async (from, to) => {
    const { url, harry, sally } = await given(from);
    await sally.svn('move', '-m', 'Rename', `${url}/${from}`, `${url}/${to}`);
    expect(await harry.svn('update', 'wc')).toContain(`D    wc/${from}\nA    wc/${to}\n`);
  });

  it('honours the depth of each folder', async () => {
    const folders = ['empty', 'files', 'immediates', 'infinity', 'exclude'];
    const { url, harry, sally } = await given(...folders.map((folder) => `${folder}/old`));
    for (const depth of folders) await harry.svn('update', '--set-depth', depth, `wc/${depth}`);
    for (const path of ['file', 'folder/file']) sally.write(`news/${path}`, 'news');
    for (const folder of folders) await sally.svn('import', '-m', 'More', 'news', `${url}/${folder}`);

    await harry.svn('update', 'wc');
    const within = (folder: string) =>
      readdirSync(join(harry.home, 'wc', folder), { recursive: true }).sort();
    expect(within('empty')).toEqual([]);
    expect(within('files')).toEqual(['file', 'old']);
    expect(within('immediates')).toEqual(['file', 'folder', 'old']);
    expect(within('infinity')).toEqual(['file', 'folder', 'folder/file', 'old']);
    expect(existsSync(join(harry.home, 'wc/exclude'))).toBe(false);
  });

  it('tells the conflict resolver when a path was deleted, so that an edit follows a move', async () => {
    const { url, harry, sally } = await given('a', 'b');
    await sally.put(`${url}/b`, 'before');
    await sally.svn('move', '-m', 'Move', `${url}/a`, `${url}/moved`);
    await sally.put(`${url}/b`, 'after');
    harry.write('wc/a', 'My edit\n');
    await harry.svn('update', '--accept', 'postpone', 'wc');
    expect(await harry.svn('status', 'wc')).toMatch(/C +wc\/a$/m);
    await harry.svn('resolve', '--accept', 'recommended', 'wc/a');
    expect(harry.read('wc/moved')).toBe('My edit\n');

    const client = await connect(url);
    expect((await client.call('get-deleted-rev', text('a'), 1, 4)).number()).toBe(3);
  });
});

it('decodes each name exactly once', async () => {
  const names = [
    'a b',
    'a%20b',
    'a%2520b',
    // Subversion's HTTP protocol keeps this name, at the top of a repository, for itself.
    isOverHttp() ? '!not-svn' : '!svn',
    'me@home',
    'crème',
    'cre\u0300me',
    '100%',
    'a+b#c?d',
    '日本',
  ];
  const { url, harry, sally, lockedPaths } = await given(...names.map((name) => `${name}/${name}`));
  const urlOf = (...segments: string[]) => `${url}/${segments.map(encodeURIComponent).join('/')}@`;
  expect((await sally.svn('list', url)).split('/\n').filter(Boolean).sort()).toEqual([...names].sort());

  for (const name of names) {
    expect(harry.read(`wc/${name}/${name}`)).toBe(`This is ${name}/${name}\n`);
    expect(await sally.svn('cat', urlOf(name, name))).toBe(`This is ${name}/${name}\n`);
    await harry.svn('copy', `wc/${name}/${name}@`, `wc/${name}/copy@`);
  }
  await harry.svn('commit', '-m', 'Copy', 'wc');
  const log = await sally.svn('log', '-v', '-r', '2', url);
  for (const name of names) expect(log).toContain(`A /${name}/copy (from /${name}/${name}:1)`);

  await harry.svn('switch', '--ignore-ancestry', urlOf('a%20b'), 'wc/a b');
  await harry.svn('update', 'wc');
  expect(harry.read('wc/a b/copy')).toBe('This is a%20b/a%20b\n');
  await sally.svn('lock', ...names.map((name) => urlOf(name, name)));
  expect((await lockedPaths()).sort()).toEqual(names.map((name) => `/${name}/${name}`).sort());
});

it('finds the revision of a date when the dates are out of order', async () => {
  const { url, harry } = await given('a');
  for (const revision of [2, 3, 4, 5]) await harry.put(`${url}/a`, `Text ${revision}`);
  for (const [index, year] of [2010, 2012, 2001, 2003, 2014].entries()) {
    const date = `${year}-01-01T00:00:00.000000Z`;
    await harry.svn('propset', '--revprop', '-r', String(index + 1), 'svn:date', date, url);
  }
  const at = async (time: string) =>
    Number(await harry.svn('info', '--show-item', 'revision', '-r', `{${time}}`, url));
  const years = [2000, 2002, 2004, 2011, 2013, 2015];
  expect(await Promise.all(years.map((year) => at(`${year}-06-01`)))).toEqual([0, 3, 4, 1, 2, 5]);
  expect(await at('2012-01-01T00:00:00.000000Z')).toBe(2);
  expect(await at('2011-12-31T23:59:59.999999Z')).toBe(1);
});
