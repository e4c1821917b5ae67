import 'reflect-metadata';
import { Module, StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_PIPE } from '@nestjs/core';
import type { BackServices } from '@trunkline/contracts';
import { Scratch, type Logger } from '@trunkline/platform';
import { Accounts } from '../accounts';
import { Catalog } from '../catalog';
import { PermissionGuard } from './access/permission-guard';
import { Sessions } from './access/sessions';
import { CONTROLLERS } from './controllers';
import { ProblemFilter } from './problems/problem-filter';
import { invalidRequest } from './problems/invalid-request';
import { BACK_SERVICES, IS_READY } from './tokens';

export interface ApiParts {
  readonly accounts: Accounts;
  readonly catalog: Catalog;
  readonly services: BackServices;
  readonly logger: Logger;
  readonly scratch: Scratch;
  /** Whether every listener works. */
  readonly isReady: () => boolean | Promise<boolean>;
}

/** The REST API. The application that imports it must also be passed to `configureApi`. */
@Module({})
export class ApiModule {
  static register({ accounts, catalog, services, logger, scratch, isReady }: ApiParts): DynamicModule {
    const sessions = new Sessions(catalog, services);
    return {
      module: ApiModule,
      controllers: CONTROLLERS,
      providers: [
        { provide: Accounts, useFactory: () => accounts },
        { provide: Catalog, useFactory: () => catalog },
        { provide: Sessions, useFactory: () => sessions },
        { provide: Scratch, useFactory: () => scratch },
        { provide: BACK_SERVICES, useFactory: () => services },
        { provide: IS_READY, useFactory: () => isReady },
        { provide: APP_GUARD, useFactory: () => new PermissionGuard(accounts, sessions) },
        { provide: APP_FILTER, useFactory: () => new ProblemFilter(logger) },
        {
          provide: APP_PIPE,
          useFactory: () => new StandardSchemaValidationPipe({ exceptionFactory: invalidRequest }),
        },
      ],
    };
  }
}
