import { Dice } from './dice';
import { fileRecord, folderRecord, revisionRecord } from './dump-records';
import { SourceText } from './source-text';

/** The file that each of these histories changes most often. */
export const BUSY_FILE = 'trunk/module0/file0.c';

const FILES_PER_FOLDER = 40;
const HOUR_MS = 3_600_000;

export interface HistoryShape {
  readonly revisions: number;
  readonly files: number;
  readonly filesPerFolder?: number;
  /** The mean length of a file. */
  readonly lines: number;
  /** The most files that a revision edits. */
  readonly edits: number;
}

/** Revision 1 adds the files, and each later one edits some. Some files are edited far more often than others. */
export function* historyOf(shape: HistoryShape): Generator<Buffer> {
  const { revisions, lines, edits, filesPerFolder = FILES_PER_FOLDER } = shape;
  const dice = new Dice();
  const source = new SourceText(dice);
  const begin = (revision: number): Buffer =>
    revisionRecord(
      revision,
      `user${dice.below(40)}`,
      new Date(Date.UTC(2010, 0) + revision * HOUR_MS),
      `Mend ${source.name()} in ${source.name()}, see ${ticket(dice)}`,
    );

  yield begin(1);
  yield* ['/trunk', '/tags'].map(folderRecord);
  const files: { path: string; text: string[] }[] = [];
  for (let number = 0; number < shape.files; number++) {
    const folder = `/trunk/module${Math.floor(number / filesPerFolder)}`;
    if (number % filesPerFolder === 0) yield folderRecord(folder);
    // Most files are short, and a few are long. The busy ones are long too.
    const share = number < 20 ? 3 : -Math.log((1 + dice.below(1000)) / 1001);
    const file = { path: `${folder}/file${number}.c`, text: source.lines(Math.ceil(lines * share)) };
    files.push(file);
    yield fileRecord(file.path, 'add', file.text.join(''));
  }
  for (let revision = 2; revision <= revisions; revision++) {
    yield begin(revision);
    const choose = (): (typeof files)[number] => (dice.below(2) ? dice.favour(files) : dice.pick(files));
    for (const { path, text } of new Set(Array.from({ length: 1 + dice.below(edits) }, choose))) {
      source.edit(text);
      yield fileRecord(path, 'change', text.join(''));
    }
  }
}

export function ticket(dice: Dice): string {
  return `TICKET-${1000 + dice.below(5000)}`;
}
