import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { passwordOf, useSvnserve } from '../harness';
import { FIVE, twoCopies, type Worker } from './two-copies';

const TL = join(import.meta.dirname, '../../../../dist/client/main.js');
/** Enough that a fast machine is still at work when the second kill arrives. */
const PATHS = Array.from({ length: 5000 }, (_, index) => `folder${index % 30}/file${index}`);

const svnserve = useSvnserve();

const files = (text: string) => Object.fromEntries(PATHS.map((path) => [path, text]));

/** Kills an update when it has told of that many files. False if it ended first. */
async function killUpdate(user: Worker, afterLines: number) {
  const signIn = ['--username', 'sally', '--password', passwordOf('sally'), '--no-auth-cache'];
  const child = spawn(process.execPath, [TL, 'update', ...signIn], {
    cwd: user.home,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let lines = 0;
  child.stdout.on('data', (chunk: Buffer) => {
    lines += chunk.toString().split('\n').length - 1;
    if (lines >= afterLines) child.kill('SIGKILL');
  });
  await once(child, 'close');
  return child.signalCode === 'SIGKILL';
}

it('recovers by itself from one SIGKILL after another, with every local edit', async () => {
  const { harry, sally } = await twoCopies(svnserve, files(FIVE));
  await harry.publish(files(`${FIVE}six\n`));
  const edited = PATHS.filter((_, index) => index % 7 === 0);
  for (const path of edited) sally.write(path, `zero\n${FIVE}`);

  let kills = 0;
  while (await killUpdate(sally, 100 * (kills + 1))) kills++;
  expect(kills).toBeGreaterThan(1);
  expect((await sally.svn('status')).trimEnd().split('\n').sort()).toEqual(
    edited.map((path) => `M       ${path}`).sort(),
  );
  for (const path of PATHS)
    expect(sally.read(path)).toBe(`${edited.includes(path) ? 'zero\n' : ''}${FIVE}six\n`);
});
