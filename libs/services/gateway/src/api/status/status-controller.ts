import { Controller, Get, Header, Inject } from '@nestjs/common';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { z } from 'zod';
import { Permit } from '../access/permit';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { IS_READY } from '../tokens';

const statusSchema = z.object({ status: z.literal('ok') });
type Status = z.infer<typeof statusSchema>;

const FRONT_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Trunkline</title>
<h1>Trunkline</h1>
<p>This is a version control server that speaks Subversion.
Its API is described in the <a href=".${API_ROOT}/openapi.json">OpenAPI document</a>.</p>
</html>
`;

@Controller()
export class StatusController {
  constructor(@Inject(IS_READY) private readonly isReady: () => boolean | Promise<boolean>) {}

  @Get()
  @Permit('anyone')
  @Header('Content-Type', 'text/html; charset=utf-8')
  @Operation('The front page', { returns: 'text/html' })
  frontPage(): string {
    return FRONT_PAGE;
  }

  @Get('healthz')
  @Permit('anyone')
  @Operation('Whether the process is alive', { returns: statusSchema })
  health(): Status {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Permit('anyone')
  @Operation('Whether every listener works', { returns: statusSchema })
  async readiness(): Promise<Status> {
    if (!(await this.isReady())) throw new SvnError(ErrorCode.Unavailable, 'The server is not ready');
    return { status: 'ok' };
  }
}
