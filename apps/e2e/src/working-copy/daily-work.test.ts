import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { WorkingCopy } from '@trunkline/client';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { useSvnserve } from '../harness';
import { FIVE, lines, twoCopies, Worker } from './two-copies';

const svnserve = useSvnserve();

describe('local work is never lost', () => {
  it('sees an edit at once after a checkout, even with the same size and a timestamp set back', async () => {
    const { sally } = await twoCopies(svnserve, { a: 'old', b: 'old' });
    sally.write('a', 'new');
    const { atimeMs, mtimeMs } = fs.statSync(sally.at('b'));
    sally.write('b', 'new');
    fs.utimesSync(sally.at('b'), atimeMs / 1000, mtimeMs / 1000);
    expect(await sally.svn('status')).toBe(lines('M       a', 'M       b'));
  });

  it('keeps an unversioned file in the way, and edited or unversioned ones in a deleted folder', async () => {
    const { harry, sally } = await twoCopies(svnserve, { 'edited/a': 'a', 'littered/a': 'a' });
    await harry.svn('delete', 'edited', 'littered');
    await harry.publish({ new: 'theirs' });
    const mine = ['new', 'edited/a', 'littered/notes'];
    for (const path of mine) sally.write(path, 'mine');
    expect(await sally.svn('update')).toContain('Tree conflicts: 2');
    expect(mine.map((path) => sally.read(path))).toEqual(['mine', 'mine', 'mine']);
  });

  it("keeps both sides of a conflict, and blocks the commit, where the file's name is as long as can be", async () => {
    const name = 'n'.repeat(255);
    const { harry, sally } = await twoCopies(svnserve, { [name]: 'old\n' });
    await harry.publish({ [name]: 'theirs\n' });
    sally.write(name, 'mine\n');
    expect(await sally.svn('update')).toContain('Text conflicts: 1');
    expect(sally.read(`${'n'.repeat(250)}.mine`)).toBe('mine\n');
    expect((await sally.trySvn('commit', '-m', 'Too soon')).codes).toEqual(['E155015']);
  });

  it('keeps a file that is saved after an update has judged its folder fit to delete', async () => {
    const { harry, sally } = await twoCopies(svnserve, { 'old/a': 'a', 'old/b': 'b' });
    await harry.svn('delete', 'old');
    await harry.commit();
    const judge = Reflect.get(WorkingCopy.prototype, 'isTextModified');
    const spy = vi.spyOn(WorkingCopy.prototype, 'isTextModified');
    onTestFinished(() => spy.mockRestore());
    spy.mockImplementation(function (this: WorkingCopy, node, stats) {
      if (node.name === 'b') sally.write('old/a', 'saved meanwhile');
      return judge.call(this, node, stats);
    });
    await sally.svn('update');
    expect([fs.readdirSync(sally.at('old')), sally.read('old/a')]).toEqual([['a'], 'saved meanwhile']);
  });

  it('keeps an edited external, and files kept by --keep-local, when a merge or delete takes their folder', async () => {
    const { url, harry, sally } = await twoCopies(svnserve, {
      'host/a': 'a',
      'kept/sub/a': 'a',
      'lib/a': 'a',
    });
    await harry.svn('propset', 'svn:externals', '^/trunk/lib lib', 'host');
    await harry.commit();
    await harry.svn('copy', '-m', 'Branch', `${url}/trunk`, `${url}/branch`);
    await harry.svn('delete', '-m', 'Drop', `${url}/branch/host`, `${url}/branch/kept`);
    await sally.svn('update');
    await sally.svn('delete', '--keep-local', 'kept/sub');
    const mine = ['host/lib/a', 'kept/sub/a'];
    for (const path of mine) sally.write(path, 'mine');
    expect((await sally.trySvn('delete', 'kept')).codes).toEqual(['E200005']);
    expect(await sally.svn('merge', '^/branch')).toContain('Tree conflicts: 2');
    expect(mine.map((path) => sally.read(path))).toEqual(['mine', 'mine']);
  });

  it('leaves the message of a failed commit in a file that -F takes', async () => {
    const { url, harry, sally } = await twoCopies(svnserve, { a: FIVE });
    await harry.publish({ a: `${FIVE}six\n` });
    sally.write('a', `zero\n${FIVE}`);
    const editor = ['--force-interactive', '--editor-cmd', 'sed -i 1s/^/Well-chosen/'];
    const { stderr, codes } = await sally.trySvn('commit', ...editor);
    expect(codes).toContain('E155011');
    const file = /left in a temporary file.*'(.*)'/.exec(stderr)![1]!;
    onTestFinished(() => fs.rmSync(dirname(file), { recursive: true }));
    await sally.svn('update');
    await sally.svn('commit', '-F', file);
    expect(await sally.svn('propget', '--revprop', '-r', 'HEAD', 'svn:log', url)).toBe('Well-chosen\n\n');
  });

  it('never merges a binary file, and blocks the commit until it is resolved', async () => {
    const { harry, sally } = await twoCopies(svnserve, { art: `\0${FIVE}` });
    await harry.publish({ art: `\0${FIVE}six\n` });
    sally.write('art', `\0zero\n${FIVE}`);
    expect(await sally.svn('update')).toContain('C    art');
    expect(['art', 'art.r2', 'art.r3'].map((path) => sally.read(path))).toEqual([
      `\0zero\n${FIVE}`,
      `\0${FIVE}`,
      `\0${FIVE}six\n`,
    ]);
    expect((await sally.trySvn('commit', '-m', 'Too early')).codes).toEqual(['E155015']);
    await sally.svn('resolve', '--accept', 'theirs-full', 'art');
    expect(await sally.svn('status')).toBe('');
  });

  it("does not overwrite a file that has the name of a conflict's", async () => {
    const { harry, sally } = await twoCopies(svnserve, { a: 'old\n' });
    await harry.publish({ a: 'theirs\n' });
    sally.write('a', 'mine\n');
    sally.write('a.mine', 'notes');
    await sally.svn('update', '--accept', 'mine-full');
    expect([sally.read('a'), sally.read('a.mine')]).toEqual(['mine\n', 'notes']);
  });

  it('takes a conflict as resolved once its files are deleted', async () => {
    const { harry, sally } = await twoCopies(svnserve, { a: 'old\n' });
    await harry.publish({ a: 'theirs\n' });
    sally.write('a', 'mine\n');
    await sally.svn('update');
    for (const path of ['a.mine', 'a.r2', 'a.r3']) fs.rmSync(sally.at(path));
    expect(await sally.svn('status')).toBe('M       a\n');
  });

  it('sees every kind of change among files that are kept in their stored form', async () => {
    const { sally } = await twoCopies(svnserve, {
      'edited/a': 'a',
      'gone/a': 'a',
      'littered/a': 'a',
      'locked/a': 'a',
    });
    await sally.svn('lock', 'locked/a');
    await sally.svn('cleanup');
    sally.write('edited/a', 'b');
    fs.renameSync(sally.at('gone/a'), sally.at('gone/b'));
    sally.write('littered/b', 'b');
    expect(await sally.svn('status')).toBe(
      lines('M       edited/a', '!       gone/a', '?       gone/b', '?       littered/b', '     K  locked/a'),
    );
  });

  it('carries an incoming edit to where the file was moved', async () => {
    const { harry, sally } = await twoCopies(svnserve, { 'src/a': FIVE });
    await harry.publish({ 'src/a': `${FIVE}six\n`, 'src/b': 'new' });
    await sally.svn('move', 'src', 'lib');
    sally.write('lib/a', `zero\n${FIVE}`);
    await sally.svn('update');
    await sally.commit();
    await harry.svn('update');
    expect([harry.read('lib/a'), harry.read('lib/b')]).toEqual([`zero\n${FIVE}six\n`, 'new']);
  });

  it('lets commands that start together take turns', async () => {
    const { sally } = await twoCopies(svnserve, { a: 'a' });
    const names = ['b', 'c', 'd', 'e'];
    await Promise.all([
      sally.svn('update'),
      ...names.map((name) => sally.svn('mkdir', name)),
      sally.svn('status'),
    ]);
    expect(await sally.svn('status')).toBe(lines(...names.map((name) => `A       ${name}`)));
  });

  it('frees old texts, and names a damaged one or a newer format rather than use it', async () => {
    const { harry } = await twoCopies(svnserve, { a: 'first', b: 'kept' });
    await harry.publish({ a: 'second' });
    await harry.svn('cleanup');
    expect(harry.read('.trunkline/texts-1')).toBe('secondkept');
    harry.write('.trunkline/texts-1', 'SECONDkept');
    harry.write('a', 'edited');
    expect([(await harry.trySvn('revert', 'a')).codes, harry.read('a')]).toEqual([['E155017'], 'edited']);
    harry.write('.trunkline/state', harry.read('.trunkline/state').replace('copy 1', 'copy 2'));
    expect((await harry.trySvn('status')).codes).toEqual(['E155021']);
  });
});

describe('status', () => {
  it('lists with -v what a copy lacks as deleted', async () => {
    const { harry } = await twoCopies(svnserve, { 'from/a': 'a' });
    await harry.svn('update', '-r', '1', 'from/a');
    await harry.svn('copy', 'from', 'to');
    expect(await harry.svn('status')).toBe(lines('A  +    to'));
    expect(await harry.svn('status', '-v', 'to')).toContain('D  +             -       ?   ?           to/a');
    await harry.svn('delete', 'to');
  });

  it('tells the four states, in columns, words, JSON and colour', async () => {
    const { harry, sally } = await twoCopies(svnserve, { a: FIVE, b: FIVE, c: FIVE, d: FIVE });
    await harry.publish({ c: 'theirs', d: 'theirs' });
    for (const path of ['b', 'd']) sally.write(path, 'mine');
    expect(await sally.svn('status', '-u')).toBe(
      lines(
        'M                2   b',
        '        *        2   c',
        'M       *        2   d',
        'Status against revision:      3',
      ),
    );
    expect(
      (await sally.svn('status', '--explain', 'a', 'b', 'c', 'd')).match(/(Unchanged|Locally).*/g),
    ).toEqual([
      'Unchanged, and current. Nothing to do.',
      "Locally changed, and current. Run 'tl commit' to publish it.",
      "Unchanged, and out of date. Run 'tl update' to get the newer version.",
      "Locally changed, and out of date. Run 'tl update' to merge the newer version, then 'tl commit'.",
    ]);
    expect(JSON.parse(await sally.svn('status', '-u', '--json', 'd'))).toMatchObject([
      { path: 'd', state: 'modified', remote: 'modified' },
    ]);
    expect(await sally.svn('status', '--xml', 'b')).toMatch(
      /<wc-status\s+item="modified"\s+props="none"\s+revision="2">/,
    );
    expect(await sally.svn('status', '--color', 'always', 'b')).toBe('\x1b[33mM       b\x1b[39m\n');
    expect(JSON.parse(await sally.svn('update', '--json', 'c'))).toContainEqual({
      path: 'c',
      action: 'changed',
      text: 'updated',
    });
  });

  it('needs no server, and neither do diff and revert; relocate finds it again', async () => {
    const { url, sally } = await twoCopies(svnserve, { a: 'old\n' });
    const gone = 'gone://127.0.0.1/repository';
    sally.write('.trunkline/state', sally.read('.trunkline/state').replaceAll(url, gone));
    sally.write('a', 'new\n');
    expect(await sally.svn('status')).toBe('M       a\n');
    expect(await sally.svn('diff')).toContain(
      lines('--- a\t(revision 2)', '+++ a\t(working copy)', '@@ -1 +1 @@', '-old', '+new'),
    );
    expect(await sally.svn('revert', 'a')).toBe("Reverted 'a'\n");
    expect(
      (await sally.trySvn('relocate', `${(await svnserve.createRepository()).url}/trunk`)).codes,
    ).toEqual(['E195009']);
    await sally.svn('relocate', gone, url);
    expect(await sally.svn('update')).toContain('At revision 2.');
  });
});

describe('properties that act', () => {
  it('ignores and sets properties as folders above the working copy say', async () => {
    const { url, harry } = await twoCopies(svnserve, { 'sub/a': 'a' });
    await harry.svn('propset', 'svn:global-ignores', '*.log', '.');
    await harry.svn('propset', 'svn:auto-props', '*.bat = svn:eol-style=CRLF', '.');
    await harry.svn('propset', 'svn:ignore', 'out', 'sub');
    await harry.commit();
    const inner = new Worker('sally');
    await inner.svn('checkout', `${url}/trunk/sub`, '.');
    for (const path of ['run.log', 'out', 'go.bat']) inner.write(path, 'a\n');
    expect(await inner.svn('status', '--no-ignore')).toBe(
      lines('?       go.bat', 'I       out', 'I       run.log'),
    );
    expect(await inner.publish({})).toContain('Adding         go.bat\nTransmitting');
    expect([inner.read('go.bat'), await inner.svn('status')]).toEqual(['a\r\n', '']);
  });

  it('expands keywords, and merges under them and under line ends', async () => {
    const { harry, sally } = await twoCopies(svnserve, { a: `$Rev$\n${FIVE}` });
    await harry.svn('propset', 'svn:keywords', 'Rev', 'a');
    await harry.svn('propset', 'svn:eol-style', 'CRLF', 'a');
    await harry.publish({ a: `$Rev$\n${FIVE.replace('two', '2')}` });
    expect(harry.read('a')).toMatch(/^\$Rev: 3 \$\r\n/);
    sally.write('a', `$Rev$\n${FIVE}six\n`);
    await sally.svn('update');
    expect(sally.read('a')).toBe('$Rev: 3 $\r\none\r\n2\r\nthree\r\nfour\r\nfive\r\nsix\r\n');
  });

  it('carries links and the executable bit, and keeps a file read-only until it is locked', async () => {
    const { harry, sally } = await twoCopies(svnserve, { art: 'art' });
    fs.writeFileSync(harry.at('run'), '#!/bin/sh', { mode: 0o755 });
    fs.symlinkSync('run', harry.at('link'));
    await harry.svn('propset', 'svn:needs-lock', 'yes', 'art');
    await harry.publish({});
    await sally.svn('update');
    const mode = (path: string) => fs.statSync(sally.at(path)).mode & 0o700;
    expect([fs.readlinkSync(sally.at('link')), mode('run'), mode('art')]).toEqual(['run', 0o700, 0o400]);
    await sally.svn('lock', 'art');
    expect([mode('art'), await sally.svn('status')]).toEqual([0o600, '     K  art\n']);
    await sally.publish({ art: 'better' });
    expect([mode('art'), await sally.svn('status')]).toEqual([0o400, '']);
  });

  it('fetches, moves and removes a folder external, and leaves an edit in it', async () => {
    const { harry, sally } = await twoCopies(svnserve, { 'lib/a': 'first', 'lib/b': 'b' });
    const define = async (text: string) => {
      await sally.svn('propset', 'svn:externals', text, '.');
      return sally.svn('update');
    };
    await harry.publish({ 'lib/a': 'second' });
    expect(await define('^/trunk/lib@2 vendor/lib')).toContain('Checked out external at revision 2.');
    expect([sally.read('vendor/lib/a'), await sally.svn('status', '--ignore-externals')]).toEqual([
      'first',
      lines(' M      .', 'X       vendor'),
    ]);
    await define('^/trunk/lib vendor/lib');
    expect(sally.read('vendor/lib/a')).toBe('second');
    sally.write('vendor/lib/b', 'mine');
    await define('');
    expect(fs.readdirSync(sally.at('vendor/lib'))).toEqual(['b']);
  });
});

describe('merge', () => {
  it('does not bring a file the edits of an earlier one of its name, on which its mergeinfo is silent', async () => {
    const { url, harry, sally } = await twoCopies(svnserve, { a: FIVE });
    await harry.svn('copy', '-m', 'Branch', `${url}/trunk`, `${url}/branch`);
    await harry.publish({ a: `zero\n${FIVE}` });
    await harry.svn('delete', 'a');
    harry.write('a', FIVE);
    await harry.svn('add', 'a');
    await harry.svn('propset', 'svn:mergeinfo', '/other/a:1', 'a');
    await harry.commit();
    await sally.svn('switch', '^/branch');
    await sally.svn('merge', '^/trunk');
    expect(await sally.svn('propget', 'svn:mergeinfo', 'a')).toBe(lines('/other/a:1', '/trunk/a:5'));
    await sally.commit();
    await sally.svn('update');
    await sally.svn('merge', '^/trunk');
    expect(sally.read('a')).toBe(FIVE);
  });

  it('records as merged an edit of a file that the branch lacks, though an unversioned one has its name', async () => {
    const { url, harry, sally } = await twoCopies(svnserve, { a: 'a', b: 'b' });
    await harry.svn('copy', '-m', 'Branch', `${url}/trunk`, `${url}/branch`);
    await harry.svn('delete', '-m', 'Drop', `${url}/branch/a`);
    await harry.publish({ a: 'edited' });
    await sally.svn('switch', '^/branch');
    sally.write('a', 'mine');
    expect(await sally.svn('merge', '-c', '5', '^/trunk')).toContain("--- Merging r5 into '.':\nSkipped 'a'");
    expect(await sally.svn('propget', '-R', 'svn:mergeinfo')).toBe(lines('. - /trunk:5'));
    expect(sally.read('a')).toBe('mine');
  });

  it('goes back and forth between two branches, and brings each change once', async () => {
    const { url, harry, sally } = await twoCopies(svnserve, { a: FIVE });
    await sally.svn('copy', '-m', 'Branch', '^/trunk', '^/branch');
    await sally.svn('switch', '^/branch');
    const merge = async (into: Worker, ...args: string[]) => {
      await into.svn('update');
      expect(await into.svn('merge', ...args)).not.toContain('conflicts');
      await into.commit();
      return into.read('a');
    };
    await harry.publish({ a: FIVE.replace('one', '1') });
    await sally.publish({ a: FIVE.replace('five', '5'), 'new/b': 'b' });
    expect(await merge(sally, '^/trunk')).toBe(lines('1', 'two', 'three', 'four', '5'));
    expect(await merge(harry, '^/branch')).toBe(lines('1', 'two', 'three', 'four', '5'));
    await harry.publish({ a: lines('uno', 'two', 'three', 'four', 'cinco') });
    expect(await merge(sally, '^/trunk')).toBe(lines('uno', 'two', 'three', 'four', 'cinco'));
    expect(await harry.svn('propget', 'svn:mergeinfo', `${url}/trunk`)).toBe('/branch:3-6\n');
    expect(await sally.svn('propget', 'svn:mergeinfo')).toBe('/trunk:3-8\n');

    await sally.svn('update');
    expect(await sally.svn('merge', '--dry-run', '-c', '-8', '^/trunk')).toBe(
      lines("--- Reverse-merging r8 into '.':", 'U    a'),
    );
    expect(await sally.svn('status')).toBe('');
    expect(await merge(sally, '-c', '-8', '^/trunk')).toBe(lines('1', 'two', 'three', 'four', '5'));
    expect(await merge(sally, '-c', '8', '^/trunk')).toContain('uno');
  });
});
