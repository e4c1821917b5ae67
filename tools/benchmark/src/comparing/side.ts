import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDumpFile } from '../data/dump-records';
import { historyOf, type HistoryShape } from '../data/histories';
import type { Server } from '../servers/server';
import { StockClient } from '../servers/stock-client';

/** One of the two sides of a comparison: a server, a client with a folder of its own, and a size for the data. */
export class Side<Kind extends Server = Server> extends StockClient {
  private readonly loaded = new Set<string>();
  private serial = 0;

  constructor(
    readonly server: Kind,
    folder: string,
    /** Holds the data that both sides use. */
    readonly shared: string,
    private readonly scale: number,
  ) {
    super(folder);
    mkdirSync(folder, { recursive: true });
  }

  /** A figure of the full benchmark, at this side's scale. */
  scaled(count: number): number {
    return Math.max(2, Math.round(count * this.scale));
  }

  /** A name that this side has not used yet. */
  fresh(stem: string): string {
    return `${stem}${++this.serial}`;
  }

  /** A new local file of a few lines. */
  smallFile(): string {
    const name = this.fresh('small');
    writeFileSync(join(this.folder, name), `/* ${name} */\n${'int count = 0;\n'.repeat(40)}`);
    return name;
  }

  /** The URL of a new repository. */
  async emptyRepository(): Promise<string> {
    const name = this.fresh('empty');
    await this.server.create(name);
    return this.server.url(name);
  }

  /** The URL of a repository with this history, which is loaded when it is first asked for. */
  async repository(shape: HistoryShape): Promise<string> {
    if (!this.loaded.has(nameOf(shape))) await (await this.prepareLoad(shape))();
    return this.server.url(nameOf(shape));
  }

  /** Makes the dump and an empty repository, and gives the load itself. */
  async prepareLoad(shape: HistoryShape): Promise<() => Promise<void>> {
    const dumpFile = join(this.shared, `${nameOf(shape)}.dump`);
    if (!existsSync(dumpFile)) await writeDumpFile(dumpFile, historyOf(shape));
    const name = this.loaded.has(nameOf(shape)) ? this.fresh('again') : nameOf(shape);
    this.loaded.add(name);
    await this.server.create(name);
    return () => this.server.load(name, dumpFile);
  }
}

export function nameOf(shape: HistoryShape): string {
  return `history-${Object.values(shape).join('-')}`;
}
