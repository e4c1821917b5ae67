import { Controller, Delete, Get, Header, HttpCode, Inject, Put, Query, Req } from '@nestjs/common';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { decodeTextFile, MAX_CONFIG_BYTES, parseAuthz } from '@trunkline/formats';
import type { Request } from 'express';
import { Catalog } from '../../catalog';
import type { RepositorySession } from '../../session/repository-session';
import { InRepository } from '../access/admission';
import { Permit } from '../access/permit';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { readBody } from '../read-body';
import {
  accessCheckSchema,
  accessQuery,
  warningsSchema,
  type AccessCheck,
  type AccessQuery,
  type AuthzWarnings,
} from './authz-schemas';
import { checkAccess } from './check-access';

@Controller(`${API_ROOT}/repos/:name/authz`)
export class AuthzController {
  constructor(@Inject(Catalog) private readonly catalog: Catalog) {}

  @Get()
  @Permit('admin')
  @Header('Content-Type', 'text/plain; charset=utf-8')
  @Operation('Read the access rules', { returns: 'text/plain' })
  async read(@InRepository() { repository }: RepositorySession): Promise<string> {
    const text = await this.catalog.authz(repository.name);
    if (text !== undefined) return text;
    throw new SvnError(ErrorCode.NotFound, `Repository '${repository.name}' has no access rules`);
  }

  @Put()
  @Permit('admin')
  @Operation('Set the access rules from an authz file', { accepts: 'text/plain', returns: warningsSchema })
  async set(
    @InRepository() { repository }: RepositorySession,
    @Req() request: Request,
  ): Promise<AuthzWarnings> {
    const text = decodeTextFile(await readBody(request, MAX_CONFIG_BYTES));
    await this.catalog.setAuthz(repository.name, text);
    return { warnings: parseAuthz(text).warnings };
  }

  @Delete()
  @Permit('admin')
  @HttpCode(204)
  @Operation('Remove the access rules')
  clear(@InRepository() { repository }: RepositorySession): Promise<void> {
    return this.catalog.setAuthz(repository.name, undefined);
  }

  @Get('check')
  @Permit('admin')
  @Operation('Explain why a user has or lacks access to a path', { returns: accessCheckSchema })
  check(
    @InRepository() { repository }: RepositorySession,
    @Query({ schema: accessQuery }) query: AccessQuery,
  ): AccessCheck {
    return checkAccess(repository, query);
  }
}
