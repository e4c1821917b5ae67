import { ROOT, type NodeKind, type Path } from '@trunkline/domain';
import { literalWindow, parseRevision, textElement, WINDOW_SIZE } from '@trunkline/formats';
import { refuse, UpdateBuilder } from '../edits/update-builder';
import type { UpdateItem } from '../repository-access';
import type { Report, ReportLine, UpdateRequest } from '../requests';
import type { DavSession } from './dav-session';
import { xmlEvents, type XmlHandler } from './xml-events';

/** Asks for the texts inside the report. A server that will not send them there is asked for each in turn. */
export async function* update(
  session: DavSession,
  request: UpdateRequest,
  report: Report,
): AsyncGenerator<UpdateItem[]> {
  const { purpose, anchor, target, revision, destination, depth = 'unknown', ignoreAncestry } = request;
  const wantsTexts = purpose !== 'status' && request.textDeltas !== false;
  const content = [
    textElement('S:include-props', 'yes'),
    textElement('S:src-path', session.publicPath(anchor)),
    textElement('S:target-revision', revision),
    textElement('S:dst-path', destination && session.publicPath(destination)),
    textElement('S:update-target', target),
    textElement('S:ignore-ancestry', ignoreAncestry ? 'yes' : undefined),
    textElement('S:text-deltas', wantsTexts ? undefined : 'no'),
    textElement('S:depth', depth),
  ];
  for await (const line of report) content.push(entryElement(line));
  const answer = await session.report(session.stub('me-resource'), 'update-report', content, {
    'send-all': wantsTexts || undefined,
  });

  const reader = new UpdateElements(new UpdateBuilder(target));
  for await (const batch of xmlEvents(answer.bytes(), reader)) {
    if (reader.isBulk || !wantsTexts) yield batch;
    else yield* withTexts(session, batch, reader.addresses);
  }
  reader.builder.end();
}

function entryElement({ path, revision, depth, startEmpty, lockToken, switchedTo }: ReportLine): string {
  if (revision === undefined && depth !== 'exclude') return textElement('S:missing', path.slice(1));
  const attributes = {
    rev: revision ?? 0,
    depth,
    'start-empty': startEmpty || undefined,
    'lock-token': lockToken,
    linkpath: switchedTo,
  };
  return textElement('S:entry', path.slice(1), attributes);
}

async function* withTexts(
  session: DavSession,
  batch: UpdateItem[],
  addresses: Map<Path, string>,
): AsyncGenerator<UpdateItem[]> {
  for (const item of batch) {
    yield [item];
    if (item.op !== 'begin-text') continue;
    const { path } = item;
    const address = addresses.get(path) ?? refuse(`'${path}' has no address`);
    addresses.delete(path);
    for await (const bytes of (await session.http.ask({ method: 'GET', path: address })).bytes()) {
      for (let at = 0; at < bytes.length; at += WINDOW_SIZE) {
        yield [{ op: 'window', path, window: literalWindow(bytes.subarray(at, at + WINDOW_SIZE)) }];
      }
    }
  }
}

/** Hands the elements of an `update-report` to a builder. */
class UpdateElements implements XmlHandler<UpdateItem> {
  isBulk = false;
  /** Where the texts can be fetched that the report does not hold. */
  readonly addresses = new Map<Path, string>();
  /** What is known of the open file before its end. */
  private file: { changed?: boolean; baseMd5?: string; md5?: string; address?: string } = {};
  private propName = '';

  constructor(readonly builder: UpdateBuilder) {}

  open(element: string, attributes: Readonly<Record<string, string | undefined>>): void {
    const { builder } = this;
    const { name, rev } = attributes;
    const kind: NodeKind = element.endsWith('-file') ? 'file' : 'dir';
    switch (element) {
      case 'update-report':
        return void (this.isBulk = attributes['send-all'] === 'true');
      case 'target-revision':
        return builder.targetRevision(parseRevision(rev) ?? refuse('it names no revision'));
      case 'open-directory':
      case 'open-file':
        this.file = {};
        return name === undefined
          ? builder.openRoot(parseRevision(rev))
          : builder.enter('open', name, kind, parseRevision(rev));
      case 'add-directory':
      case 'add-file':
        this.file = { changed: true };
        return builder.enter('add', name ?? '', kind);
      case 'delete-entry':
        return builder.delete(name ?? '', parseRevision(rev));
      case 'absent-directory':
      case 'absent-file':
        return builder.absent(name ?? '', kind);
      case 'set-prop':
        return void (this.propName = name ?? '');
      case 'remove-prop':
        return builder.prop(name ?? '', null);
      case 'txdelta':
        return builder.beginText(attributes['base-checksum']);
      case 'fetch-file':
        this.file = { ...this.file, changed: true, baseMd5: attributes['base-checksum'] };
    }
  }

  take(): UpdateItem[] {
    return this.builder.take();
  }

  delta(bytes: Buffer): void {
    this.builder.svndiff(bytes);
  }

  close(element: string, text: () => Buffer): void {
    const { builder, file } = this;
    switch (element) {
      case 'set-prop':
        return builder.prop(this.propName, text());
      case 'txdelta':
        return builder.endText();
      case 'href':
        return void (this.isBulk || (file.address = text().toString().trim()));
      case 'md5-checksum':
        return void (file.md5 = text().toString().trim());
      case 'open-directory':
      case 'add-directory':
        return builder.close();
      case 'open-file':
      case 'add-file':
        if (!this.isBulk && file.changed) {
          if (file.address?.startsWith(ROOT)) this.addresses.set(builder.current.path, file.address);
          builder.beginText(file.baseMd5);
          builder.endText();
        }
        builder.close(file.md5);
    }
  }
}
