import { ROOT, type Depth, type NodeKind } from '@trunkline/domain';
import {
  optional,
  optionalText,
  relativePath,
  text,
  Tuple,
  type Item,
  type OutItem,
} from '@trunkline/formats';
import { refuse, UpdateBuilder } from '../edits/update-builder';
import type { UpdateItem } from '../repository-access';
import type { Report, ReportLine, UpdateRequest } from '../requests';
import { errorOf } from './channel';
import type { Connection } from './connection';

/** The client reports, and the server edits. A batch is what one read from the network held. */
export async function* update(
  connection: Connection,
  request: UpdateRequest,
  report: Report,
): AsyncGenerator<UpdateItem[]> {
  const { channel } = connection;
  await connection.call(request.anchor, commandOf(connection, request), async () => undefined);
  for await (const line of report) {
    channel.write(reportCommand(connection, line));
    if (channel.isFull) await channel.pause();
  }
  channel.write(['finish-report', []]);
  await connection.admitted();

  const reader = new EditorCommands(new UpdateBuilder(request.target));
  while (!reader.ending) {
    let item: Item | undefined = await channel.read();
    do reader.read(new Tuple(item));
    while (!reader.ending && (item = channel.poll()) !== undefined);
    yield reader.builder.take();
  }
  channel.write(['success', []]);
  await channel.response();
  if (reader.ending === 'abort-edit') refuse('it was abandoned');
}

function commandOf(connection: Connection, request: UpdateRequest): OutItem {
  const { purpose, destination = ROOT, ignoreAncestry = false, textDeltas = true } = request;
  const [revision, target] = [optional(request.revision), text(request.target ?? '')];
  const depth: Depth | 'unknown' = request.depth ?? 'unknown';
  const recurse = depth !== 'empty' && depth !== 'files';
  const url = connection.urlOf(destination);
  const params = {
    update: [revision, target, recurse, depth, false, ignoreAncestry],
    switch: [revision, target, recurse, url, depth, false, ignoreAncestry],
    status: [target, recurse, revision, depth],
    diff: [revision, target, recurse, ignoreAncestry, url, textDeltas, depth],
  };
  return [purpose, params[purpose]];
}

function reportCommand(connection: Connection, line: ReportLine): OutItem {
  const { path, revision, startEmpty, lockToken, depth, switchedTo } = line;
  // The protocol wants a revision even for a node that is excluded.
  if (revision === undefined && depth !== 'exclude') return ['delete-path', [relativePath(path)]];
  const state = [revision ?? 0, startEmpty, optionalText(lockToken), depth];
  return switchedTo === undefined
    ? ['set-path', [relativePath(path), ...state]]
    : ['link-path', [relativePath(path), connection.urlOf(switchedTo), ...state]];
}

/** Hands a server's editor commands to a builder. As the edit is nested, a token must be that of the innermost node. */
class EditorCommands {
  ending: 'close-edit' | 'abort-edit' | undefined;
  private readonly tokens: Buffer[] = [];

  constructor(readonly builder: UpdateBuilder) {}

  read(command: Tuple): void {
    const { builder } = this;
    const [name, params] = [command.word(), command.tuple()];
    switch (name) {
      case 'change-file-prop':
      case 'change-dir-prop':
        this.checkToken(params);
        return builder.prop(params.text(), params.optional('bytes') ?? null);
      case 'textdelta-chunk':
        this.checkToken(params);
        return builder.svndiff(params.bytes());
      case 'apply-textdelta':
        this.checkToken(params);
        return builder.beginText(params.optional('text'));
      case 'textdelta-end':
        this.checkToken(params);
        return builder.endText();
      case 'close-file':
      case 'close-dir':
        this.checkToken(params);
        this.tokens.pop();
        return builder.close(params.optional('text'));
      case 'add-file':
      case 'add-dir':
        return builder.enter('add', this.enter(params), kindIn(name));
      case 'open-file':
      case 'open-dir':
        return builder.enter('open', this.enter(params), kindIn(name), params.optional('number'));
      case 'delete-entry':
        return builder.delete(this.nameOf(params.text()), params.optional('number'));
      case 'absent-file':
      case 'absent-dir':
        return builder.absent(this.nameOf(params.text()), kindIn(name));
      case 'target-rev':
        return builder.targetRevision(params.number());
      case 'open-root':
        builder.openRoot(params.optional('number'));
        return void this.tokens.push(params.bytes());
      case 'close-edit':
      case 'abort-edit':
        if (name === 'close-edit') builder.end();
        return void (this.ending = name);
      case 'failure':
        throw errorOf(params);
      default:
        refuse(`unknown command '${name}'`);
    }
  }

  /** Reads a path, its parent's token and its own, and gives its name. */
  private enter(params: Tuple): string {
    const name = this.nameOf(params.text());
    this.checkToken(params);
    this.tokens.push(params.bytes());
    return name;
  }

  private nameOf(path: string): string {
    const folder = this.builder.current.path;
    if (folder === ROOT) return path;
    return `/${path}`.startsWith(`${folder}/`)
      ? path.slice(folder.length)
      : refuse(`'${path}' is not in '${folder}'`);
  }

  private checkToken(params: Tuple): void {
    if (!this.tokens.at(-1)?.equals(params.bytes())) refuse('a step is not for the innermost open node');
  }
}

function kindIn(command: string): NodeKind {
  return command.endsWith('dir') ? 'dir' : 'file';
}
