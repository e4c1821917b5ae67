import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Database } from '@trunkline/platform';

export interface Account {
  readonly name: string;
  readonly admin: boolean;
  readonly disabled: boolean;
}

export type AccountChange = Partial<Omit<Account, 'name'>>;

/** Changes take turns, so that two administrators who demote each other cannot both succeed. */
export function changeAccount(
  database: Database,
  name: string,
  { admin, disabled }: AccountChange,
): Promise<void> {
  return database.transaction(async (sql) => {
    await sql.query("SELECT pg_advisory_xact_lock(hashtext('administrators'))");
    await sql.query(
      'UPDATE accounts SET admin = coalesce($2, admin), disabled = coalesce($3, disabled) WHERE name = $1',
      [name, admin ?? null, disabled ?? null],
    );
    if ((await sql.query('SELECT FROM accounts WHERE admin AND NOT disabled LIMIT 1')).length > 0) return;
    throw new SvnError(ErrorCode.Conflict, `'${name}' is the last administrator`, {
      hint: 'Make someone else an administrator first.',
    });
  });
}
