import {
  COMMITS,
  drawingFrom,
  LOCAL_CHANGES,
  LOCKS,
  MERGES,
  UPDATES,
  type Move,
} from '../differential/moves';
import { svn } from '../differential/step';

const CHOICES = ['base', 'mine-conflict', 'theirs-conflict', 'mine-full', 'theirs-full'];

const MORE: Move[] = [
  [2, (s) => [svn('resolve', '--accept', s.dice.pick(CHOICES), s.file())]],
  [2, (s) => [svn('revert', '-R', s.path())]],
  [3, (s) => [svn('status', '-u', s.target())]],
  [2, (s) => [svn('diff', s.target())]],
];

export const nextMove = drawingFrom(LOCAL_CHANGES, COMMITS, LOCKS, UPDATES, MERGES, MORE);
