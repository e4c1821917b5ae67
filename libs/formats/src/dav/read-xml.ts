import { ErrorCode, SvnError } from '@trunkline/domain';
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { XmlElement } from './xml-element';

/** Bytes and elements count what is held at once: a whole document, or one child of a root that is streamed. */
export const XML_LIMITS = { bytes: 64 * 1024 * 1024, elements: 200_000, depth: 32, attributes: 64 } as const;

/** What an element takes in memory besides its bytes. */
const ELEMENT_OVERHEAD = 200;
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Reads a request's XML as it arrives. A document type is refused, so no entity can be declared or expanded. */
export class XmlReader {
  // Property names may hold colons, which a parser that knows namespaces would refuse. Prefixes are resolved here.
  private readonly parser = new SaxesParser({ xmlns: false, position: false });
  private readonly decoder = new TextDecoder('utf-8', { fatal: true });
  private readonly chunks: AsyncIterator<Buffer> | Iterator<Buffer>;
  private readonly open: { element: XmlElement; prefixes?: ReadonlyMap<string, string> }[] = [];
  private top?: XmlElement;
  private finished: XmlElement[] = [];
  private held = { bytes: 0, elements: 0 };
  private attributes = 0;
  private ended = false;

  constructor(
    chunks: Chunks,
    private readonly maxBytes: number = XML_LIMITS.bytes,
    private readonly maxElements: number = XML_LIMITS.elements,
    /** Is told what is held in memory, and throws if there is no room for it. */
    private readonly hold?: (bytes: number) => void,
  ) {
    this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    const addText = (text: string): void => {
      if (this.open.length > 1) (this.open.at(-1) as { element: XmlElement }).element.text += text;
    };
    this.parser.on('text', addText);
    this.parser.on('cdata', addText);
    this.parser.on('attribute', () => {
      if (++this.attributes > XML_LIMITS.attributes) throw tooLarge(`${XML_LIMITS.attributes} attributes`);
    });
    this.parser.on('opentag', (tag) => {
      this.enter(tag);
    });
    this.parser.on('closetag', () => {
      const { element } = this.open.pop() as { element: XmlElement };
      (this.open.length === 1 ? this.finished : this.open.at(-1)?.element.children)?.push(element);
    });
    this.parser.on('doctype', () => {
      throw notXml('a document type is not allowed');
    });
    this.parser.on('error', ({ message }) => {
      throw notXml(message.slice(0, 200));
    });
  }

  /** The root as soon as it has opened, with no children yet. `undefined` if the body is empty. */
  async root(): Promise<XmlElement | undefined> {
    while (!this.top && !this.ended) await this.advance();
    return this.top;
  }

  /** Reads to the end, and gives the root with all that it holds. */
  async document(): Promise<XmlElement | undefined> {
    while (!this.ended) await this.advance();
    for (const child of this.finished.splice(0)) this.top?.children.push(child);
    return this.top;
  }

  /** Gives the root's children as each ends, and keeps none, so there may be any number. */
  async *children(): AsyncGenerator<XmlElement> {
    for (;;) {
      if (this.finished.length > 0) this.held = { bytes: 0, elements: 0 };
      yield* this.finished.splice(0);
      if (this.ended) return;
      await this.advance();
    }
  }

  private async advance(): Promise<void> {
    const next = await this.chunks.next();
    if (next.done) {
      this.ended = true;
      if (this.top || this.held.bytes > 0) this.parser.write(this.decode()).close();
      return;
    }
    this.held.bytes += next.value.length;
    if (this.held.bytes > this.maxBytes) throw tooLarge(`${this.maxBytes / 2 ** 20} MB`);
    this.parser.write(this.decode(next.value));
    this.hold?.(this.held.bytes + this.held.elements * ELEMENT_OVERHEAD);
  }

  private decode(bytes?: Buffer): string {
    try {
      return this.decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw notXml('it is not UTF-8');
    }
  }

  private enter(tag: SaxesTagPlain): void {
    this.attributes = 0;
    if (this.open.length >= XML_LIMITS.depth) throw tooLarge(`${XML_LIMITS.depth} levels`);
    if (++this.held.elements > this.maxElements) throw tooLarge(`${this.maxElements} elements`);
    let prefixes: Map<string, string> | undefined;
    let attributes: Map<string, string> | undefined;
    for (const [qualified, value] of Object.entries(tag.attributes)) {
      const [prefix, name] = splitName(qualified);
      if (qualified === 'xmlns') (prefixes ??= new Map()).set('', value);
      else if (prefix === 'xmlns') (prefixes ??= new Map()).set(name, value);
      else (attributes ??= new Map()).set(name, value);
    }
    const [prefix, name] = splitName(tag.name);
    const namespace =
      prefixes?.get(prefix) ?? this.open.findLast((at) => at.prefixes?.has(prefix))?.prefixes?.get(prefix);
    if (namespace === undefined && prefix !== '')
      throw notXml(`the prefix '${prefix.slice(0, 40)}' is not declared`);
    const element = new XmlElement(namespace ?? '', name, attributes ?? NO_ATTRIBUTES);
    this.top ??= element;
    this.open.push({ element, prefixes });
  }
}

function splitName(qualified: string): [prefix: string, name: string] {
  const colon = qualified.indexOf(':');
  return [qualified.slice(0, Math.max(colon, 0)), qualified.slice(colon + 1)];
}

function notXml(fault: string): SvnError {
  return new SvnError(ErrorCode.XmlMalformed, `The request is not well-formed XML: ${fault}`);
}

function tooLarge(limit: string): SvnError {
  return new SvnError(ErrorCode.RequestTooLarge, `The request's XML has more than ${limit}`);
}
