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
const STRIDE = 512;

const MULTIPLIER = 0x9e3779b1 | 0;
/** The weight of a byte that has just left the block. */
const LEAVING_WEIGHT = Number(BigInt.asIntN(32, BigInt(MULTIPLIER) ** BigInt(BLOCK)));

/** Matches in the target's order, none overlapping there. Takes linear time. */
export function findMatches(source: Buffer, target: Buffer): Match[] {
  const shared = Math.min(source.length, target.length);
  const prefix = worthCopying(runAfter(source, 0, target, 0, shared));
  const suffix = worthCopying(runBefore(source, source.length, target, target.length, shared - prefix));
  const end = target.length - suffix;

  const matches: Match[] = [];
  if (prefix > 0) matches.push({ source: 0, target: 0, length: prefix });
  if (source.length >= BLOCK && end - prefix >= BLOCK) scan(source, target, prefix, end, matches);
  if (suffix > 0) matches.push({ source: source.length - suffix, target: end, length: suffix });
  return matches;
}

function worthCopying(length: number): number {
  return length < MIN_MATCH ? 0 : length;
}

/** Rolls a hash over the target from `start` to `end`, and grows each block that the source has in both directions. */
function scan(source: Buffer, target: Buffer, start: number, end: number, matches: Match[]): void {
  const index = new BlockIndex(source);
  let unmatched = start;
  let at = start;
  let hash = hashBlock(target, at);
  while (at + BLOCK <= end) {
    const from = index.find(hash);
    const after = from < 0 ? 0 : runAfter(source, from, target, at, Math.min(source.length - from, end - at));
    if (after >= BLOCK) {
      const before = runBefore(source, from, target, at, Math.min(from, at - unmatched));
      matches.push({ source: from - before, target: at - before, length: before + after });
      unmatched = at += after;
      if (at + BLOCK <= end) hash = hashBlock(target, at);
    } else {
      if (at + BLOCK === end) return;
      const leaving = Math.imul(target[at] ?? 0, LEAVING_WEIGHT);
      hash = (Math.imul(hash, MULTIPLIER) - leaving + (target[at + BLOCK] ?? 0)) | 0;
      at++;
    }
  }
}

function hashBlock(bytes: Buffer, start: number): number {
  let hash = 0;
  for (let i = start; i < start + BLOCK; i++) hash = (Math.imul(hash, MULTIPLIER) + (bytes[i] ?? 0)) | 0;
  return hash;
}

/** The source's blocks by hash. Of blocks that share a slot, the earliest stays: it starts the longest repeat. */
class BlockIndex {
  /** Pairs of a hash and its block's offset plus one. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(source: Buffer) {
    const blocks = Math.floor(source.length / BLOCK);
    this.shift = Math.clz32(blocks) - 1;
    this.slots = new Int32Array(2 * 2 ** (32 - this.shift));
    for (let offset = (blocks - 1) * BLOCK; offset >= 0; offset -= BLOCK) {
      const hash = hashBlock(source, offset);
      const slot = this.slotOf(hash);
      this.slots[slot] = hash;
      this.slots[slot + 1] = offset + 1;
    }
  }

  /** The offset of a block with this hash, or -1. */
  find(hash: number): number {
    const slot = this.slotOf(hash);
    return this.slots[slot] === hash ? (this.slots[slot + 1] ?? 0) - 1 : -1;
  }

  private slotOf(hash: number): number {
    return (Math.imul(hash, MULTIPLIER) >>> this.shift) << 1;
  }
}

/** How many bytes from `a[i]` and `b[j]` on are equal, up to `limit`. */
function runAfter(a: Buffer, i: number, b: Buffer, j: number, limit: number): number {
  let run = 0;
  while (run < limit && a[i + run] === b[j + run]) {
    if (++run !== STRIDE) continue;
    while (run + STRIDE <= limit && isSameStride(a, i + run, b, j + run)) run += STRIDE;
  }
  return run;
}

/** How many bytes before `a[i]` and `b[j]` are equal, up to `limit`. */
function runBefore(a: Buffer, i: number, b: Buffer, j: number, limit: number): number {
  let run = 0;
  while (run < limit && a[i - run - 1] === b[j - run - 1]) {
    if (++run !== STRIDE) continue;
    while (run + STRIDE <= limit && isSameStride(a, i - run - STRIDE, b, j - run - STRIDE)) run += STRIDE;
  }
  return run;
}

function isSameStride(a: Buffer, i: number, b: Buffer, j: number): boolean {
  return a.compare(b, j, j + STRIDE, i, i + STRIDE) === 0;
}
