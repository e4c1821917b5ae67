import { randomUUID } from 'node:crypto';
import { Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import type {
  CommitInfo,
  CommitRequest,
  Commits,
  InRepository,
  LoadItem,
  LoadProgress,
  LoadRequest,
  RevisionPropChange,
} from '@trunkline/contracts';
import {
  BEFORE_FIRST_EVENT,
  ErrorCode,
  formatSvnDate,
  PropName,
  SvnError,
  type Edit,
  type Head,
} from '@trunkline/domain';
import { now, Platform } from '@trunkline/platform';
import { changeRevisionProp } from './committing/change-revision-prop';
import { commit } from './committing/commit';
import { load } from './loading/load';

@Injectable()
export class CommitsService implements Commits, OnApplicationBootstrap {
  constructor(@Inject(Platform) private readonly platform: Platform) {}

  onApplicationBootstrap(): void {
    this.platform.relay.startSweeping();
  }

  async create({ repository }: InRepository): Promise<void> {
    const props = new Map([[PropName.Date, Buffer.from(formatSvnDate(now()))]]);
    const appended = await this.platform.log.append(repository, BEFORE_FIRST_EVENT, [
      { type: 'uuid-assigned', uuid: randomUUID() },
      { type: 'revision-committed', revision: 0, props, changes: [] },
    ]);
    if (!appended)
      throw new SvnError(ErrorCode.AlreadyExists, `The log already has a repository ${repository}`);
  }

  head({ repository }: InRepository): Promise<Head> {
    return this.platform.log.head(repository);
  }

  commit(request: CommitRequest, edit: AsyncIterable<Edit>): Promise<CommitInfo> {
    return commit(this.platform, request, edit);
  }

  changeRevisionProp(request: RevisionPropChange): Promise<void> {
    return changeRevisionProp(this.platform, request);
  }

  load(request: LoadRequest, items: AsyncIterable<LoadItem>): AsyncIterable<LoadProgress> {
    return load(this.platform, request, items);
  }
}
