import { Body, Controller, Get, HttpCode, Inject, Post, Query } from '@nestjs/common';
import type { BackServices } from '@trunkline/contracts';
import type { Principal } from '../../accounts';
import { noSuchRepository } from '../../catalog';
import type { RepositorySession } from '../../session/repository-session';
import { Caller, InRepository } from '../access/admission';
import { Permit } from '../access/permit';
import { Sessions } from '../access/sessions';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { pageOf, pageSchema, type Page } from '../paging/page';
import { BACK_SERVICES } from '../tokens';
import { breakLocks } from './break-locks';
import {
  breakResultSchema,
  breakSchema,
  lockSchema,
  locksQuery,
  lockViewOf,
  type BreakRequest,
  type BreakResult,
  type LocksQuery,
  type LockView,
} from './lock-schemas';

@Controller(API_ROOT)
export class LocksController {
  constructor(
    @Inject(Sessions) private readonly sessions: Sessions,
    @Inject(BACK_SERVICES) private readonly services: BackServices,
  ) {}

  @Get('locks')
  @Permit('user')
  @Operation('List the locks on paths that you can read', { returns: pageSchema(lockSchema) })
  async list(
    @Caller() user: Principal,
    @Query({ schema: locksQuery }) query: LocksQuery,
  ): Promise<Page<LockView>> {
    const { repo, state, owner, cursor: after, limit } = query;
    const sessions = await this.sessionsFor(user, repo);
    const names = new Map(sessions.map(({ repository }) => [repository.id, repository.name]));
    const scopes = sessions.map(({ scope }) => scope);
    const locks = await this.services.locks.search({ scopes, state, owner, after, limit: limit + 1 });
    return pageOf(locks, limit, {
      keyOf: ({ repository, path }) => ({ repository, path }),
      viewOf: (lock) => lockViewOf(names.get(lock.repository)!, lock),
    });
  }

  @Post('repos/:name/locks/break')
  @Permit('writer')
  @HttpCode(200)
  @Operation('Break locks', { returns: pageSchema(breakResultSchema) })
  async break(
    @InRepository() session: RepositorySession,
    @Body({ schema: breakSchema }) request: BreakRequest,
  ): Promise<Page<BreakResult>> {
    return { items: await breakLocks(session, request), next: null };
  }

  private async sessionsFor(user: Principal, name: string | undefined): Promise<RepositorySession[]> {
    if (name === undefined) return this.sessions.list(user);
    const session = await this.sessions.find(name, user);
    if (!session) throw noSuchRepository(name);
    return [session];
  }
}
