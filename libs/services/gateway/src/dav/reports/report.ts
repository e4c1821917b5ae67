import type { XmlElement } from '@trunkline/formats';
import type { Exchange } from '../exchange';

/** Answers one kind of `REPORT`. */
export interface Report {
  /** The name of the answer's root element. */
  readonly root: string;
  /** What goes inside it. */
  write(request: XmlElement, exchange: Exchange): AsyncIterable<string>;
}
