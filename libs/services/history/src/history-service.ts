import { Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import type {
  FileRevisionItem,
  FileRevisionsRequest,
  History,
  InRepository,
  LogEntry,
  LogItem,
  LogRequest,
  PegRequest,
  ReadScope,
  SegmentOrGap,
} from '@trunkline/contracts';
import {
  deletedIn,
  pathAccessOf,
  resolveRevision,
  traceLocations,
  type Location,
  type Microseconds,
  type Props,
  type Revision,
} from '@trunkline/domain';
import { collect, Platform, type Projector } from '@trunkline/platform';
import { sendFileRevisions } from './blame/send-file-revisions';
import { historyIndex, revisionAt } from './history-index';
import { describeMentions } from './log/describe-mentions';
import { readLog } from './log/read-log';
import type { Reading } from './reading';
import { segmentsWithin } from './segments';

@Injectable()
export class HistoryService implements History, OnApplicationBootstrap {
  private readonly index: Projector;

  constructor(@Inject(Platform) private readonly platform: Platform) {
    this.index = platform.projector(historyIndex);
  }

  onApplicationBootstrap(): void {
    this.platform.follow(this.index);
  }

  async *log(request: LogRequest): AsyncGenerator<LogItem> {
    yield* readLog(await this.read(request), request);
  }

  async revisionProps(request: ReadScope & { revision: Revision }): Promise<Props> {
    const reading = await this.read(request);
    const mention = {
      revision: resolveRevision(reading.head, request.revision),
      hasMerged: false,
      subtractive: false,
    };
    const [entry] = (await collect(describeMentions(reading, [mention], { changedPaths: false }))) as [
      LogEntry,
    ];
    return entry.props;
  }

  async revisionAt({ repository, time }: InRepository & { time: Microseconds }): Promise<Revision> {
    await this.index.catchUp(repository);
    return revisionAt(this.platform.database, repository, time);
  }

  async locations(request: PegRequest & { revisions: readonly Revision[] }): Promise<Location[]> {
    const [{ trees, access, head }, peg] = await this.readAt(request);
    const revisions = request.revisions.map((revision) => resolveRevision(head, revision));
    return traceLocations(trees, access, peg, revisions);
  }

  async segments(request: PegRequest & { youngest?: Revision; oldest?: Revision }): Promise<SegmentOrGap[]> {
    return segmentsWithin(...(await this.readAt(request)), request);
  }

  async deletedIn(request: PegRequest & { end: Revision }): Promise<Revision | undefined> {
    const [{ trees, head }, peg] = await this.readAt(request);
    return deletedIn(trees, peg, resolveRevision(head, request.end));
  }

  async *fileRevisions(request: FileRevisionsRequest): AsyncGenerator<FileRevisionItem> {
    yield* sendFileRevisions(await this.read(request), request);
  }

  rebuild({ repository }: InRepository): Promise<void> {
    return this.index.rebuild(repository);
  }

  verify({ repository }: InRepository): Promise<void> {
    return this.index.verify(repository);
  }

  private async read({ repository, rules }: ReadScope): Promise<Reading> {
    const { platform } = this;
    const head = await this.index.catchUp(repository);
    return { platform, repository, head, access: pathAccessOf(rules), trees: platform.trees.of(repository) };
  }

  private async readAt(request: PegRequest): Promise<[Reading, Location]> {
    const reading = await this.read(request);
    return [reading, { path: request.path, revision: resolveRevision(reading.head, request.peg) }];
  }
}
