import type { Run } from '../records';

/** How long after a part is back the others may still take it for away. */
const AFTERMATH_MS = 5000;

export function* checkErrors({ records, faults }: Run): Iterable<string> {
  const disruptions = faults.filter(({ disrupts }) => disrupts);
  for (const { client, kind, outcome, error, began, ended } of records) {
    if (outcome === 'unclear') yield `${client}'s ${kind} failed with: ${error}`;
    if (outcome !== 'outage') continue;
    if (!disruptions.some((fault) => fault.began < ended && began < fault.ended + AFTERMATH_MS))
      yield `${client}'s ${kind} failed while PostgreSQL and every service were up: ${error}`;
  }
}
