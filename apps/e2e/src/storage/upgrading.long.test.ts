import { join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { expect, it, onTestFinished } from 'vitest';
import { CHECKOUT, run, Trunkline, TRUNKLINE, User } from '../harness';
import { administration, expectRestored, furnish, whileCommitting } from './busy-server.fixture';

/** Commits of this repository whose data must go on opening. Add one for each release that stores something new. */
const EARLIER_COMMITS = [
  'c2035554baf4b0ba65285ed5cbeee60bc25a6ad8',
  '56b8051e9a41d8dc7eefe0a658e23b47a164d8b4',
];

/** Builds that commit with the dependencies that it had, and gives its program. */
async function build(commit: string) {
  const cwd = scratchFolder('earlier');
  await run('git', ['clone', '--no-checkout', CHECKOUT, '.'], { cwd });
  await run('git', ['checkout', '--detach', commit], { cwd });
  await run('npm', ['ci', '--include=dev'], { cwd });
  return join(cwd, 'dist/cli/main.js');
}

it.each(EARLIER_COMMITS)('opens a data folder written by %s, whole', { timeout: 900_000 }, async (commit) => {
  const trunkline = new Trunkline();
  onTestFinished(() => trunkline.stop());
  await trunkline.start('embedded', { program: await build(commit) });
  await furnish(trunkline);
  const youngest = await whileCommitting(trunkline, () => Promise.resolve());
  const dump = async () => (await trunkline.api('GET', '/repos/art/dump')).bytes;
  const log = () => new User('harry').svn('log', '--verbose', trunkline.url('art'));
  const before = { dump: await dump(), log: await log(), administration: await administration(trunkline) };

  const server = trunkline.embedded!;
  await server.stop();
  server.program = TRUNKLINE;
  await server.start();

  // The API's answers may have gained fields.
  expect(await administration(trunkline)).toMatchObject(before.administration);
  expect(before.dump.includes(`Revision-number: ${youngest}\n`)).toBe(true);
  expect((await dump()).equals(before.dump)).toBe(true);
  expect(await log()).toBe(before.log);
  await expectRestored(trunkline, youngest);
});
