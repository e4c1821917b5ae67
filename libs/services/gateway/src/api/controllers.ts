import type { Type } from '@nestjs/common';
import { AuditController } from './audit/audit-controller';
import { SessionController } from './browser/session-controller';
import { SsoController } from './browser/sso-controller';
import { AllHistoryController } from './history/all-history-controller';
import { BrowsingController } from './history/browsing-controller';
import { HistoryController } from './history/history-controller';
import { LockActionsController } from './locks/lock-actions-controller';
import { LocksController } from './locks/locks-controller';
import { MailController } from './mail/mail-controller';
import { WatchesController } from './mail/watches-controller';
import { MigrationController } from './migration/migration-controller';
import { NoticesController } from './notices/notices-controller';
import { AuthzController } from './repositories/authz-controller';
import { GrantsController } from './repositories/grants-controller';
import { RebuildController } from './repositories/rebuild-controller';
import { RepositoriesController } from './repositories/repositories-controller';
import { TrashController } from './repositories/trash-controller';
import { SshKeysController } from './ssh-keys/ssh-keys-controller';
import { SshListenerController } from './ssh-keys/ssh-listener-controller';
import { StorageController } from './storage/storage-controller';
import { HealthController } from './status/health-controller';
import { StatusController } from './status/status-controller';
import { TeamGroupsController } from './teams/team-groups-controller';
import { TeamsController } from './teams/teams-controller';
import { UsageController } from './teams/usage-controller';
import { SourcesController } from './users/sources-controller';
import { TokensController } from './users/tokens-controller';
import { UsersController } from './users/users-controller';
import { DeliveriesController } from './webhooks/deliveries-controller';
import { WebhooksController } from './webhooks/webhooks-controller';

/** A controller listed here is served, guarded and described in the OpenAPI document. */
export const CONTROLLERS: Type<object>[] = [
  StatusController,
  HealthController,
  SessionController,
  SsoController,
  UsersController,
  SourcesController,
  TokensController,
  MailController,
  WatchesController,
  SshKeysController,
  SshListenerController,
  TeamsController,
  TeamGroupsController,
  UsageController,
  AuditController,
  RepositoriesController,
  GrantsController,
  AuthzController,
  WebhooksController,
  DeliveriesController,
  TrashController,
  StorageController,
  LocksController,
  LockActionsController,
  NoticesController,
  HistoryController,
  AllHistoryController,
  BrowsingController,
  RebuildController,
  MigrationController,
];
