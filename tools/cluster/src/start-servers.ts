import { startKafka, startPostgres, startRedis } from '@trunkline/test-services';

export interface ServerAddresses {
  readonly databaseUrl: string;
  readonly kafkaBrokers: readonly string[];
  readonly redisUrl: string;
}

export interface Servers {
  readonly addresses: ServerAddresses;
  /** Stops those that were started here, and leaves the given ones alone. */
  stop(): Promise<void>;
}

/** Starts whichever of PostgreSQL, Kafka and Redis is not given. If one fails, none is left running. */
export async function startServers(given: Partial<ServerAddresses>): Promise<Servers> {
  const starting: Promise<{ stop(): Promise<void> }>[] = [];
  const own = <Server extends { stop(): Promise<void> }>(server: Promise<Server>): Promise<Server> => {
    starting.push(server);
    return server;
  };
  const stop = async (): Promise<void> => {
    for (const result of await Promise.allSettled(starting)) {
      if (result.status === 'fulfilled') await result.value.stop();
    }
  };

  try {
    const [databaseUrl, kafkaBrokers, redisUrl] = await Promise.all([
      given.databaseUrl ?? own(startPostgres()).then((server) => server.url),
      given.kafkaBrokers ?? own(startKafka()).then((server) => server.brokers),
      given.redisUrl ?? own(startRedis()).then((server) => server.url),
    ]);
    return { addresses: { databaseUrl, kafkaBrokers, redisUrl }, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
