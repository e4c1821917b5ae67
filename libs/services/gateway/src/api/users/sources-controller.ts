import { Controller, Get, HttpCode, Inject, Post } from '@nestjs/common';
import type { Source } from '../../accounts';
import { SignInSources } from '../../integrations/sign-in-sources';
import { Permit } from '../access/permit';
import { API_ROOT } from '../api-root';
import { Audited } from '../audit/audited';
import { Operation } from '../openapi/operation';
import { sourcesSchema, syncResultSchema, type SyncResultView } from './user-schemas';

@Controller(`${API_ROOT}/sources`)
export class SourcesController {
  constructor(@Inject(SignInSources) private readonly sources: SignInSources) {}

  @Get()
  @Permit('user')
  @Operation('List the sources through which users can sign in', { returns: sourcesSchema })
  list(): { sources: Source[] } {
    return { sources: this.sources.names };
  }

  @Post('ldap/sync')
  @Permit('admin')
  @Audited('directory.sync', { answered: ['checked', 'lapsed'] })
  @HttpCode(200)
  @Operation('Check every directory account against the directory now', { returns: syncResultSchema })
  sync(): Promise<SyncResultView> {
    // A little ahead, as the times of earlier checks are by the database's clock.
    return this.sources.requireDirectory().sync(new Date(Date.now() + 1000));
  }
}
