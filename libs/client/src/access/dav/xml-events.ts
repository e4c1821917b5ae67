import { SaxesParser } from 'saxes';
import { notXml } from './answer';

/** Elements are named without their prefixes. */
export interface XmlHandler<Item> {
  open(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  /** `text` is what stands directly before the end tag, decoded if the element says that it is base64. */
  close(name: string, text: () => Buffer): void;
  /** The next bytes of a `txdelta` element, which may be of any size. */
  delta(bytes: Buffer): void;
  /** What it has made of the elements since the last call. */
  take(): Item[];
}

/** Feeds a report to a handler, and gives what came of each chunk. */
export async function* xmlEvents<Item>(
  chunks: AsyncIterable<Buffer>,
  handler: XmlHandler<Item>,
): AsyncGenerator<Item[]> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const decoder = new TextDecoder();
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [text, isBase64, inDelta, inTag] = ['', false, false, false];
  const content = (): Buffer => Buffer.from(text, isBase64 ? 'base64' : 'utf8');

  const addText = (more: string): void => {
    text += inDelta ? more.replace(/\s+/g, '') : more;
    if (!inDelta) return;
    const whole = text.length - (text.length % 4);
    if (whole > 0) handler.delta(Buffer.from(text.slice(0, whole), 'base64'));
    text = text.slice(whole);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const local = localName(name);
    [text, isBase64, inDelta] = ['', attributes.encoding === 'base64', local === 'txdelta'];
    handler.open(local, attributes);
  });
  parser.on('closetag', ({ name }) => {
    handler.close(localName(name), content);
    [text, inDelta] = ['', false];
  });
  parser.on('error', ({ message }) => {
    throw notXml(message.slice(0, 200));
  });

  for await (const chunk of chunks) {
    const piece = decoder.decode(chunk, { stream: true });
    parser.write(piece);
    const [opened, closed] = [piece.lastIndexOf('<'), piece.lastIndexOf('>')];
    if (opened !== closed) inTag = opened > closed;
    // The parser holds text back until the next markup, and a comment is markup.
    if (inDelta && !inTag) parser.write('<!---->');
    yield handler.take();
  }
  parser.close();
  yield handler.take();
}
