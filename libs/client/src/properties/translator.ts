import { EOL } from 'node:os';
import { SvnError, type Props } from '@trunkline/domain';
import { ClientErrorCode } from '../client-error-code';
import {
  keywordsOf,
  MAX_KEYWORD_LENGTH,
  substituteKeywords,
  type KeywordFacts,
  type Keywords,
} from './keywords';
import { SvnProp } from './svn-prop';

const LINE_ENDS = new Map([
  ['native', EOL],
  ['LF', '\n'],
  ['CRLF', '\r\n'],
  ['CR', '\r'],
]);

export const EOL_STYLES = [...LINE_ENDS.keys()];

/** Rewrites the line ends and keywords of one text, piece by piece, and leaves all other bytes as they are. */
export class Translator {
  private held = '';
  private firstLineEnd?: string;

  /** With `strictFor`, a text with mixed line ends is refused under that name. */
  private constructor(
    private readonly eol: string | undefined,
    private readonly keywords: Keywords | undefined,
    private readonly strictFor?: string,
  ) {}

  /** From the repository's form to the user's. Without facts, keywords stay contracted. `undefined`: no change. */
  static toWorking(props: Props, facts?: KeywordFacts, nativeEol?: string): Translator | undefined {
    return Translator.of(props, nativeEol ?? EOL, facts);
  }

  /** From the user's form to the repository's. With a `name`, mixed line ends in a native file are an error. */
  static toRepository(props: Props, name?: string): Translator | undefined {
    const isNative = props.get(SvnProp.EolStyle)?.toString() === 'native';
    return Translator.of(props, '\n', undefined, isNative ? name : undefined);
  }

  private static of(
    props: Props,
    native: string,
    facts?: KeywordFacts,
    name?: string,
  ): Translator | undefined {
    if (props.size === 0 || props.has(SvnProp.Special)) return undefined;
    const [style = '', list] = [SvnProp.EolStyle, SvnProp.Keywords].map((prop) =>
      props.get(prop)?.toString(),
    );
    const eol = style === 'native' ? native : LINE_ENDS.get(style);
    const keywords = list ? keywordsOf(list, facts) : undefined;
    return eol || keywords?.size ? new Translator(eol, keywords, name) : undefined;
  }

  push(chunk: Buffer): Buffer {
    const text = this.held + chunk.toString('latin1');
    const cut = this.safeCut(text);
    this.held = text.slice(cut);
    return this.translate(text.slice(0, cut));
  }

  end(): Buffer {
    return this.translate(this.held);
  }

  /** A place that is inside neither a CRLF nor a keyword. */
  private safeCut(text: string): number {
    const end = text.endsWith('\r') ? text.length - 1 : text.length;
    if (!this.keywords) return end;
    const line = text.slice(0, end).search(/(?<=^|[\r\n])[^\r\n]*$/);
    let cut = end;
    for (let dollar; cut > line && (dollar = text.lastIndexOf('$', cut - 1)) >= line; cut = dollar) {
      if (cut - dollar >= MAX_KEYWORD_LENGTH) break;
    }
    return cut;
  }

  private translate(text: string): Buffer {
    const { eol, keywords } = this;
    if (this.strictFor !== undefined) this.checkLineEnds(text, this.strictFor);
    if (eol) text = text.replace(/\r\n?|\n/g, eol);
    return Buffer.from(keywords ? substituteKeywords(text, keywords) : text, 'latin1');
  }

  private checkLineEnds(text: string, name: string): void {
    for (const [lineEnd] of text.matchAll(/\r\n?|\n/g)) {
      if (lineEnd === (this.firstLineEnd ??= lineEnd)) continue;
      throw new SvnError(ClientErrorCode.InconsistentEol, `Inconsistent line ending style in '${name}'`, {
        hint: 'Save the file with one kind of line end.',
      });
    }
  }
}

export function* translated(chunks: Iterable<Buffer>, translator: Translator | undefined): Generator<Buffer> {
  for (const chunk of chunks) yield translator ? translator.push(chunk) : chunk;
  if (translator) yield translator.end();
}

/** {@link translated} for a text that arrives over time. */
export async function* translatedStream(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  translator: Translator | undefined,
): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) yield translator ? translator.push(chunk) : chunk;
  if (translator) yield translator.end();
}
