import type { Connection } from './connection';

/** More streams than this at once wait for each other. */
const MAX_STREAMS = 8;

/** The connections to one repository. Short calls share one; a stream has one to itself while it lasts. */
export class ConnectionPool {
  private readonly free: Promise<Connection>[];
  private readonly lent = new Set<Promise<Connection>>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    first: Connection,
    private readonly connect: () => Promise<Connection>,
  ) {
    this.free = [Promise.resolve(first)];
  }

  /** `use` must send its command at once. */
  async share<Result>(use: (connection: Connection) => Promise<Result>): Promise<Result> {
    for (;;) {
      const isNew = this.free.length === 0;
      const opening = (this.free[0] ??= this.connect());
      const connection = await opening.catch((error: unknown) => {
        this.forget(opening);
        throw error;
      });
      if (this.free[0] !== opening) continue;
      if (isNew || connection.isUsable) return use(connection);
      this.forget(opening);
      connection.channel.close();
    }
  }

  /** A stream that fails or is left early takes its connection with it, as the rest is still on its way. */
  async *stream<Item>(use: (connection: Connection) => AsyncIterable<Item>): AsyncGenerator<Item> {
    while (this.lent.size >= MAX_STREAMS) await new Promise<void>((resolve) => this.waiting.push(resolve));
    const opening = this.free.shift()?.then((it) => this.usable(it)) ?? this.connect();
    this.lent.add(opening);
    let isReusable = false;
    try {
      yield* use(await opening);
      isReusable = true;
    } finally {
      this.lent.delete(opening);
      if (isReusable) this.free.push(opening);
      else await closeOnceOpen(opening);
      this.waiting.shift()?.();
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.free.splice(0), ...this.lent].map(closeOnceOpen));
  }

  private async usable(connection: Connection): Promise<Connection> {
    if (connection.isUsable) return connection;
    connection.channel.close();
    return this.connect();
  }

  private forget(opening: Promise<Connection>): void {
    if (this.free[0] === opening) void this.free.shift();
  }
}

async function closeOnceOpen(opening: Promise<Connection>): Promise<void> {
  (await opening.catch(() => undefined))?.channel.close();
}
