import type { ClientRecord, Run } from '../records';

const WORK = ['commit', 'lock', 'read'] as const;
const LONGEST_STANDSTILL_SECONDS = 120;

/** A cluster that does nothing breaks no other guarantee. */
export function* checkProgress({ records, faults, unhealthy }: Run): Iterable<string> {
  const first = Math.min(...faults.map(({ began }) => began));
  const last = Math.max(...faults.map(({ ended }) => ended));
  const amidFaults = records.filter(({ ended }) => ended > first && ended <= last);
  for (const kind of workShortOf(amidFaults, faults.length - 1))
    yield `only ${doneOf(amidFaults, kind).length} ${kind}s succeeded amid ${faults.length} faults`;

  for (const kind of WORK) {
    const times = [first, ...doneOf(amidFaults, kind).map(({ ended }) => ended), last].sort((a, b) => a - b);
    const longest = times.reduce((most, time, index) => Math.max(most, time - (times[index - 1] ?? time)), 0);
    if (longest > LONGEST_STANDSTILL_SECONDS * 1000)
      yield `no ${kind} succeeded for ${Math.round(longest / 1000)} s`;
  }
  yield* notRecovered(records, last);
  yield* unhealthy;
}

/** The kinds of work that have succeeded less than once for every two faults. */
export function workShortOf(records: readonly ClientRecord[], faults: number): ClientRecord['kind'][] {
  return WORK.filter((kind) => doneOf(records, kind).length < faults / 2);
}

/** What some client has not yet succeeded in since this time. */
export function notRecovered(records: readonly ClientRecord[], since: number): string[] {
  return [...new Set(records.map(({ client }) => client))].flatMap((client) => {
    const own = records.filter((record) => record.client === client && record.began > since);
    const lacking = WORK.filter((kind) => doneOf(own, kind).length === 0);
    return lacking.map((kind) => `no ${kind} by ${client} succeeded after the last fault`);
  });
}

function doneOf(records: readonly ClientRecord[], kind: ClientRecord['kind']): ClientRecord[] {
  return records.filter((record) => record.kind === kind && record.outcome === 'done');
}
