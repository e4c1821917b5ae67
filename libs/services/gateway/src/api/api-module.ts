import 'reflect-metadata';
import { Module, StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import type { BackServices } from '@trunkline/contracts';
import { Scratch, type Database, type Logger } from '@trunkline/platform';
import { Accounts } from '../accounts';
import { AuditTrail } from '../audit';
import { Catalog } from '../catalog';
import type { Traffic } from '../monitoring';
import { SshKeys } from '../ssh/ssh-keys';
import { TeamGroups, Teams } from '../teams';
import { PermissionGuard } from './access/permission-guard';
import { Sessions } from './access/sessions';
import { AuditInterceptor } from './audit/audit-interceptor';
import { CONTROLLERS } from './controllers';
import { ProblemFilter } from './problems/problem-filter';
import { invalidRequest } from './problems/invalid-request';
import type { Endpoints } from './repositories/checkout-urls';
import { EventStreams } from './streaming/event-streams';
import { BACK_SERVICES, ENDPOINTS, IS_READY } from './tokens';

export interface ApiParts {
  readonly accounts: Accounts;
  readonly catalog: Catalog;
  readonly database: Database;
  readonly endpoints: Endpoints;
  /** Each is injected by its class. */
  readonly integrations: readonly object[];
  readonly services: BackServices;
  readonly logger: Logger;
  readonly scratch: Scratch;
  readonly traffic: Traffic;
  /** Whether it should be sent work. */
  readonly isReady: () => boolean | Promise<boolean>;
}

/** The REST API. The application that imports it must also be passed to `configureApi`. */
@Module({})
export class ApiModule {
  static register({
    accounts,
    catalog,
    database,
    endpoints,
    integrations,
    services,
    logger,
    scratch,
    traffic,
    isReady,
  }: ApiParts): DynamicModule {
    const sessions = new Sessions(catalog, services);
    const audit = new AuditTrail(database);
    return {
      module: ApiModule,
      controllers: CONTROLLERS,
      providers: [
        { provide: Accounts, useFactory: () => accounts },
        { provide: Catalog, useFactory: () => catalog },
        ...integrations.map((part) => ({ provide: part.constructor, useFactory: (): object => part })),
        { provide: Teams, useFactory: () => new Teams(database) },
        { provide: TeamGroups, useFactory: () => new TeamGroups(database) },
        { provide: SshKeys, useFactory: () => new SshKeys(database) },
        { provide: AuditTrail, useFactory: () => audit },
        { provide: EventStreams, useFactory: () => new EventStreams(accounts) },
        { provide: ENDPOINTS, useFactory: () => endpoints },
        { provide: Sessions, useFactory: () => sessions },
        { provide: Scratch, useFactory: () => scratch },
        { provide: BACK_SERVICES, useFactory: () => services },
        { provide: IS_READY, useFactory: () => isReady },
        { provide: APP_GUARD, useFactory: () => new PermissionGuard(accounts, sessions, traffic) },
        { provide: APP_INTERCEPTOR, useFactory: () => new AuditInterceptor(audit) },
        { provide: APP_FILTER, useFactory: () => new ProblemFilter(logger) },
        {
          provide: APP_PIPE,
          useFactory: () => new StandardSchemaValidationPipe({ exceptionFactory: invalidRequest }),
        },
      ],
    };
  }
}
