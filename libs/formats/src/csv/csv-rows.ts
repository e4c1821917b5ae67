import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number | null | undefined;

/** A spreadsheet may trim a cell before it looks for a formula, and may take the full-width signs as well. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{C}]*[=+\-@＝＋－＠])/u;

/** Rows as RFC 4180 has them. All text is quoted, and an apostrophe goes before any that could run as a formula. */
export function csvRows(rows: CsvCell[][]): string {
  return stringify(rows, {
    record_delimiter: 'windows',
    quoted_string: true,
    cast: { string: (text) => (FORMULA.test(text) ? `'${text}` : text) },
  });
}
