import { expect, it } from 'vitest';
import { useSvnserve, useTrunkline } from '../harness';
import { playSession } from './play-session';
import { Twins } from './twins';

const setting = (name: string, usual: number) => Number(process.env[`TRUNKLINE_DIFF_${name}`] ?? usual);
const [firstSeed, seeds, moves] = [setting('SEED', 1), setting('SEEDS', 1), setting('STEPS', 70)];

const [svnserve, trunkline] = [useSvnserve(), useTrunkline()];
const total = { commits: 0, conflicts: 0, refusals: 0 };

it.each(Array.from({ length: seeds }, (_, index) => firstSeed + index))(
  'does what svnserve does in the random session with seed %i',
  async (seed) => {
    const twins = await Twins.create(svnserve, trunkline);
    try {
      const reached = await playSession(twins, seed, moves);
      for (const kind of ['commits', 'conflicts', 'refusals'] as const) total[kind] += reached[kind];
    } catch (error) {
      const again = `TRUNKLINE_DIFF_SEED=${seed} TRUNKLINE_DIFF_SEEDS=1 TRUNKLINE_DIFF_STEPS=${moves}`;
      (error as Error).message += `\nRepeat it with ${again}. The steps:\n${twins.steps.join('\n')}`;
      throw error;
    }
  },
  240_000 + moves * 5000,
);

it('got to commits, conflicts and refusals in those sessions', () => {
  expect(total.commits).toBeGreaterThan((seeds * moves) / 10);
  expect(total.conflicts).toBeGreaterThan(0);
  expect(total.refusals).toBeGreaterThan(0);
});
