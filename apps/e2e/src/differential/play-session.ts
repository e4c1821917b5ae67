import { Dice } from '@trunkline/test-services';
import { closingQuestions } from './closing-questions';
import { nextMove } from './moves';
import { listRepository, Scene, urlOf } from './scene';
import { svn, type Action } from './step';
import type { Twins } from './twins';

const CHECKOUTS = { harry: 'trunk', sally: 'trunk', admin: 'branches/one' };

/** The server's own: out of date, locked, or not the lock's owner. */
const REFUSALS = /1600(28|35|37|38|39|42)|170004/;

export const OPENING: Action[] = [
  {
    run: ['svnmucc', '-m', 'Start'].concat(
      ['branches', 'trunk', 'trunk/c', 'trunk/c/c'].flatMap((path) => ['mkdir', urlOf(path)]),
      ['a', 'b', 'c/a', 'c/c/b'].flatMap((path) => ['put', 'text', urlOf(`trunk/${path}`)]),
    ),
  },
  svn('copy', '-m', 'Branch', urlOf('trunk'), urlOf('branches/one')),
  svn('copy', '-m', 'Branch again', urlOf('branches/one'), urlOf('branches/two')),
];

/** Plays a random session on both servers, and throws at the first difference. Tells what the session got to. */
export async function playSession(twins: Twins, seed: number, moves: number) {
  const dice = new Dice(seed);
  const reached = { commits: 0, conflicts: 0, refusals: 0 };

  await twins.perform('admin', { write: 'text', text: 'one\ntwo\nthree\nfour\nfive\n' });
  for (const action of OPENING) await twins.perform('admin', action);
  for (const [user, branch] of Object.entries(CHECKOUTS)) {
    await twins.perform(user, svn('checkout', urlOf(branch), 'wc'));
    await twins.compareWorkingCopies(user);
  }

  let listing = await listRepository(twins.reference);
  for (let move = 0; move < moves; move++) {
    const user = dice.pick(Object.keys(CHECKOUTS));
    for (const action of nextMove(new Scene(dice, twins.reference, user, listing))) {
      const outcome = await twins.perform(user, action);
      if (!outcome) continue;
      if (letsServerChangeWorkingCopy(action)) await twins.compareWorkingCopies(user);
      if (outcome.output.includes('Summary of conflicts:')) reached.conflicts++;
      if (outcome.codes.some((code) => REFUSALS.test(code))) reached.refusals++;
      if (outcome.output.some((line) => /^Committed revision|^r\d+ committed/.test(line))) {
        reached.commits++;
        listing = await listRepository(twins.reference);
      }
    }
  }

  for (const question of closingQuestions(dice, listing)) await twins.perform('admin', question);
  await twins.compareDumps();
  return reached;
}

/** After any other action, two equal working copies are still equal. */
function letsServerChangeWorkingCopy(action: Action) {
  if (!('run' in action) || !action.run.some((word) => /^wc\b/.test(word))) return false;
  return ['commit', 'copy', 'lock', 'merge', 'switch', 'unlock', 'update'].includes(action.run[1] ?? '');
}
