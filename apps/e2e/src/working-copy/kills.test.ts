import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { useSvnserve } from '../harness';
import { FIVE, twoCopies, Worker } from './two-copies';

/** How many more changes the disk takes. The last write is cut in half, and nothing after it has any effect. */
const life = vi.hoisted(() => ({ left: Infinity }));

vi.mock('node:fs', async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const changing = [
    'write',
    'open',
    'rename',
    'unlink',
    'mkdir',
    'rmdir',
    'rm',
    'symlink',
    'chmod',
    'copyFile',
  ];
  const mortal =
    (name: string) =>
    (...args: unknown[]) => {
      const isReading = name === 'open' && String(args[1]).startsWith('r');
      if (isReading || life.left-- > 0) return fs[`${name}Sync`]!(...args);
      if (name === 'write' && life.left === -1 && typeof args[3] === 'number')
        fs.writeSync!(...args.with(3, args[3] >> 1));
      throw new Error('Killed');
    };
  return { ...fs, ...Object.fromEntries(changing.map((name) => [`${name}Sync`, mortal(name)])) };
});

const svnserve = useSvnserve();

function filesOf({ home }: Worker) {
  const paths = readdirSync(home, { recursive: true, encoding: 'utf8' }).filter(
    (path) => !path.startsWith('.'),
  );
  return Object.fromEntries(
    paths.map((path) => [
      path,
      statSync(join(home, path)).isFile() && readFileSync(join(home, path), 'utf8'),
    ]),
  );
}

const stateOf = async (user: Worker) => ({ status: await user.svn('status', '-v'), files: filesOf(user) });

/** False if the command ended before its `moment`th change to the disk. */
async function killAt(moment: number, user: Worker, args: string[]) {
  life.left = moment;
  try {
    await user.trySvn(...args);
    return life.left < 0;
  } finally {
    life.left = Infinity;
  }
}

/** Gives a copy of the user's folder for each moment at which the command can be killed, just after that kill. */
async function* afterEachKill(start: Worker, args: string[]) {
  for (let moment = 0; ; moment++) {
    const user = new Worker(start.name);
    cpSync(start.home, user.home, { recursive: true });
    if (!(await killAt(moment, user, args))) return expect(moment).toBeGreaterThan(3);
    yield user;
    rmSync(user.home, { recursive: true });
  }
}

async function behindAndEdited() {
  const copies = await twoCopies(svnserve, {
    merged: FIVE,
    clash: FIVE,
    plain: FIVE,
    'gone/a': 'a',
    swap: 'file',
  });
  const { harry, sally } = copies;
  await harry.svn('delete', 'gone', 'swap');
  await harry.publish({
    merged: `${FIVE}six\n`,
    clash: 'theirs\n',
    plain: 'theirs\n',
    'swap/b': 'in a folder',
  });
  sally.write('merged', `zero\n${FIVE}`);
  sally.write('clash', 'mine\n');
  return copies;
}

it('ends in the same state, at whichever moment a checkout is killed', async () => {
  const { url, sally } = await twoCopies(svnserve, { a: FIVE, 'b/c': FIVE });
  const checkout = ['checkout', `${url}/trunk`, '.'];
  const expected = await stateOf(sally);
  for await (const user of afterEachKill(new Worker('sally'), checkout)) {
    await user.svn(...checkout);
    expect(await stateOf(user)).toEqual(expected);
  }
});

it('ends in the same state, at whichever moment an update is killed', async () => {
  const { sally } = await behindAndEdited();
  const states = [];
  for await (const user of afterEachKill(sally, ['update'])) {
    await user.svn('update');
    states.push(await stateOf(user));
  }
  await sally.svn('update');
  const expected = await stateOf(sally);
  expect(expected.files).toMatchObject({ merged: `zero\n${FIVE}six\n`, 'clash.mine': 'mine\n' });
  for (const state of states) expect(state).toEqual(expected);
});

it('keeps what is typed between the kill and the next command, and does not pass it off as merged', async () => {
  const { harry, sally } = await twoCopies(svnserve, { a: FIVE });
  await harry.publish({ a: `${FIVE}six\n` });
  for await (const user of afterEachKill(sally, ['update'])) {
    user.write('a', `zero\n${user.read('a')}`);
    await user.svn('update');
    const isConflict = (await user.svn('status', 'a')).startsWith('C');
    expect(user.read('a')).toMatch(/^zero\n/);
    expect(user.read(isConflict ? 'a.incoming' : 'a')).toMatch(/six\n$/);
  }
});

it.each([
  ['move', 'dir', 'moved'],
  ['copy', 'dir', 'copied'],
  ['delete', '--force', 'dir'],
])('has done all of a %s or none of it', async (...args) => {
  const { sally } = await twoCopies(svnserve, { 'dir/a': FIVE, 'dir/b': FIVE, 'dir/c': FIVE });
  sally.write('dir/a', 'mine');
  const states = [];
  for await (const user of afterEachKill(sally, args)) states.push(await stateOf(user));
  const before = await stateOf(sally);
  await sally.svn(...args);
  const after = await stateOf(sally);
  for (const state of states) expect([before, after]).toContainEqual(state);
});

it('commits once, at whichever moment a commit is killed', async () => {
  const { url, sally } = await twoCopies(svnserve, { a: FIVE, name0: FIVE });
  let moment = 0;
  for (let wasKilled = true; wasKilled; moment++) {
    await sally.svn('move', `name${moment}`, `name${moment + 1}`);
    sally.write('a', `${moment}`);
    wasKilled = await killAt(moment, sally, ['commit', '-m', 'Some work']);
    await sally.commit();
    expect(await sally.svn('update')).toBe(`Updating '.':\nAt revision ${moment + 3}.\n`);
    expect([await sally.svn('status'), await sally.svn('cat', `${url}/trunk/a`)]).toEqual(['', `${moment}`]);
  }
  expect(moment).toBeGreaterThan(4);
});
