import { Dice } from '@trunkline/test-services';

export const FAULT_KINDS = [
  'kill a service',
  'pause a service',
  'kill Kafka',
  'pause Kafka',
  'delete the topic',
  'repeat messages',
  'kill Redis',
  'pause Redis',
  'flush Redis',
  'rewind Redis',
  'kill PostgreSQL',
  'pause PostgreSQL',
] as const;

export type FaultKind = (typeof FAULT_KINDS)[number];

export interface PlannedFault {
  readonly kind: FaultKind;
  /** Picks the process, for a fault of a service. */
  readonly choice: number;
  /** Milliseconds from the start of the run. */
  readonly at: number;
  readonly lastsMs: number;
}

export interface ChaosOptions {
  readonly seed: number;
  readonly faults: number;
  /** The time over which the faults are spread. */
  readonly seconds: number;
}

/** There are ten processes to one of each server, so every round but the first has more of their faults. */
const MORE_OF_SERVICES = [
  ...Array<FaultKind>(3).fill('kill a service'),
  ...Array<FaultKind>(9).fill('pause a service'),
];

/** Deals the faults in rounds, each of which has every kind. One in five outlasts the limits of ten seconds. */
export function planFaults({ seed, faults, seconds }: ChaosOptions): PlannedFault[] {
  const dice = new Dice(`${seed} faults`);
  const kinds = dice.shuffle(FAULT_KINDS);
  while (kinds.length < faults) kinds.push(...dice.shuffle([...FAULT_KINDS, ...MORE_OF_SERVICES]));
  const totalMs = seconds * 1000;
  return kinds.slice(0, faults).map((kind, index) => ({
    kind,
    choice: dice.below(2 ** 30),
    at: Math.round((totalMs * (index + dice.below(100) / 100)) / faults),
    lastsMs: Math.min(dice.oneIn(5) ? 13_000 + dice.below(3000) : 300 + dice.below(4000), totalMs / 4),
  }));
}
