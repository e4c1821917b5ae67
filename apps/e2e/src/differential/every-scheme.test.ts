import { expect, it } from 'vitest';
import { SCHEMES, useSvnserve, useTrunkline } from '../harness';
import { commitLate } from './late-commits';
import { playSession } from './play-session';
import { Twins } from './twins';

const MOVES = 15;

const [svnserve, trunkline] = [useSvnserve(), useTrunkline('embedded', { schemes: SCHEMES })];

it.each(SCHEMES)(
  "does what Subversion's own server does in a short session over %s://",
  async (scheme) => {
    const twins = await Twins.create(svnserve, trunkline, { scheme });
    expect(new URL(twins.ours.url).protocol).toBe(`${scheme}:`);
    const { commits } = await playSession(twins, 100 + SCHEMES.indexOf(scheme), MOVES);
    expect(commits).toBeGreaterThan(0);
  },
  400_000,
);

it.each(['svn', 'http'] as const)('refuses late commits with the same numbers over %s://', async (scheme) => {
  expect(await commitLate(await Twins.create(svnserve, trunkline, { scheme }))).not.toContainEqual([]);
});
