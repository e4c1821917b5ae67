/** Each includes the one before it. */
export type Rights = 'none' | 'read' | 'write';

const RANK: Readonly<Record<Rights, number>> = { none: 0, read: 1, write: 2 };

export function lesserRights(a: Rights, b: Rights): Rights {
  return RANK[a] <= RANK[b] ? a : b;
}

export function greaterRights(a: Rights, b: Rights): Rights {
  return RANK[a] >= RANK[b] ? a : b;
}
