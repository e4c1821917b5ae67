import type { Side } from '../comparing/side';
import type { HistoryShape } from '../data/histories';

/** At full scale its dump has about 425 MB, and a checkout 59 MB. */
export function sourceProject(side: Side): HistoryShape {
  return { revisions: side.scaled(2000), files: side.scaled(2400), lines: 730, edits: 9 };
}

export function oneFileRevisions(revisions: number): HistoryShape {
  return { revisions, files: 200, lines: 25, edits: 1 };
}

export function manyFiles(files: number, filesPerFolder = 40): HistoryShape {
  return { revisions: 1, files, filesPerFolder, lines: 3, edits: 1 };
}

/** The paths of the files of {@link manyFiles}. */
export function pathsOf({ files, filesPerFolder = 40 }: HistoryShape): string[] {
  return Array.from({ length: files }, (_, n) => `trunk/module${Math.floor(n / filesPerFolder)}/file${n}.c`);
}
