import { ErrorCode, SvnError, type DeltaWindow } from '@trunkline/domain';
import { applyWindow } from './apply-window';
import { NO_BYTES } from './byte-queue';
import { ByteSource } from './byte-source';

/**
 * Applies a delta's windows, one after another, to a base text that is read once and only as far as needed.
 * It holds one source view at a time.
 */
export class TextApplier {
  private readonly base: ByteSource;
  /** Where in the base text the queued bytes start. */
  private offset = 0;

  /** Without a source, the base text is empty. */
  constructor(source: AsyncIterable<Buffer> | undefined) {
    this.base = new ByteSource(source);
  }

  /** The next bytes of the text. Await each call before making the next. */
  async apply(window: DeltaWindow): Promise<Buffer> {
    if (window.sourceLength === 0) return applyWindow(window, NO_BYTES);
    if (window.sourceOffset < this.offset) {
      throw new SvnError(ErrorCode.SvndiffBackwardView, 'Svndiff has backwards-sliding source views');
    }
    await this.base.discard(window.sourceOffset - this.offset);
    this.offset = window.sourceOffset;
    await this.base.fill(window.sourceLength);
    return applyWindow(window, this.base.peek(window.sourceLength));
  }

  /** Releases the source, if a window made it start. */
  close(): Promise<void> {
    return this.base.close();
  }
}
