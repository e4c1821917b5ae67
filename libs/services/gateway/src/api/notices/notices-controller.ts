import { setMaxListeners } from 'node:events';
import {
  Body,
  Controller,
  Get,
  Headers,
  HttpCode,
  Inject,
  Post,
  Query,
  Res,
  type OnModuleDestroy,
} from '@nestjs/common';
import type { BackServices } from '@trunkline/contracts';
import type { Response } from 'express';
import type { Principal } from '../../accounts';
import { Caller } from '../access/admission';
import { Permit } from '../access/permit';
import { Sessions } from '../access/sessions';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { pageOf, pageSchema, type Page } from '../paging/page';
import { streamEvents } from '../streaming/event-stream';
import { BACK_SERVICES } from '../tokens';
import { Inbox } from './inbox';
import {
  noticeSchema,
  noticesQuery,
  readSchema,
  streamQuery,
  type NoticesQuery,
  type NoticeView,
} from './notice-schemas';

@Controller(`${API_ROOT}/notices`)
export class NoticesController implements OnModuleDestroy {
  private readonly stopping = new AbortController();

  constructor(
    @Inject(Sessions) private readonly sessions: Sessions,
    @Inject(BACK_SERVICES) private readonly services: BackServices,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }

  @Get()
  @Permit('user')
  @Operation('List your notices, latest first', { returns: pageSchema(noticeSchema) })
  async list(
    @Caller() user: Principal,
    @Query({ schema: noticesQuery }) { cursor, unread, limit }: NoticesQuery,
  ): Promise<Page<NoticeView>> {
    const { notices } = await this.inboxOf(user).read({ before: cursor, unread, limit: limit + 1 });
    return pageOf(notices, limit, { keyOf: ({ id }) => id, viewOf: (notice) => notice });
  }

  @Get('stream')
  @Permit('user')
  @Operation('Follow your notices as server-sent events', { returns: 'text/event-stream' })
  stream(
    @Caller() user: Principal,
    @Query({ schema: streamQuery }) query: { after?: number },
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() response: Response,
  ): Promise<void> {
    const inbox = this.inboxOf(user);
    const start = /^\d{1,15}$/.test(lastEventId ?? '') ? Number(lastEventId) : query.after;
    let after = start ?? 0;
    return streamEvents(response, this.stopping.signal, async () => {
      const { notices, lastId } = await inbox.read({ after, unread: start === undefined, limit: 500 });
      after = lastId ?? after;
      return notices.map((notice) => ({ id: notice.id, event: 'notice', data: notice }));
    });
  }

  @Post('read')
  @Permit('user')
  @HttpCode(204)
  @Operation('Mark your notices as read')
  markRead(
    @Caller() user: Principal,
    @Body({ schema: readSchema }) { through }: { through: number },
  ): Promise<void> {
    return this.services.locks.markNoticesRead({ user: user.name, through });
  }

  private inboxOf(user: Principal): Inbox {
    return new Inbox(this.services.locks, this.sessions, user);
  }
}
