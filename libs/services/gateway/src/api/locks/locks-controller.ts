import { Controller, Get, Inject, Query } from '@nestjs/common';
import type { BackServices, LockFilter } from '@trunkline/contracts';
import type { RepositoryId } from '@trunkline/domain';
import type { Principal } from '../../accounts';
import { noSuchRepository } from '../../catalog';
import { Caller } from '../access/admission';
import { Permit } from '../access/permit';
import { Sessions } from '../access/sessions';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { pageOf, pageSchema, type Page } from '../paging/page';
import { BACK_SERVICES } from '../tokens';
import {
  lockFactSchema,
  lockFactViewOf,
  lockHistoryQuery,
  lockSchema,
  locksQuery,
  lockViewOf,
  type LockFactView,
  type LockHistoryQuery,
  type LocksQuery,
  type LockView,
} from './lock-schemas';

/** Locks across all the repositories that the caller can read. */
@Controller(`${API_ROOT}/locks`)
export class LocksController {
  constructor(
    @Inject(Sessions) private readonly sessions: Sessions,
    @Inject(BACK_SERVICES) private readonly services: BackServices,
  ) {}

  @Get()
  @Permit('user')
  @Operation('List the locks on paths that you can read', { returns: pageSchema(lockSchema) })
  async list(
    @Caller() user: Principal,
    @Query({ schema: locksQuery }) query: LocksQuery,
  ): Promise<Page<LockView>> {
    const { filter, nameOf } = await this.filterFor(user, query);
    const { state, waiter, cursor: after } = query;
    return pageOf(await this.services.locks.search({ ...filter, state, waiter, after }), query.limit, {
      keyOf: ({ repository, path }) => ({ repository, path }),
      viewOf: (lock) => lockViewOf(nameOf(lock.repository), lock),
    });
  }

  @Get('history')
  @Permit('user')
  @Operation('List what happened to locks, latest first', { returns: pageSchema(lockFactSchema) })
  async history(
    @Caller() user: Principal,
    @Query({ schema: lockHistoryQuery }) query: LockHistoryQuery,
  ): Promise<Page<LockFactView>> {
    const { filter, nameOf } = await this.filterFor(user, query);
    const { token, action: actions, cursor: after } = query;
    return pageOf(await this.services.locks.history({ ...filter, token, actions, after }), query.limit, {
      keyOf: ({ key }) => key,
      viewOf: (fact) => lockFactViewOf(nameOf(fact.key[1]), fact),
    });
  }

  private async filterFor(
    user: Principal,
    { repo, path, owner, olderThan, newerThan, limit }: LocksQuery | LockHistoryQuery,
  ): Promise<{ filter: LockFilter; nameOf: (id: RepositoryId) => string }> {
    const named = repo === undefined ? undefined : await this.sessions.find(repo, user);
    if (repo !== undefined && !named) throw noSuchRepository(repo);
    const sessions = named ? [named] : await this.sessions.list(user);
    const names = new Map(sessions.map(({ repository }) => [repository.id, repository.name]));
    const scopes = sessions.map(({ scope }) => scope);
    return {
      filter: { scopes, path, owner, before: olderThan, since: newerThan, limit: limit + 1 },
      nameOf: (id) => names.get(id) as string,
    };
  }
}
