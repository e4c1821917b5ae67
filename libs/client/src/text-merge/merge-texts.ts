import { EOL } from 'node:os';
import { matchLines } from '@trunkline/formats';
import { codecFor } from './line-codec';

/** Three versions of something: the common ancestor, the user's, and the one that comes in. */
export interface Sides<Value> {
  readonly old: Value;
  readonly mine: Value;
  readonly theirs: Value;
}

export interface MergedText {
  readonly text: Buffer;
  readonly conflicted: boolean;
}

/** Where the changes overlap: mark both, under these labels, or let one side win. */
export type OnOverlap = Sides<string> | 'mine' | 'theirs';

const BYTE_ORDER_MARK = /^(\ufeff|\xef\xbb\xbf)/;

/**
 * Merges by lines. As in Subversion, two changes overlap unless an unchanged line stands between them.
 * `undefined` if the texts cannot be taken as lines.
 */
export async function mergeTexts(
  texts: Sides<Buffer>,
  onOverlap: OnOverlap,
): Promise<MergedText | undefined> {
  const codec = codecFor([texts.old, texts.mine, texts.theirs]);
  if (!codec) return undefined;
  const [old, mine, theirs] = [codec.split(texts.old), codec.split(texts.mine), codec.split(texts.theirs)];
  const eol = /\r\n?|\n/.exec(mine[0] ?? '')?.[0] ?? EOL;
  const parts: string[] = [];
  let conflicted = false;
  for await (const stretch of stretchesOf({ old, mine, theirs })) {
    if (stretch.mine === stretch.old) parts.push(stretch.theirs);
    else if (stretch.theirs === stretch.old || stretch.theirs === stretch.mine) parts.push(stretch.mine);
    else if (typeof onOverlap === 'string') parts.push(stretch[onOverlap]);
    else {
      parts.push(
        marked(
          stretch,
          onOverlap,
          eol,
          parts.every((part) => part === ''),
        ),
      );
      conflicted = true;
    }
  }
  return { text: codec.join(parts), conflicted };
}

/** Cuts the texts at each line that all three share. */
async function* stretchesOf({ old, mine, theirs }: Sides<string[]>): AsyncGenerator<Sides<string>> {
  const [inMine, inTheirs] = [await placesIn(old, mine), await placesIn(old, theirs)];
  let from = { old: 0, mine: 0, theirs: 0 };
  const upTo = (to: Sides<number>): Sides<string> => {
    const start = from;
    from = to;
    return {
      old: old.slice(start.old, to.old).join(''),
      mine: mine.slice(start.mine, to.mine).join(''),
      theirs: theirs.slice(start.theirs, to.theirs).join(''),
    };
  };
  for (let line = 0; line < old.length; line++) {
    const [m, t] = [inMine[line]!, inTheirs[line]!];
    if (m < 0 || t < 0) continue;
    yield upTo({ old: line, mine: m, theirs: t });
    const start = line;
    while (inMine[line + 1] === m + line + 1 - start && inTheirs[line + 1] === t + line + 1 - start) line++;
    yield upTo({ old: line + 1, mine: m + line + 1 - start, theirs: t + line + 1 - start });
  }
  yield upTo({ old: old.length, mine: mine.length, theirs: theirs.length });
}

/** For each old line, where the changed text has it, or -1. */
async function placesIn(old: string[], changed: string[]): Promise<Int32Array> {
  const places = new Int32Array(old.length).fill(-1);
  (await matchLines(old, changed)).origins.forEach((origin, place) => {
    if (origin >= 0) places[origin] = place;
  });
  return places;
}

/** A byte-order mark stays at the very start, or editors would misread the whole file. */
function marked(stretch: Sides<string>, labels: Sides<string>, eol: string, isFirst: boolean): string {
  const mark = (isFirst && BYTE_ORDER_MARK.exec(stretch.mine || stretch.theirs)?.[0]) || '';
  const side = (name: keyof Sides<string>): string =>
    mark ? stretch[name].replace(BYTE_ORDER_MARK, '') : stretch[name];
  return (
    `${mark}<<<<<<< ${labels.mine}${eol}${side('mine')}||||||| ${labels.old}${eol}${side('old')}` +
    `=======${eol}${side('theirs')}>>>>>>> ${labels.theirs}${eol}`
  );
}
