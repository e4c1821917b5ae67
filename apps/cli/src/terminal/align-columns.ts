import stringWidth from 'string-width';

/** One line for each row, with the cells padded to the width that they take on a terminal. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, stringWidth(cell))));
  }
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(widths[column]! - stringWidth(cell));
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
