import { COMMITS, drawingFrom, LOCAL_CHANGES, LOCKS, UPDATES, type Move } from '../differential/moves';
import type { Scene } from '../differential/scene';
import { svn } from '../differential/step';

const CHOICES = ['base', 'mine-conflict', 'theirs-conflict', 'mine-full', 'theirs-full'];

const WORKING_COPY: Move[] = [
  [2, (s) => [svn('resolve', '--accept', s.dice.pick(CHOICES), s.file())]],
  [2, (s) => [svn('revert', '-R', s.path())]],
  [1, (s) => [svn('propset', 'svn:eol-style', s.dice.pick(['native', 'CRLF']), s.file())]],
  [1, (s) => [svn('propset', 'svn:mime-type', 'application/octet-stream', s.file())]],
  [3, (s) => [svn('status', '-u', s.target())]],
  [2, (s) => [svn('diff', s.target())]],
];

/** Makes the working copy a whole and clean one of some branch, merges into it, and commits. */
const merging = (revisions: (s: Scene) => string[]) => (s: Scene) => [
  svn('revert', '-R', 'wc'),
  svn('switch', '--force', '--set-depth', 'infinity', s.branchUrl(), 'wc'),
  svn('revert', '-R', 'wc'),
  svn('merge', ...revisions(s), s.branchUrl(), 'wc'),
  svn('resolve', '-R', '--accept', 'working', 'wc'),
  svn('commit', '-m', s.word(), 'wc'),
];

const MERGES: Move[] = [
  [4, merging(() => [])],
  [2, merging((s) => ['-c', `${s.dice.oneIn(3) ? '-' : ''}${s.revision()}`])],
  [1, merging((s) => ['-r', `${s.revision()}:${s.revision()}`])],
];

export const nextMove = drawingFrom(LOCAL_CHANGES, COMMITS, LOCKS, UPDATES, MERGES, WORKING_COPY);
