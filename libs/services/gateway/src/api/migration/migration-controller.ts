import { pipeline } from 'node:stream/promises';
import { Controller, Get, HttpCode, Inject, Post, Query, Req, Res } from '@nestjs/common';
import type { LoadOptions, LoadProgress } from '@trunkline/contracts';
import { Scratch } from '@trunkline/platform';
import type { Request, Response } from 'express';
import type { RepositorySession } from '../../session/repository-session';
import { InRepository } from '../access/admission';
import { Permit } from '../access/permit';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { dumpStream } from './dump-stream';
import { loadItems } from './load-items';
import { dumpQuery, loadQuery, loadResultSchema, type DumpQuery } from './migration-schemas';

@Controller(`${API_ROOT}/repos/:name`)
export class MigrationController {
  constructor(@Inject(Scratch) private readonly scratch: Scratch) {}

  @Post('load')
  @Permit('admin')
  @HttpCode(200)
  @Operation('Load a dump stream', { accepts: 'application/octet-stream', returns: loadResultSchema })
  async load(
    @InRepository() session: RepositorySession,
    @Query({ schema: loadQuery }) options: LoadOptions,
    @Req() request: Request,
  ): Promise<LoadProgress | undefined> {
    const bytes = request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
    let result: LoadProgress | undefined;
    try {
      for await (const progress of session.load(options, loadItems(bytes))) result = progress;
    } finally {
      request.resume();
    }
    return result;
  }

  @Get('dump')
  @Permit('admin')
  @Operation('Dump the repository', { returns: 'application/octet-stream' })
  async dump(
    @InRepository() session: RepositorySession,
    @Query({ schema: dumpQuery }) query: DumpQuery,
    @Res() response: Response,
  ): Promise<void> {
    const dump = await dumpStream(session, query, this.scratch);
    await pipeline(dump, response.type('application/octet-stream'));
  }
}
