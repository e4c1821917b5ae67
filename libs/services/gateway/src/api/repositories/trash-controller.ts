import { Body, Controller, Get, HttpCode, Inject, Param, Post, Query } from '@nestjs/common';
import type { RepositoryId } from '@trunkline/domain';
import { z } from 'zod';
import { Catalog } from '../../catalog';
import { Permit } from '../access/permit';
import { API_ROOT } from '../api-root';
import { repositoryIdSchema } from '../field-schemas';
import { Operation } from '../openapi/operation';
import { pageOf, pageSchema, type Page } from '../paging/page';
import {
  repositorySchema,
  repositoryViewOf,
  restoreSchema,
  trashedSchema,
  trashedViewOf,
  trashQuery,
  type RepositoryView,
  type TrashedView,
  type TrashQuery,
} from './repository-schemas';

@Controller(`${API_ROOT}/trash`)
export class TrashController {
  constructor(@Inject(Catalog) private readonly catalog: Catalog) {}

  @Get()
  @Permit('admin')
  @Operation('List deleted repositories', { returns: pageSchema(trashedSchema) })
  async list(@Query({ schema: trashQuery }) { cursor, limit }: TrashQuery): Promise<Page<TrashedView>> {
    const trashed = await this.catalog.listTrash({ after: cursor, limit: limit + 1 });
    return pageOf(trashed, limit, { keyOf: ({ id }) => id, viewOf: trashedViewOf });
  }

  @Post(':id/restore')
  @Permit('admin')
  @HttpCode(200)
  @Operation('Restore a deleted repository', { returns: repositorySchema })
  async restore(
    @Param('id', { schema: z.coerce.number().pipe(repositoryIdSchema) }) id: RepositoryId,
    @Body({ schema: restoreSchema }) { name }: { name?: string },
  ): Promise<RepositoryView> {
    return repositoryViewOf(await this.catalog.restore(id, name));
  }
}
