import { expect, it } from 'vitest';
import { useTrunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { isRunning } from './confinement';
import { hookedRepository } from './hooked';

const trunkline = useTrunkline();

it('ends the scripts that are still running when the server stops, and keeps only what was committed', async () => {
  const repository = await hookedRepository(trunkline);
  const { harry, url } = repository.environment('');
  const hang = 'sleep 300 & echo $! >>"$1/children"; wait';
  const children = () => repository.note('children').match(/\d+/g) ?? [];
  repository.install({ 'post-commit': hang });
  await harry.svn('mkdir', '-m', 'Kept', `${url}/a`);
  repository.install({ 'pre-commit': hang });
  const refused = harry.trySvn('mkdir', '-m', 'Lost', `${url}/b`);
  await eventually(children).toHaveLength(2);

  await trunkline.embedded!.stop();
  expect((await refused).status).toBe(1);
  await eventually(() => children().filter(isRunning)).toEqual([]);
  await trunkline.embedded!.start();
  expect(await harry.svn('list', url)).toBe('a/\n');
});
