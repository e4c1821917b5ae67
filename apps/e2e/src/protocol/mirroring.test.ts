import { join } from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { overSvn, run, SCHEME, succeeded, User, useSvnserve, useTrunkline } from '../harness';

// git svn starts hundreds of processes.
vi.setConfig({ testTimeout: 240_000 });

const [svnserve, trunkline] = [useSvnserve(), useTrunkline()];
const harry = new User('harry');
const BINARY = Buffer.from(Array.from({ length: 250_000 }, (_, index) => (index * index) % 251));

const tool = async (program: string, args: string[], input?: Buffer) => {
  const outcome = await harry.attempt(program, args, { input });
  succeeded(`${program} ${args.join(' ')}`, outcome);
  return outcome.bytes;
};
const newRepository = async (settings?: object) =>
  (await trunkline.createRepository({ revpropChanges: 'all', ...settings })).url;

async function makeHistory(url: string) {
  harry.write('text', 'one\ntwo\n');
  harry.write('more', 'one\ntwo\nthree\n');
  harry.write('binary', BINARY);
  const revisions = [
    'mkdir trunk mkdir branches mkdir tags mkdir trunk/sub put text trunk/a put binary trunk/sub/b',
    'propset colour red trunk/a propset svn:ignore *.o trunk propset owner harry .',
    'cp 2 trunk branches/work put more branches/work/a',
    'mv trunk/sub trunk/moved propdel colour trunk/a',
    'put more trunk/a propset svn:mergeinfo /branches/work:3 trunk',
    'rm branches/work/a mkdir branches/work/a rm branches/work/sub/b cp 1 trunk/a branches/work/sub/b',
    'cp 6 trunk tags/first',
  ];
  for (const [index, actions] of revisions.entries()) {
    const about = ['-m', `Step ${index + 1}\nof seven`, '--with-revprop', `ticket=${index}`];
    await harry.svnmucc('-U', url, ...about, ...actions.split(' '));
  }
  return url;
}

/** The whole history in one form, whatever server holds it: `svnadmin` rewrites what `svnrdump` fetches. */
async function historyOf(url: string) {
  const { folder } = await svnserve.createRepository();
  await run('svnadmin', ['load', '-q', folder], { input: await tool('svnrdump', ['dump', '-q', url]) });
  return run('svnadmin', ['dump', '-q', '-r', '1:HEAD', '--incremental', folder]).then((dump) =>
    dump.replace(/^UUID: .*$/m, ''),
  );
}

const sources = { svnserve: '', Trunkline: '' };
beforeAll(async () => {
  sources.svnserve = await makeHistory((await svnserve.createRepository()).url);
  sources.Trunkline = await makeHistory(await newRepository({ anonymous: 'read' }));
});

const DIRECTIONS = [
  { from: 'svnserve', to: 'Trunkline', create: newRepository },
  { from: 'Trunkline', to: 'svnserve', create: async () => (await svnserve.createRepository()).url },
] as const;

it.each(DIRECTIONS)('copies a history from $from to $to with svnrdump', async ({ from, create }) => {
  const copy = await create();
  for (const range of ['0:3', '4:7']) {
    const dump = await tool('svnrdump', ['dump', '-q', '--incremental', '-r', range, sources[from]]);
    await tool('svnrdump', ['load', '-q', copy], dump);
  }
  const history = await historyOf(copy);
  expect(history).toContain('Node-copyfrom-path: trunk/sub');
  expect(history).toBe(await historyOf(sources[from]));
});

it.each(DIRECTIONS)('keeps a mirror of $from on $to with svnsync', async ({ from, create }) => {
  const [source, mirror] = [sources[from], await create()];
  await tool('svnsync', ['initialize', mirror, source]);
  await tool('svnsync', ['synchronize', mirror]);

  await harry.svnmucc('-m', 'Later', 'propset', 'mirrored', 'yes', source);
  await harry.svn('propset', '--revprop', '-r', '7', 'svn:log', 'Reworded', source);
  await tool('svnsync', ['synchronize', mirror]);
  await tool('svnsync', ['copy-revprops', '-r', '7', mirror]);
  expect(await harry.svn('propget', 'mirrored', mirror)).toBe('yes\n');
  expect(await historyOf(mirror)).toBe(await historyOf(source));
});

it('mirrors one folder, and spells out what was copied into it', async () => {
  const mirror = await newRepository();
  await tool('svnsync', ['initialize', mirror, `${sources.Trunkline}/branches`]);
  await tool('svnsync', ['synchronize', mirror]);
  expect(await harry.svn('list', mirror)).toBe('branches/\n');
  expect((await tool('svn', ['cat', `${mirror}/branches/work/sub/b@3`])).equals(BINARY)).toBe(true);
  expect(await harry.svn('cat', `${mirror}/branches/work/sub/b`)).toBe('one\ntwo\n');
});

it('lets git svn clone the trunk, branches and tags', async () => {
  const env = { HOME: harry.home, GIT_CONFIG_NOSYSTEM: '1', XDG_CONFIG_HOME: undefined };
  // It is anonymous, and knows nothing of the tests' certificate.
  const url = SCHEME === 'http' ? sources.Trunkline : overSvn(sources.Trunkline);
  await run('git', ['svn', 'clone', '--stdlayout', url, 'clone'], { cwd: harry.home, env });
  const git = async (...args: string[]) =>
    (await run('git', args, { cwd: join(harry.home, 'clone'), env })).trim().split('\n');

  const steps = async (branch: string) =>
    (await git('log', '--first-parent', '--format=%an %s', branch)).map((line) => line.slice(0, 12));
  expect(await steps('origin/trunk')).toEqual([5, 4, 2, 1].map((step) => `harry Step ${step}`));
  expect(await steps('origin/work')).toEqual([6, 3, 2, 1].map((step) => `harry Step ${step}`));
  expect(await git('ls-tree', '-r', '--name-only', 'origin/tags/first')).toEqual(['a', 'moved/b']);
  expect(await git('show', 'origin/trunk:a')).toEqual(['one', 'two', 'three']);
  expect(await git('rev-parse', 'origin/trunk:moved/b')).toEqual(await git('hash-object', '../binary'));
});
