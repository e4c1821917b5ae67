import type { Scene } from './scene';
import { REPO, svn, type Action } from './step';

/** Something that a user might do next, and how often, relative to the others. */
export type Move = readonly [weight: number, actions: (scene: Scene) => Action[]];

const DEPTHS = ['empty', 'files', 'immediates', 'infinity'];
const PROPS = ['colour', 'size'];

const commit = (s: Scene, ...args: string[]) => svn('commit', '-m', s.word(), ...args);
const svnmucc = (s: Scene, ...args: string[]): Action => ({
  run: ['svnmucc', '-m', s.word(), ...s.dice.sometimes(4, '-r', s.revision()), '--', ...args],
  input: s.text(),
});
const edit = (s: Scene, file = s.file()): Action => ({ write: file, text: s.edited(file) });
const addFile = (s: Scene, path = s.newPath()): Action[] => [
  { write: path, text: s.text() },
  svn('add', path),
];
const depth = (s: Scene) => s.dice.sometimes(5, '--depth', s.dice.pick(DEPTHS));
const revision = (s: Scene, oneIn: number) => s.dice.sometimes(oneIn, '-r', s.revision());

/** Draws one value for several actions. */
const on =
  (draw: (s: Scene) => string, actions: (s: Scene, drawn: string) => Action[]) =>
  (s: Scene): Action[] =>
    actions(s, draw(s));
const file = (s: Scene) => s.file();
const path = (s: Scene) => s.path();
const target = (s: Scene) => s.target();
const url = (s: Scene) => s.url();

export const LOCAL_CHANGES: Move[] = [
  [8, (s) => [edit(s)]],
  [3, (s) => addFile(s)],
  [1, (s) => [svn('mkdir', s.newPath())]],
  [2, (s) => [svn('delete', '--force', s.path())]],
  [2, (s) => [svn('copy', s.path(), s.newPath())]],
  [1, (s) => [svn('copy', ...revision(s, 2), s.url(), s.newPath())]],
  [2, (s) => [svn('move', '--allow-mixed-revisions', s.path(), s.newPath())]],
  [1, on(file, (s, old) => [svn('delete', '--force', old), ...addFile(s, old)])],
  [1, on(path, (s, old) => [svn('delete', '--force', old), svn('copy', s.url(), old)])],
  [3, (s) => [svn('propset', s.dice.pick(PROPS), s.word(), s.dice.pick([s.path(), 'wc']))]],
  [1, (s) => [svn('propdel', '-R', s.dice.pick(PROPS), s.target())]],
  [1, (s) => [{ remove: s.path() }]],
  [3, () => [svn('resolve', '-R', '--accept', 'working', 'wc')]],
  [3, () => [svn('revert', '-R', '--remove-added', 'wc')]],
];

export const COMMITS: Move[] = [
  [10, (s) => [commit(s, ...depth(s), s.target())]],
  [
    6,
    on(file, (s, changed) => [edit(s, changed), commit(s, ...s.dice.sometimes(3, '--no-unlock'), changed)]),
  ],
  [1, (s) => [svn('copy', '-m', s.word(), s.path(), s.newUrl())]],
  [4, (s) => [svnmucc(s, 'put', '-', s.fileUrl())]],
  [1, (s) => [svnmucc(s, 'put', '-', s.newUrl(), 'rm', s.url())]],
  [1, (s) => [svnmucc(s, 'mv', s.url(), s.newUrl())]],
  [1, (s) => [svnmucc(s, 'propset', s.dice.pick(PROPS), s.word(), s.folderUrl())]],
  [1, on(url, (s, old) => [svnmucc(s, 'rm', old, 'cp', s.revision(), s.url(), old)])],
  [1, on(url, (s, old) => [svnmucc(s, 'rm', old, 'mkdir', old, 'put', '-', `${old}/a`)])],
  [
    1,
    on(
      (s) => s.newUrl(),
      (s, copy) => [svnmucc(s, 'cp', s.revision(), s.folderUrl(), copy, 'put', '-', `${copy}/a`)],
    ),
  ],
  [
    1,
    (s) => [
      svnmucc(s, 'rm', `${REPO}/branches/two`, 'cp', s.revision(), s.branchUrl(), `${REPO}/branches/two`),
    ],
  ],
  [
    1,
    (s) => [
      svn('propset', '--revprop', '-r', s.revision(), s.dice.pick(['svn:log', 'note']), s.word(), REPO),
    ],
  ],
  [1, (s) => [svn('propdel', '--revprop', '-r', s.revision(), s.dice.pick(['svn:author', 'note']), REPO)]],
];

export const LOCKS: Move[] = [
  [3, (s) => [svn('lock', ...s.dice.sometimes(2, '--force'), '-m', s.word(), s.file())]],
  [1, (s) => [svn('lock', ...s.dice.sometimes(2, '--force'), s.fileUrl(), s.fileUrl())]],
  [1, (s) => [svn('unlock', s.file())]],
  [3, (s) => [svn('unlock', ...s.dice.sometimes(2, '--force'), s.fileUrl(), s.fileUrl(), s.fileUrl())]],
];

export const UPDATES: Move[] = [
  [10, (s) => [svn('update', ...revision(s, 4), ...depth(s), s.target())]],
  [2, (s) => [svn('update', '-r', s.revision(), s.path())]],
  [1, (s) => [svn('update', ...revision(s, 2), s.newPath())]],
  [2, (s) => [svn('update', '--set-depth', s.dice.pick(DEPTHS), s.folder())]],
  [1, (s) => [svn('update', '--set-depth', 'exclude', s.path())]],
  [3, () => [svn('update', '--set-depth', 'infinity', 'wc')]],
  [3, on(target, (s, at) => [svn('switch', ...revision(s, 4), ...depth(s), s.counterpartOf(at), at)])],
  [1, (s) => [svn('switch', '--ignore-ancestry', s.url(), s.path())]],
];

const MERGES: Move[] = [
  [
    4,
    (s) => [
      svn('revert', '-R', '--remove-added', 'wc'),
      svn('update', 'wc'),
      svn('merge', ...s.dice.sometimes(3, '-c', s.revision()), s.branchUrl(), 'wc'),
      svn('resolve', '-R', '--accept', 'working', 'wc'),
      commit(s, 'wc'),
    ],
  ],
  [
    3,
    on(target, (s, at) => [
      svn('update', at),
      svn('merge', '-r', `${s.revision()}:${s.revision()}`, ...depth(s), s.counterpartOf(at), at),
      commit(s, at),
    ]),
  ],
];

const QUESTIONS: Move[] = [
  [3, (s) => [svn('status', '-uv', ...depth(s), s.target())]],
  [2, (s) => [svn('diff', '-r', s.revision(), ...s.dice.sometimes(2, '--notice-ancestry'), s.target())]],
  [1, (s) => [svn('diff', '--summarize', ...depth(s), `${s.folderUrl()}@${s.revision()}`, s.folderUrl())]],
  [1, (s) => [svn('log', '-v', '-r', `${s.revision()}:${s.revision()}`, s.path())]],
  [1, (s) => [svn('cat', '-r', s.revision(), `${s.fileUrl()}@${s.revision()}`)]],
  [1, (s) => [svn('info', '-r', s.revision(), s.url())]],
  [1, (s) => [svn('blame', '-r', `${s.revision()}:${s.revision()}`, s.fileUrl())]],
];

/** Draws from these moves by their weights. */
export function drawingFrom(...groups: Move[][]) {
  const moves = groups.flat().flatMap(([weight, actions]) => Array.from({ length: weight }, () => actions));
  return (scene: Scene) => scene.dice.pick(moves)(scene);
}

export const nextMove = drawingFrom(LOCAL_CHANGES, COMMITS, LOCKS, UPDATES, MERGES, QUESTIONS);
