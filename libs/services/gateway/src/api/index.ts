export * from './api-module';
export type { AuditEntryView } from './audit/audit-schemas';
export type { SessionView } from './browser/session-schemas';
export * from './configure-api';
export type * from './history/answer-schemas';
export type { BreakResult, LockFactView, LockView, ReleaseResult, RenewResult } from './locks/lock-schemas';
export type { MailboxView, WatchView } from './mail/mail-schemas';
export type { NoticeView } from './notices/notice-schemas';
export type { AdoptedLock, AdoptResult, LoadResult, VerifyProgress } from './migration/migration-schemas';
export type { Page } from './paging/page';
export type { Problem } from './problems/problem';
export type { AccessCheck, AuthzWarnings, DraftVerdict } from './repositories/authz-schemas';
export type {
  GrantView,
  RepositoryDetails,
  RepositoryView,
  TrashedView,
} from './repositories/repository-schemas';
export type { AddedSshKeyView, SshKeyView, SshListenerView } from './ssh-keys/ssh-key-schemas';
export type { HealthView } from './status/check-health';
export type { CollectionView, PurgeView } from './storage/storage-schemas';
export type { ProgressLine } from './streaming/answer-with-progress';
export type { MemberView, TeamGroupView, TeamView, UsageView } from './teams/team-schemas';
export type { CreatedTokenView, TokenView } from './users/token-schemas';
export * from './watch-requests';
export { EventStreams } from './streaming/event-streams';
export type { SyncResultView, UserView } from './users/user-schemas';
export type {
  DeliveryDetails,
  DeliveryView,
  WebhookView,
  WebhookWithSecretView,
} from './webhooks/webhook-schemas';
