import { urlOf } from './scene';
import { svn, type Action } from './step';
import type { Twins } from './twins';

const edit = (path: string): Action[] => [{ write: path, text: 'late\n' }];
const on =
  (...words: string[]) =>
  (path: string): Action[] => [svn(...words, path)];

/** In a folder with the file `f` and the folder `d`: what landed first, and what someone then tries to commit. */
const RACES: [landed: string, path: string, late: (path: string) => Action[]][] = [
  ['put other f', 'f', edit],
  ['put other f', 'f', on('propset', 'p', 'v')],
  ['put other f', 'f', on('delete')],
  ['put other d/n', 'd', on('propset', 'p', 'v')],
  ['put other d/n', 'd', on('delete')],
  ['rm f', 'f', edit],
  ['rm f', 'f', on('propset', 'p', 'v')],
  ['rm f', 'f', on('delete')],
  ['rm d', 'd', on('propset', 'p', 'v')],
  ['rm d', 'd/n', on('mkdir')],
  ['rm d', 'd/n', (path) => [...edit(path), svn('add', path)]],
  ['put other n', 'n', (path) => [...edit(path), svn('add', path)]],
  ['mkdir n', 'n', on('mkdir')],
  ['put other n', 'n', on('copy', 'wc/0/f')],
  ['mkdir n', 'n', on('copy', 'wc/0/d')],
  ['lock f', 'f', edit],
  ['lock f', 'f', on('propset', 'p', 'v')],
  ['lock f', 'f', on('delete')],
  ['lock d/f', 'd', on('delete')],
];

/** Commits every kind of change that has come too late, on both servers. Gives the error numbers of each. */
export async function commitLate(twins: Twins) {
  const inFolder = (race: number, actions: string) =>
    actions.replace(/\b[fdn](\/[fn])?\b/g, `${race}/$&`).split(' ');
  const commit = (actions: string[][]) =>
    twins.perform('harry', { run: ['svnmucc', '-m', 'First', '-U', urlOf(''), ...actions.flat()] });
  const landed = RACES.map(([actions], race) => inFolder(race, actions));
  const locked = landed.flatMap(([verb, path]) => (verb === 'lock' ? [urlOf(path!)] : []));

  await twins.perform('harry', { write: 'text', text: 'old\n' });
  await twins.perform('harry', { write: 'other', text: 'new\n' });
  await commit(RACES.map((_, race) => inFolder(race, `mkdir ${race} mkdir d put text f put text d/f`)));
  await twins.perform('sally', svn('checkout', urlOf(''), 'wc'));
  await commit(landed.filter(([verb]) => verb !== 'lock'));
  await twins.perform('harry', svn('lock', '--quiet', ...locked));

  const refusals: string[][] = [];
  for (const [race, [, path, late]] of RACES.entries()) {
    for (const action of late(`wc/${race}/${path}`)) await twins.perform('sally', action);
    refusals.push((await twins.perform('sally', svn('commit', '-m', 'Late', `wc/${race}`)))!.codes);
  }
  return refusals;
}
