import { GUARANTEES, type Guarantee } from './checks/check-run';
import { FAULT_KINDS } from './faults/plan-faults';
import type { ClientRecord, Outcome, Run } from './records';

const SHOWN_BREACHES = 10;
const KINDS: readonly ClientRecord['kind'][] = ['commit', 'lock', 'unlock', 'read'];
const OUTCOMES: readonly Outcome[] = ['done', 'refused', 'outage', 'unclear'];

/** The lines that sum a run up. */
export function* report(
  { records, faults, repositories }: Run,
  breaches: Record<Guarantee, string[]>,
): Iterable<string> {
  yield row('Faults', [faults.length]);
  for (const kind of FAULT_KINDS)
    yield row(`  ${kind}`, [faults.filter((fault) => fault.kind === kind).length]);

  yield `\n${row('Commands', [...OUTCOMES, 'slowest'])}`;
  for (const kind of KINDS) {
    const own = records.filter((record) => record.kind === kind);
    const slowest = own.reduce((most, { began, ended }) => Math.max(most, ended - began), 0);
    const counts = OUTCOMES.map((outcome) => own.filter((record) => record.outcome === outcome).length);
    yield row(`  ${kind}`, [...counts, `${(slowest / 1000).toFixed(1)} s`]);
  }
  yield `\n${row('Revisions', [repositories.reduce((sum, { youngest }) => sum + youngest, 0)])}\n`;

  for (const [guarantee, found] of Object.entries(breaches) as [Guarantee, string[]][]) {
    yield `${found.length === 0 ? 'held  ' : 'BROKEN'}  ${GUARANTEES[guarantee]}`;
    for (const breach of found.slice(0, SHOWN_BREACHES)) yield breach.replace(/^/gm, ' '.repeat(10));
    if (found.length > SHOWN_BREACHES) yield `${' '.repeat(10)}and ${found.length - SHOWN_BREACHES} more`;
  }
}

function row(label: string, cells: readonly (string | number)[]): string {
  return label.padEnd(20) + cells.map((cell) => String(cell).padStart(9)).join('');
}
