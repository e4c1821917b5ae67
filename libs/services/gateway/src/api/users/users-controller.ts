import { Body, Controller, Get, HttpCode, Inject, Param, Post, Put, Query } from '@nestjs/common';
import { z } from 'zod';
import { Accounts, type NewAccount } from '../../accounts';
import { Permit } from '../access/permit';
import { API_ROOT } from '../api-root';
import { Operation } from '../openapi/operation';
import { pageOf, pageSchema, type Page } from '../paging/page';
import {
  newPasswordSchema,
  newUserSchema,
  userSchema,
  usersQuery,
  type UsersQuery,
  type UserView,
} from './user-schemas';

@Controller(`${API_ROOT}/users`)
export class UsersController {
  constructor(@Inject(Accounts) private readonly accounts: Accounts) {}

  @Get()
  @Permit('admin')
  @Operation('List users by name', { returns: pageSchema(userSchema) })
  async list(@Query({ schema: usersQuery }) { cursor, limit }: UsersQuery): Promise<Page<UserView>> {
    const users = await this.accounts.list({ after: cursor, limit: limit + 1 });
    return pageOf(users, limit, { keyOf: ({ name }) => name, viewOf: (user) => user });
  }

  @Post()
  @Permit('admin')
  @Operation('Add a user', { returns: userSchema })
  create(@Body({ schema: newUserSchema }) account: NewAccount): Promise<UserView> {
    return this.accounts.create(account);
  }

  @Put(':user/password')
  @Permit('self')
  @HttpCode(204)
  @Operation('Change a password')
  setPassword(
    @Param('user', { schema: z.string() }) user: string,
    @Body({ schema: newPasswordSchema }) { password }: { password: string },
  ): Promise<void> {
    return this.accounts.setPassword(user, password);
  }
}
