import type { Type } from '@nestjs/common';
import { AllHistoryController } from './history/all-history-controller';
import { BrowsingController } from './history/browsing-controller';
import { HistoryController } from './history/history-controller';
import { LockActionsController } from './locks/lock-actions-controller';
import { LocksController } from './locks/locks-controller';
import { MigrationController } from './migration/migration-controller';
import { NoticesController } from './notices/notices-controller';
import { AuthzController } from './repositories/authz-controller';
import { RebuildController } from './repositories/rebuild-controller';
import { RepositoriesController } from './repositories/repositories-controller';
import { TrashController } from './repositories/trash-controller';
import { StatusController } from './status/status-controller';
import { UsersController } from './users/users-controller';

/** A controller listed here is served, guarded and described in the OpenAPI document. */
export const CONTROLLERS: Type<object>[] = [
  StatusController,
  UsersController,
  RepositoriesController,
  AuthzController,
  TrashController,
  LocksController,
  LockActionsController,
  NoticesController,
  HistoryController,
  AllHistoryController,
  BrowsingController,
  RebuildController,
  MigrationController,
];
