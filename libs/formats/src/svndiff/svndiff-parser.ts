import { ErrorCode, SvnError, type DeltaWindow } from '@trunkline/domain';
import { ByteQueue } from './byte-queue';
import { checkInstructions } from './instructions';
import { unpackSection } from './section';
import type { SvndiffVersion } from './version';
import {
  checkWindowLimits,
  MAX_HEADER_SIZE,
  MAX_INSTRUCTIONS_SIZE,
  readWindowHeader,
  WINDOW_SIZE,
  type WindowHeader,
} from './window-header';

const SIGNATURE = 'SVN';

/**
 * Reads one svndiff stream of any version, in chunks of any size, and holds at most one window.
 * Windows may share memory with the chunks, so a chunk must not be overwritten later.
 */
export class SvndiffParser {
  private readonly queue = new ByteQueue();
  private version?: SvndiffVersion;
  /** Of the window whose sections are awaited. */
  private header?: WindowHeader;
  private previous?: WindowHeader;

  /** The valid windows that these bytes complete. */
  push(bytes: Buffer): DeltaWindow[] {
    return [...this.windows(bytes)];
  }

  /**
   * As {@link push}, but inflates each window only when it is asked for: a small chunk can hold a great deal of text.
   * The result must be read to its end.
   */
  *windows(bytes: Buffer): Generator<DeltaWindow> {
    this.queue.push(bytes);
    this.version ??= this.readVersion();
    if (this.version === undefined) return;
    while ((this.header ??= this.readHeader())) {
      const { header } = this;
      if (this.queue.length < header.instructionsSize + header.newDataSize) return;
      this.previous = header;
      this.header = undefined;
      yield this.readSections(header, this.version);
    }
  }

  /** Throws unless the stream stopped between windows. */
  end(): void {
    if (this.version === undefined || this.header || this.queue.length > 0) {
      throw new SvnError(ErrorCode.SvndiffUnexpectedEnd, 'Unexpected end of svndiff input');
    }
  }

  private readVersion(): SvndiffVersion | undefined {
    const start = this.queue.peek(SIGNATURE.length + 1);
    if (SIGNATURE.startsWith(start.toString('latin1', 0, SIGNATURE.length))) {
      const version = start[SIGNATURE.length];
      if (version === undefined) return undefined;
      if (version === 0 || version === 1 || version === 2) {
        this.queue.skip(start.length);
        return version;
      }
    }
    throw new SvnError(ErrorCode.SvndiffHeader, 'Svndiff has invalid header');
  }

  private readHeader(): WindowHeader | undefined {
    const header = readWindowHeader(this.queue.peek(MAX_HEADER_SIZE));
    if (!header) {
      if (this.queue.length <= MAX_HEADER_SIZE) return undefined;
      throw new SvnError(ErrorCode.SvndiffCorruptWindow, 'Svndiff contains a too-large window header');
    }
    checkWindowLimits(header);
    if (this.previous && slidesBack(this.previous, header)) {
      throw new SvnError(ErrorCode.SvndiffBackwardView, 'Svndiff has backwards-sliding source views');
    }
    this.queue.skip(header.size);
    return header;
  }

  private readSections(header: WindowHeader, version: SvndiffVersion): DeltaWindow {
    const window = {
      sourceOffset: header.sourceOffset,
      sourceLength: header.sourceLength,
      targetLength: header.targetLength,
      instructions: unpackSection(this.queue.take(header.instructionsSize), version, MAX_INSTRUCTIONS_SIZE),
      newData: unpackSection(this.queue.take(header.newDataSize), version, WINDOW_SIZE),
    };
    checkInstructions(window);
    return window;
  }
}

function slidesBack(before: WindowHeader, after: WindowHeader): boolean {
  if (after.sourceLength === 0) return false;
  return (
    after.sourceOffset < before.sourceOffset ||
    after.sourceOffset + after.sourceLength < before.sourceOffset + before.sourceLength
  );
}
