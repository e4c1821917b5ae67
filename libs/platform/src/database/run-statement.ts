import type pg from 'pg';
import { explainDatabaseError } from './database-errors';
import type { StatementOptions } from './sql';

/** Texts beyond this many run unprepared, so that generated SQL cannot fill the server's memory. */
const MAX_PREPARED = 500;
const names = new Map<string, string>();

/** Runs one statement, prepared if it has parameters, or a script, whose last result it gives. */
export async function runStatement(
  connection: pg.ClientBase,
  text: string,
  values: readonly unknown[] = [],
  { prepare = true }: StatementOptions = {},
): Promise<pg.QueryResult> {
  try {
    if (values.length > 0) {
      return await connection.query({ name: prepare ? nameOf(text) : undefined, text, values: [...values] });
    }
    const results: pg.QueryResult | pg.QueryResult[] = await connection.query(text);
    return [results].flat().at(-1) as pg.QueryResult;
  } catch (error) {
    throw explainDatabaseError(error);
  }
}

function nameOf(text: string): string | undefined {
  if (!names.has(text) && names.size < MAX_PREPARED) names.set(text, `s${names.size}`);
  return names.get(text);
}
