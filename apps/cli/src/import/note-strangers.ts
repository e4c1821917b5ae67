import { parseAuthz } from '@trunkline/formats';
import type { ImportReport } from './import-report';

/** A name in the rules that is no account is someone yet to be added, or a misspelling that matches nobody. */
export function noteStrangers(rules: string, accounts: ReadonlySet<string>, report: ImportReport): void {
  const { groups, sections } = parseAuthz(rules);
  const subjects = sections.flatMap(({ entries }) => entries.map(({ subject }) => subject));
  const users = [...[...groups.values()].flat(), ...subjects].filter(({ kind }) => kind === 'user');
  const strangers = new Set(users.map(({ name }) => name).filter((name) => !accounts.has(name)));
  if (strangers.size === 0) return;
  report.notes.push(`These users in the access rules have no account here: ${[...strangers].join(', ')}`);
}
