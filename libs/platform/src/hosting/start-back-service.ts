import type { Server } from 'node:http';
import { tmpdir } from 'node:os';
import { Module, type DynamicModule, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Request, Response } from 'express';
import { KafkaBus } from '../bus';
import { allowLongCalls, serveCalls, type ServiceShape } from '../calls';
import { Database } from '../database';
import { createLogger, type Logger } from '../logging';
import { ClusterSettings, readSettings } from './cluster-settings';
import { listen } from './listen';
import { openPackStores } from './open-pack-stores';
import { PlatformModule } from './platform-module';
import { Teardown } from './teardown';

@Module({})
class ProcessModule {}

/** Runs one back service as a cluster's process: on Kafka, answering the gateway's calls over HTTP. */
export function startBackService<Service extends object>(
  shape: ServiceShape<Service>,
  implementation: Type<Service>,
  moduleOf: (logger: Logger) => Type | DynamicModule,
): Promise<{ stop(): Promise<void> }> {
  return Teardown.starting(async (teardown) => {
    const settings = readSettings(ClusterSettings.backService);
    const { packs } = await openPackStores();
    const logger = createLogger(shape.name);
    const database = await Database.open(settings.TRUNKLINE_DATABASE_URL, logger);
    teardown.add(() => database.close());

    const service = moduleOf(logger);
    const platform = PlatformModule.register({
      database,
      bus: new KafkaBus(
        { brokers: settings.TRUNKLINE_KAFKA_BROKERS, topic: settings.TRUNKLINE_KAFKA_TOPIC },
        logger,
      ),
      packs,
      scratchFolder: tmpdir(),
      logger,
    });
    const app = await NestFactory.create<NestExpressApplication>(
      { module: ProcessModule, imports: [platform, service] },
      { bodyParser: false, logger: false, abortOnError: false },
    );
    teardown.add(() => app.close());

    app.use('/readyz', (_request: Request, response: Response) => response.send('ready\n'));
    app.use(
      serveCalls(shape, app.get(implementation), { secret: settings.TRUNKLINE_SERVICE_SECRET, logger }),
    );
    await app.init();
    const server: Server = app.getHttpServer();
    allowLongCalls(server);
    await listen(server, settings.TRUNKLINE_HOST, settings.TRUNKLINE_PORT);
    return {};
  });
}
