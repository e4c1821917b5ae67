import { chmodSync, lstatSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { passwordOf, run, User, useSvnserve } from '../harness';
import { TlUser } from '../harness/tl-user';

const svnserve = useSvnserve();
const [stock, ours] = [new User('harry'), new TlUser('harry')];
let url: string;

/** `svn` writes attributes in any order. */
const comparable = (text: string) =>
  text.replace(/(\n {3}[\w-]+="[^"]*")+/g, (attributes) => attributes.split('\n').sort().join('\n'));

const words = (line: string, root = url) => line.split(' ').map((word) => word.replace(/^U/, root));

function treeOf(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => {
      const [path, stats] = [join(folder, name), lstatSync(join(folder, name))];
      return [
        name,
        stats.isSymbolicLink()
          ? readlinkSync(path)
          : stats.isFile() && [readFileSync(path, 'latin1'), stats.mode],
      ];
    });
}

function plantSources(user: User) {
  user.write('src/a.c', 'one\r\n$Id$\r\nthree');
  user.write('src/d é/run.sh', '#!/bin/sh\n');
  user.write('src/d é/deep/bin', Buffer.from([0, 1, 2]));
  user.write('src/ignored.o', '');
  chmodSync(join(user.home, 'src/d é/run.sh'), 0o755);
  symlinkSync('a.c', join(user.home, 'src/link'));
}

beforeAll(async () => {
  ({ url } = await svnserve.createRepository());
  for (const user of [stock, ours]) plantSources(user);
  await stock.svnmucc(
    '-m',
    'Settings',
    'propset',
    'svn:auto-props',
    '*.c = svn:eol-style=native;svn:keywords=Id',
    url,
  );
  await stock.svn('import', '-m', 'First\n<two> lines', '--with-revprop', 'ticket=7', 'src', `${url}/trunk`);
  await stock.svn('copy', '-m', '', `${url}/trunk`, `${url}/branch`);
  await new User('sally').put(`${url}/trunk/a.c`, 'zero\none\n$Id$\nthree  \n', 'Zéro');
  const externals = '^/trunk/d%20é@2 lib/old\n^/trunk/a.c new.c';
  await stock.svnmucc(
    '-m',
    'Merge',
    'propset',
    'svn:mergeinfo',
    '/trunk:4',
    `${url}/branch`,
    'propset',
    'svn:externals',
    externals,
    `${url}/branch`,
  );
  await stock.svn('lock', '-m', 'Two\nlines', `${url}/trunk/a.c`);
  for (const user of [stock, ours]) {
    await user.svn('checkout', `${url}/trunk`, 'wc');
    user.write('wc/a.c', 'zero\nmine\none\n$Id$\n');
  }
});

it.each([
  'log -v U',
  'log -q -l2 U/branch',
  'log --stop-on-copy --incremental U/branch',
  'log -g -v U/branch',
  'log -g --xml -r5 U/branch',
  'log --xml -v --with-all-revprops -r1:3 U',
  'log -c2,4 U trunk/a.c branch',
  'log -r2 -rHEAD:4 -l2 --search ZERO --search first U',
  'log -r0 U',
  'log --diff U/trunk/a.c',
  'log --diff -r4:5 U',
  'log -r2 U/branch/a.c@3',
  'log -rPREV:BASE wc/a.c',
  'log U/none',
  'log -r99 U',
  'list -v U/trunk',
  'list -R U/branch@3 U/none U/trunk/a.c',
  'list --xml --depth files U/trunk',
  'list -R --search *.SH U',
  'cat U/trunk/a.c U/trunk/link',
  'cat -r2 --ignore-keywords U/branch/a.c',
  'cat wc/a.c',
  'cat U/trunk U/none',
  'cat -r1 U/trunk/a.c',
  'blame -v U/trunk/a.c',
  'blame -r3:4 --xml U/trunk/a.c',
  'blame -x -w U/trunk/a.c',
  'blame wc/a.c',
  'blame U/trunk/d%20é/deep/bin U/none',
  'info U/trunk/a.c U U/none',
  'info --xml U/trunk/a.c',
  'info -r2 --depth files U/branch/d%20é',
  'info --show-item last-changed-revision U/trunk',
  'info -rHEAD wc/a.c',
  'proplist -v --revprop -r2 U',
  'proplist --xml --revprop -r2 U',
  'propget ticket --revprop -r2 wc',
  'propget none --revprop -r2 U',
])('prints what svn prints for %s', async (line) => {
  const [expected, actual] = await Promise.all([stock, ours].map((user) => user.trySvn(...words(line))));
  expect(comparable(actual!.stdout)).toBe(comparable(expected!.stdout));
  expect([actual!.status, actual!.codes.sort()]).toEqual([expected!.status, expected!.codes.sort()]);
});

it.each([
  'U/branch',
  'U/trunk --depth immediates --native-eol CRLF --ignore-keywords',
  'U/trunk/a.c',
  'wc --ignore-keywords',
])('exports %s as svn does', async (line) => {
  const folder = `out-${line.replace(/\W/g, '')}`;
  const outputs = [];
  for (const user of [stock, ours]) {
    user.write(`${folder}/kept`, '');
    const { stdout, status } = await user.trySvn('export', '--force', ...words(line), folder);
    // From a working copy, svn writes a link without saying so.
    const said = stdout.split('\n').filter((it) => !(line.startsWith('wc') && it.endsWith('/link')));
    outputs.push([status, said.sort(), treeOf(join(user.home, folder))]);
  }
  expect(outputs[1]).toEqual(outputs[0]);
  expect((await ours.trySvn('export', ...words(line), folder)).status).toBe(1);
});

it('exports an older file under the name that was asked for, and an external through no link', async () => {
  const { url: root } = await svnserve.createRepository();
  await ours.put(`${root}/lib/old`, 'text');
  await ours.svn('move', '-m', 'Rename', `${root}/lib/old`, `${root}/lib/new`);
  for (const user of [stock, ours]) {
    user.write('named/kept', '');
    await user.svn('export', '-r1', `${root}/lib/new`, 'named');
    expect(readdirSync(join(user.home, 'named')).sort()).toEqual(['kept', 'new']);
  }

  await ours.svn('checkout', root, 'outer');
  await ours.svn('propset', 'svn:externals', '^/lib way/lib', 'outer');
  await ours.svn('update', 'outer');
  await ours.svn('export', 'outer', 'plain');
  expect(readdirSync(join(ours.home, 'plain/way/lib'))).toEqual(['new']);
  ours.write('beside/kept', '');
  symlinkSync('../beside', join(ours.home, 'named/way'));
  expect((await ours.trySvn('export', '--force', 'outer', 'named')).stderr).toContain('is not a directory');
  expect(readdirSync(join(ours.home, 'beside'))).toEqual(['kept']);
});

it('does not import a pipe as an empty file', async () => {
  await run('mkfifo', [join(ours.home, 'pipe')]);
  expect((await ours.trySvn('import', '-m', 'Pipe', 'pipe', `${url}/pipe`)).stderr).toContain(
    'unversionable',
  );
});

it('lists a copy that inherits mergeinfo once, in the editor', async () => {
  const editor = ['--force-interactive', '--editor-cmd', `cat >"${ours.home}/shown" <`];
  const args = ['--username', 'harry', '--password', passwordOf('harry'), '--no-auth-cache', ...editor];
  await ours.tl(['copy', `${url}/branch/a.c`, `${url}/copied.c`, ...args]);
  expect(readFileSync(join(ours.home, 'shown'), 'utf8').match(/^[AD] .*/gm)).toEqual([
    `A    ${url}/copied.c`,
  ]);
});

it('makes the history that svn makes, with no working copy', async () => {
  const lines = [
    'import src U/p/trunk',
    'import --no-ignore --depth files src U/p/flat',
    'import src/a.c U/p/trunk/a.c',
    'mkdir U/p/x/y',
    'mkdir --parents U/p/x/y U/p/z',
    'mkdir U/p',
    'copy U/p/trunk U/p/x',
    'copy -r1 --parents U/p/trunk/a.c U/p/trunk/link U/q/r',
    'copy U/p/none U/p/other',
    'move U/p/trunk/a.c U/p/trunk/b.c',
    'delete U/p/x/y U/p/x U/p/z',
    'delete U/p/z',
  ];
  const results = [];
  for (const user of [stock, ours]) {
    const { url: root, folder } = await svnserve.createRepository();
    const outputs = [];
    for (const line of lines) {
      const { status, stdout, codes } = await user.trySvn(...words(line, root), '-m', line);
      outputs.push({ line, status, stdout: status === 0 && stdout, codes });
    }
    for (const line of ['propset note a --revprop -r1 U', 'propdel svn:log --revprop -r2 U'])
      outputs.push(await user.svn(...words(line, root)));
    const editor = ['--editor-cmd', 'echo edited >'];
    outputs.push(await user.svn(...words('propedit note --revprop -r1 U', root), ...editor));
    // svn's import, unlike its add, leaves svn:executable empty.
    const unequal = /^(UUID: .*|\d{4}-.*Z|(Prop-c|C)ontent-length: .*|(?<=svn:executable\n)V \d\n.*)$/gm;
    results.push([outputs, (await run('svnadmin', ['dump', '-q', folder])).replace(unequal, '')]);
  }
  expect(results[1]).toEqual(results[0]);
});

it('finds the revisions of a time in words, also where dates are out of order', async () => {
  const dates = { 1: '2024-03-06', 2: '2024-05-01', 3: '2024-03-06', 4: '2023-01-01' };
  for (const [revision, day] of Object.entries(dates))
    await ours.svn('propset', 'svn:date', `${day}T12:00:00.000000Z`, '--revprop', '-r', revision, url);
  const found = async (...args: string[]) =>
    JSON.parse(await ours.svn('log', '--json', url, '--when', ...args)).map(
      ({ revision }: { revision: number }) => revision,
    );
  expect([
    await found('March 2024'),
    await found('2024', '-l', '2'),
    await found('since yesterday'),
    await found('1999'),
  ]).toEqual([[3, 1], [3, 2], [5], []]);
  expect((await ours.trySvn('log', url, '--when', 'blue moon')).codes).toEqual(['E125003']);
});
