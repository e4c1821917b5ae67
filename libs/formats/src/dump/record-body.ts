import type { DeltaWindow, PropChanges } from '@trunkline/domain';
import { literalWindow, SvndiffParser, WINDOW_SIZE } from '../svndiff';
import type { DumpInput } from './dump-input';
import { malformed } from './faults';
import { checkPropsSize, readPropBlock } from './prop-block';
import type { RecordHeaders } from './record-headers';

/** What follows a record's headers. Read it in order: properties, text, then whatever remains. */
export class RecordBody {
  private readonly propsSize?: number;
  private textSize?: number;
  /** Bytes after the text that `Content-length` counts too. */
  private readonly padding: number = 0;
  /** The oldest dumps give one length for properties and text together. */
  private readonly hasOneLength: boolean;

  constructor(
    private readonly input: DumpInput,
    private readonly headers: RecordHeaders,
    formatVersion: number,
  ) {
    const total = headers.count('Content-length');
    this.propsSize = headers.count('Prop-content-length');
    this.textSize = headers.count('Text-content-length');
    checkPropsSize(this.propsSize ?? 0);
    this.hasOneLength = formatVersion === 1 && this.propsSize === undefined && this.textSize === undefined;
    if (this.hasOneLength) this.propsSize = total;
    else if (total !== undefined) this.padding = total - (this.propsSize ?? 0) - (this.textSize ?? 0);
    if (this.padding < 0) throw sizesDisagree();
  }

  get isEmpty(): boolean {
    return this.propsSize === undefined && this.textSize === undefined;
  }

  /** Known once the properties are read. A text may be present and empty. */
  get hasText(): boolean {
    return this.textSize !== undefined;
  }

  get isDelta(): boolean {
    return !this.hasOneLength && this.headers.flag('Text-delta');
  }

  async readProps(): Promise<PropChanges | undefined> {
    if (this.propsSize === undefined) return undefined;
    const { changes, size } = await readPropBlock(this.input, this.propsSize);
    if (this.hasOneLength) {
      const rest = this.propsSize - size;
      if (rest < 0) throw sizesDisagree();
      if (rest > 0 || this.headers.text('Node-kind') === 'file') this.textSize = rest;
    }
    return changes;
  }

  async *readText(): AsyncGenerator<DeltaWindow> {
    const parser = this.isDelta ? new SvndiffParser() : undefined;
    while (this.textSize) {
      const bytes = await this.input.readBytes(Math.min(this.textSize, WINDOW_SIZE));
      this.textSize -= bytes.length;
      if (parser) yield* parser.windows(bytes);
      else yield literalWindow(bytes);
    }
    parser?.end();
  }

  skipRest(): Promise<void> {
    return this.input.skipBytes((this.textSize ?? 0) + this.padding);
  }
}

function sizesDisagree(): Error {
  return malformed('Sum of subblock sizes larger than total block content length');
}
