/** What an import did, and what is left to the administrator. */
export class ImportReport {
  /** How many revisions this run added. */
  loaded = 0;
  readonly carried: string[] = [];
  readonly notCarried: string[] = [];
  readonly notes: string[] = [];

  constructor(
    readonly name: string,
    readonly uuid: string,
    readonly revision: number,
  ) {}

  lines(): string[] {
    const list = (heading: string, items: readonly string[]): string[] =>
      items.length > 0 ? ['', heading, ...items.map((item) => `  - ${item}`)] : [];
    return [
      `Imported '${this.name}' through revision ${this.revision}, with the UUID ${this.uuid}.`,
      ...list('Carried over:', this.carried),
      ...list('Not carried over:', this.notCarried),
      ...list('Good to know:', this.notes),
    ];
  }
}
