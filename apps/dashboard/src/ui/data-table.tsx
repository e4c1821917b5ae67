import { Table, VisuallyHidden } from '@mantine/core';
import type { AriaAttributes, Key, ReactNode } from 'react';
import classes from './data-table.module.css';

export interface Column<Row> {
  readonly label: string;
  readonly cell: (row: Row) => ReactNode;
  /** A `mark` is a narrow cell before the `title`, which names the row. `actions` come last. */
  readonly role?: 'mark' | 'title' | 'actions';
  /** In place of the label. */
  readonly header?: ReactNode;
  readonly sorted?: AriaAttributes['aria-sort'];
}

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly keyOf: (row: Row) => Key;
  readonly isSelected?: (row: Row) => boolean;
}

export function DataTable<Row>({ label, rows, columns, keyOf, isSelected }: Props<Row>): ReactNode {
  return (
    <div className={classes.frame}>
      <Table aria-label={label} className={classes.table}>
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ label, role, header, sorted }) => (
              <Table.Th key={label} data-role={role} data-label={label} aria-sort={sorted}>
                {header ?? (role === 'actions' ? <VisuallyHidden>{label}</VisuallyHidden> : label)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={keyOf(row)} data-selected={isSelected?.(row)}>
              {columns.map(({ label, role, cell }) => (
                <Table.Td key={label} data-role={role} data-label={label}>
                  {cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
