import { beforeAll, expect, it } from 'vitest';
import { useSvnserve, useTrunkline } from '../harness';
import { REPO, svn } from './step';
import { Twins } from './twins';

const [svnserve, trunkline] = [useSvnserve(), useTrunkline()];
let twins: Twins;

/** The lines with which both servers answer. */
async function ask(...args: string[]) {
  const outcome = await twins.perform('harry', svn(...args));
  expect(outcome?.codes).toEqual([]);
  return outcome?.output.map((line) => line.trim().replace(/ +/g, ' ')).filter(Boolean);
}

beforeAll(async () => {
  twins = await Twins.create(svnserve, trunkline);
  const commit = async (user: string, actions: string, input = '') => {
    await twins.perform(user, { write: 'text', text: input });
    const run = ['svnmucc', '-U', REPO, '-m', 'Change', ...actions.split(' ')];
    expect((await twins.perform(user, { run }))?.status).toBe(0);
  };
  const files = ['old', 'Main.C', 'src/main.c', 'src/util.h', 'src/résumé.txt'];
  await commit('harry', `mkdir src ${files.map((file) => `put text ${file}`).join(' ')}`, 'a\nb\nc\n');
  await commit('sally', 'put text old', 'a\nB\nc\nd\n');
  await commit('harry', 'mv old poem propset top 1 . propset middle 2 src propset own 3 src/main.c');
  await commit('harry', 'put text poem', 'B\nc\nd\ne\n');
  await commit('sally', 'put text poem propset top 4 .', 'B\nd\ne\n');
});

it.each([
  [['*.c'], 'infinity', ['Main.C', 'src/main.c']],
  [['*.c'], 'immediates', ['Main.C']],
  [['*.h', 'p??m'], 'infinity', ['poem', 'src/util.h']],
  [['RESUME.*'], 'infinity', ['src/résumé.txt']],
  [['[r-t]*'], 'infinity', ['src/', 'src/résumé.txt']],
  [['[!m-s]*'], 'infinity', ['src/util.h']],
  [['main', 'src/*'], 'infinity', []],
])('lists the names that match %j at depth %s', async (patterns, depth, expected) => {
  const search = patterns.flatMap((pattern) => ['--search', pattern]);
  expect(await ask('list', '--depth', depth, ...search, REPO)).toEqual(expected);
});

it('gives the properties that a path inherits, as of a revision', async () => {
  const inherited = (name: string, peg: string) =>
    ask('propget', '--show-inherited-props', name, `${REPO}/src/main.c@${peg}`);
  expect(await inherited('top', '2')).toEqual([]);
  expect(await inherited('top', '3')).toEqual([`${REPO} - 1`]);
  expect(await inherited('top', 'HEAD')).toEqual([`${REPO} - 4`]);
  expect(await inherited('middle', 'HEAD')).toEqual([`${REPO}/src - 2`]);
});

it('lets a working copy cache what it inherits from above its top', async () => {
  await ask('checkout', '-r', '3', `${REPO}/src`, 'wc');
  expect(await ask('propget', '--show-inherited-props', 'top', 'wc/main.c')).toEqual([`${REPO} - 1`]);
  await ask('update', 'wc');
  expect(await ask('propget', '--show-inherited-props', 'top', 'wc/main.c')).toEqual([`${REPO} - 4`]);
});

it('blames forwards across a move', async () => {
  expect(await ask('blame', `${REPO}/poem`)).toEqual(['2 sally B', '2 sally d', '4 harry e']);
  expect(await ask('blame', '-r', '3:4', `${REPO}/poem`)).toEqual(['- - B', '- - c', '- - d', '4 harry e']);
});

it('blames backwards, naming the revision that next changed each line', async () => {
  expect(await ask('blame', '-r', '5:3', `${REPO}/poem`)).toEqual([
    '4 harry a',
    '- - B',
    '5 sally c',
    '- - d',
  ]);
  expect(await ask('blame', '-r', '5:1', `${REPO}/poem`)).toHaveLength(3);
});

it('nests merges within merges, and marks those in reverse', async () => {
  const revisions = [
    'cp 5 src one cp 5 src two',
    'propset colour red two/main.c',
    'propset colour red one/main.c propset svn:mergeinfo /two:7 one',
    'propset colour red src/main.c propset svn:mergeinfo /one:8 src',
    'propdel colour src/main.c propdel svn:mergeinfo src',
  ];
  for (const actions of revisions) {
    await twins.perform('harry', { run: ['svnmucc', '-U', REPO, '-m', 'Merge', ...actions.split(' ')] });
  }
  const log = async (revision: string) =>
    (await ask('log', '-qg', '-r', revision, `${REPO}/src`))?.filter((line) => line.includes('via'));
  expect(await log('9')).toEqual(['Merged via: r9', 'Merged via: r9, r8']);
  expect(await log('10')).toContain('Reverse merged via: r10');
});
