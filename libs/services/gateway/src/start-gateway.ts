import type { Server } from 'node:http';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { BackServices } from '@trunkline/contracts';
import { listen, Teardown, type Database, type Logger, type Scratch } from '@trunkline/platform';
import { Accounts } from './accounts';
import { ApiModule, configureApi } from './api';
import { Catalog } from './catalog';
import { SvnServer } from './svn/svn-server';

export interface GatewayOptions {
  readonly database: Database;
  readonly services: BackServices;
  readonly scratch: Scratch;
  readonly logger: Logger;
  readonly host: string;
  /** Port 0 picks a free one. */
  readonly svnPort: number;
  readonly httpPort: number;
  /** Seals the recoverable copies of passwords that CRAM-MD5 needs. */
  readonly secretKey: Buffer;
  readonly cramMd5: boolean;
  /** For the first start. Without it, one is made up. */
  readonly adminPassword?: string;
}

export interface RunningGateway {
  readonly svnPort: number;
  readonly httpPort: number;
  /** Set only on the start that made it up. Nobody can look it up later. */
  readonly generatedPassword?: string;
  stop(): Promise<void>;
}

/** How long requests in flight may take to finish when the server stops. */
const GRACE_MS = 10_000;

/** Opens every listener, in front of back services that are in this process or across the network. */
export function startGateway(options: GatewayOptions): Promise<RunningGateway> {
  const { database, services, scratch, logger, host } = options;
  return Teardown.starting(async (teardown) => {
    const accounts = new Accounts(database, options);
    const parts = { accounts, catalog: new Catalog(database, services.commits), services, scratch, logger };

    const svn = new SvnServer(parts);
    const svnPort = await svn.listen(host, options.svnPort);
    teardown.add(() => svn.close());

    let started = false;
    const api = ApiModule.register({ ...parts, isReady: () => started && svn.isListening });
    const app = await NestFactory.create<NestExpressApplication>(api, {
      bodyParser: false,
      logger: false,
      abortOnError: false,
    });
    const http: Server = app.getHttpServer();
    teardown.add(async () => {
      const deadline = setTimeout(() => {
        http.closeAllConnections();
      }, GRACE_MS);
      await app.close();
      clearTimeout(deadline);
    });
    configureApi(app);
    await app.init();
    // A load may stream for hours.
    http.requestTimeout = 0;
    const httpPort = await listen(http, host, options.httpPort);

    // Last, so that a start that fails cannot swallow the only showing of a generated password.
    const generatedPassword = await accounts.ensureAdmin(options.adminPassword);
    started = true;
    return { svnPort, httpPort, generatedPassword };
  });
}
