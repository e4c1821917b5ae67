/** Bytes of the target that the source has too. */
export interface Match {
  readonly source: number;
  readonly target: number;
  readonly length: number;
}

/** The source is indexed in blocks of this size, so a shared run of twice the size holds a whole block. */
const BLOCK = 16;
/** A shorter copy costs as much as the bytes it stands for. */
const MIN_MATCH = 4;
/** Long runs are compared natively, this many bytes at a time. */
const STRIDE = 1024;
/** After each so many bytes without a match the search takes longer steps, up to a limit. */
const PATIENCE = 4096;
const LONGEST_STEP = 1 + 4 * BLOCK;

const MULTIPLIER = 0x9e3779b1 | 0;

/** Matches in the target's order, none overlapping there. Takes linear time. */
export function findMatches(source: Buffer, target: Buffer): Match[] {
  const texts = new TextPair(source, target);
  const shared = Math.min(source.length, target.length);
  const prefix = worthCopying(texts.runAfter(0, 0, shared));
  const suffix = worthCopying(texts.runBefore(source.length, target.length, shared - prefix));
  const end = target.length - suffix;

  const matches: Match[] = [];
  if (prefix > 0) matches.push({ source: 0, target: 0, length: prefix });
  if (source.length >= BLOCK && end - prefix >= BLOCK) scan(texts, prefix, end, matches);
  if (suffix > 0) matches.push({ source: source.length - suffix, target: end, length: suffix });
  return matches;
}

function worthCopying(length: number): number {
  return length < MIN_MATCH ? 0 : length;
}

/**
 * Looks the target's blocks up from `start` to `end`, and grows each that the source has in both directions.
 * A step is one more than some blocks, so that successive ones meet the source's blocks at every alignment.
 */
function scan(texts: TextPair, start: number, end: number, matches: Match[]): void {
  const index = new BlockIndex(texts.sourceWords);
  for (let [at, unmatched] = [start, start]; at + BLOCK <= end;) {
    const from = index.find(hashBlock(texts.targetWords, at));
    const after = from < 0 ? 0 : texts.runAfter(from, at, Math.min(texts.source.length - from, end - at));
    if (after < BLOCK) {
      at += Math.min(1 + BLOCK * Math.floor((at - unmatched) / PATIENCE), LONGEST_STEP);
      continue;
    }
    const before = texts.runBefore(from, at, Math.min(from, at - unmatched));
    matches.push({ source: from - before, target: at - before, length: before + after });
    unmatched = at += after;
  }
}

function hashBlock(words: DataView, start: number): number {
  let hash = 0;
  for (let i = start; i < start + BLOCK; i += 4)
    hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ words.getInt32(i, true), MULTIPLIER);
  return hash;
}

/** The source's blocks by hash. Of blocks that share a slot, the earliest stays: it starts the longest repeat. */
class BlockIndex {
  /** Only one index is in use at a time, and allocating its table would cost as much as filling it. */
  private static spare = new Int32Array(0);
  /** Pairs of a hash and its block's offset plus one. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(source: DataView) {
    const blocks = Math.floor(source.byteLength / BLOCK);
    const shift = Math.clz32(blocks) - 1;
    const size = 2 * 2 ** (32 - shift);
    if (BlockIndex.spare.length < size) BlockIndex.spare = new Int32Array(size);
    const slots = BlockIndex.spare.fill(0, 0, size);
    for (let offset = (blocks - 1) * BLOCK; offset >= 0; offset -= BLOCK) {
      const hash = hashBlock(source, offset);
      const slot = (hash >>> shift) << 1;
      slots[slot] = hash;
      slots[slot + 1] = offset + 1;
    }
    [this.slots, this.shift] = [slots, shift];
  }

  /** The offset of a block with this hash, or -1. */
  find(hash: number): number {
    const slot = (hash >>> this.shift) << 1;
    return this.slots[slot] === hash ? (this.slots[slot + 1] ?? 0) - 1 : -1;
  }
}

/** Measures the runs that two texts share: four bytes at a time, and natively once a run proves long. */
class TextPair {
  readonly sourceWords: DataView;
  readonly targetWords: DataView;

  constructor(
    readonly source: Buffer,
    private readonly target: Buffer,
  ) {
    this.sourceWords = new DataView(source.buffer, source.byteOffset, source.length);
    this.targetWords = new DataView(target.buffer, target.byteOffset, target.length);
  }

  /** How many bytes from `source[i]` and `target[j]` on are equal, up to `limit`. */
  runAfter(i: number, j: number, limit: number): number {
    let run = 0;
    while (run + 4 <= limit && this.isSameWord(i + run, j + run)) {
      if ((run += 4) !== STRIDE) continue;
      while (run + STRIDE <= limit && this.isSameStride(i + run, j + run)) run += STRIDE;
    }
    while (run < limit && this.source[i + run] === this.target[j + run]) run++;
    return run;
  }

  /** How many bytes before `source[i]` and `target[j]` are equal, up to `limit`. */
  runBefore(i: number, j: number, limit: number): number {
    let run = 0;
    while (run + 4 <= limit && this.isSameWord(i - run - 4, j - run - 4)) {
      if ((run += 4) !== STRIDE) continue;
      while (run + STRIDE <= limit && this.isSameStride(i - run - STRIDE, j - run - STRIDE)) run += STRIDE;
    }
    while (run < limit && this.source[i - run - 1] === this.target[j - run - 1]) run++;
    return run;
  }

  private isSameWord(i: number, j: number): boolean {
    return this.sourceWords.getInt32(i, true) === this.targetWords.getInt32(j, true);
  }

  private isSameStride(i: number, j: number): boolean {
    return this.source.compare(this.target, j, j + STRIDE, i, i + STRIDE) === 0;
  }
}
