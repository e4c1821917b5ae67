import { Body, Controller, Delete, Get, HttpCode, Inject, Patch, Post, Query } from '@nestjs/common';
import type { RepositorySettings } from '@trunkline/domain';
import type { Principal } from '../../accounts';
import { Catalog } from '../../catalog';
import type { RepositorySession } from '../../session/repository-session';
import { Caller, InRepository } from '../access/admission';
import { Permit } from '../access/permit';
import { Sessions } from '../access/sessions';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { pageOf, pageSchema, type Page } from '../paging/page';
import {
  detailsSchema,
  newRepositorySchema,
  repositoriesQuery,
  repositorySchema,
  repositoryViewOf,
  settingsChangeSchema,
  type RepositoriesQuery,
  type RepositoryDetails,
  type RepositoryView,
} from './repository-schemas';

@Controller(`${API_ROOT}/repos`)
export class RepositoriesController {
  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(Sessions) private readonly sessions: Sessions,
  ) {}

  @Get()
  @Permit('user')
  @Operation('List the repositories in which you can read something', {
    returns: pageSchema(repositorySchema),
  })
  async list(
    @Caller() user: Principal,
    @Query({ schema: repositoriesQuery }) { cursor, limit }: RepositoriesQuery,
  ): Promise<Page<RepositoryView>> {
    const repositories = (await this.sessions.list(user, cursor)).map(({ repository }) => repository);
    return pageOf(repositories, limit, { keyOf: ({ name }) => name, viewOf: repositoryViewOf });
  }

  @Post()
  @Permit('admin')
  @Operation('Create a repository', { returns: repositorySchema })
  async create(
    @Body({ schema: newRepositorySchema }) body: { name: string; team?: string },
  ): Promise<RepositoryView> {
    return repositoryViewOf(await this.catalog.create(body));
  }

  @Get(':name')
  @Permit('reader')
  @Operation('Show a repository', { returns: detailsSchema })
  async show(@InRepository() session: RepositorySession): Promise<RepositoryDetails> {
    const { uuid, revision } = await session.head();
    return { ...repositoryViewOf(session.repository), uuid, youngestRevision: revision };
  }

  @Patch(':name')
  @Permit('admin')
  @Operation("Change a repository's settings", { returns: repositorySchema })
  async changeSettings(
    @InRepository() session: RepositorySession,
    @Body({ schema: settingsChangeSchema }) changes: Partial<RepositorySettings>,
  ): Promise<RepositoryView> {
    const repository = await this.catalog.changeSettings(session.repository.name, changes);
    if ('leaseSeconds' in changes || 'onLapse' in changes)
      await session.locks.changeTerms(repository.settings);
    return repositoryViewOf(repository);
  }

  @Delete(':name')
  @Permit('admin')
  @HttpCode(204)
  @Operation('Move a repository to the trash')
  trash(@InRepository() { repository }: RepositorySession): Promise<void> {
    return this.catalog.trash(repository.name);
  }
}
