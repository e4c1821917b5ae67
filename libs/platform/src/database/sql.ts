/** Runs SQL, on the pool or inside one transaction. Statements with parameters are prepared once per connection. */
export interface Sql {
  query<Row = never>(text: string, values?: readonly unknown[]): Promise<Row[]>;
}
