import type { BeginText, HistoryItem } from '@trunkline/domain';
import { applyWindow, encodeWindow, svndiffHeader } from '../svndiff';
import { NO_BYTES } from '../svndiff/byte-queue';
import { DumpOutput } from './dump-output';
import { encodeRevisionRecord } from './encode-record';
import { VERSION_HEADER } from './format-version';
import { RecordWriter } from './record-writer';
import type { Spool } from './spool';

export interface DumpOptions {
  /**
   * Format 3, whose texts and properties may be deltas. Otherwise format 2, which needs `complete` properties
   * and windows without a source view.
   */
  readonly deltas: boolean;
  /** Makes a spool for one text delta, whose length a dump states first. Format 2 needs none. */
  readonly spool: () => Spool;
}

/** A text between its `begin-text` and its `end-text`. */
interface OpenText {
  readonly begin: BeginText;
  readonly spool?: Spool;
  /** Of the text that its windows have built so far. */
  size: number;
}

/**
 * A dump of `items`: a `uuid`, then each `revision` with its nested edit from the root. A node's properties come
 * before its text and its children, an `open` has its `kind`, and a `begin-text` has its `result`.
 * Absent nodes are left out.
 */
export async function* writeDump(
  items: AsyncIterable<HistoryItem>,
  options: DumpOptions,
): AsyncGenerator<Buffer> {
  const output = new DumpOutput();
  const records = new RecordWriter(output, options.deltas);
  let text: OpenText | undefined;
  output.write(`${VERSION_HEADER}: ${options.deltas ? 3 : 2}\n\n`);
  try {
    for await (const item of items) {
      if (!text && item.op === 'begin-text') {
        text = { begin: item, size: 0, spool: options.deltas ? options.spool() : undefined };
        if (text.spool) await text.spool.write(svndiffHeader(0));
        else records.beginText({ ...item, size: statedSize(item), isDelta: false });
      } else if (!text) {
        writeTreeItem(item, records, output);
      } else if (item.op === 'window') {
        text.size += item.window.targetLength;
        if (text.spool) await text.spool.write(encodeWindow(item.window, 0));
        else output.write(applyWindow(item.window, NO_BYTES));
      } else {
        if (item.op !== 'end-text') throw unfinished(text);
        yield* endText(text, records, output);
        const { spool } = text;
        text = undefined;
        await spool?.dispose();
      }
      if (output.hasChunks) yield* output.takeChunks();
    }
    if (text) throw unfinished(text);
    records.endRevision();
    output.flush();
    yield* output.takeChunks();
  } finally {
    await text?.spool?.dispose();
  }
}

function writeTreeItem(item: HistoryItem, records: RecordWriter, output: DumpOutput): void {
  switch (item.op) {
    case 'uuid':
      records.endRevision();
      return output.write(`UUID: ${item.uuid}\n\n`);
    case 'revision':
      records.endRevision();
      return output.write(encodeRevisionRecord(item.revision, item.props));
    case 'open':
      return records.open(item);
    case 'add':
      return records.add(item);
    case 'delete':
      return records.delete(item.path);
    case 'props':
      return records.changeProps(item);
    case 'close':
      return records.close(item.path);
    case 'absent':
      return;
    default:
      throw new Error(`'${item.op}' for '${item.path}' stands outside a text`);
  }
}

async function* endText(
  { begin, size, spool }: OpenText,
  records: RecordWriter,
  output: DumpOutput,
): AsyncGenerator<Buffer> {
  if (size !== statedSize(begin)) {
    throw new Error(`The text of '${begin.path}' has ${size} bytes, not the ${statedSize(begin)} stated`);
  }
  if (spool) {
    records.beginText({ ...begin, size: spool.size, isDelta: true });
    for await (const bytes of spool.read()) {
      output.write(bytes);
      if (output.hasChunks) yield* output.takeChunks();
    }
  }
  records.endContent();
}

function statedSize({ path, result }: BeginText): number {
  if (!result) throw new Error(`A dump needs the size and checksums of '${path}' before its text`);
  return result.size;
}

function unfinished({ begin }: OpenText): Error {
  return new Error(`The text of '${begin.path}' has no end`);
}
