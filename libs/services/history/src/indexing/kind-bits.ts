import { CHANGE_KINDS, type ChangeKind } from '@trunkline/domain';

/** Kinds of change as the `kinds` column has them. */
export function kindBits(kinds: readonly ChangeKind[]): number {
  return kinds.reduce((bits, kind) => bits | (1 << CHANGE_KINDS.indexOf(kind)), 0);
}

export function kindsIn(bits: number): ChangeKind[] {
  return CHANGE_KINDS.filter((_, place) => bits & (1 << place));
}
