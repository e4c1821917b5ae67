// Editor commands for `RawClient.commit`. A file's token is `file`.
import { hash } from 'node:crypto';
import {
  encodeWindow,
  literalWindow,
  optional,
  optionalText,
  svndiffHeader,
  text,
  WINDOW_SIZE,
  type OutItem,
} from '@trunkline/formats';

const [ROOT, FILE] = [text('root'), text('file')];

export interface TextOptions {
  /** Sent in place of the content's own svndiff. */
  delta?: Buffer;
  baseMd5?: string;
  md5?: string;
}

export function addFile(path: string | Buffer, content: string | Buffer, options?: TextOptions): OutItem[] {
  return [['add-file', [Buffer.from(path), ROOT, FILE, []]], ...sendText(content, options)];
}

export function changeFile(path: string, base: number, content: string, options?: TextOptions): OutItem[] {
  return [['open-file', [text(path), ROOT, FILE, optional(base)]], ...sendText(content, options)];
}

function sendText(content: string | Buffer, { delta, baseMd5, md5 }: TextOptions = {}): OutItem[] {
  const chunks = delta ? [delta] : literalSvndiff(Buffer.from(content));
  return [
    ['apply-textdelta', [FILE, optionalText(baseMd5)]],
    ...chunks.map((chunk) => ['textdelta-chunk', [FILE, chunk]]),
    ['textdelta-end', [FILE]],
    ['close-file', [FILE, [text(md5 ?? hash('md5', content))]]],
  ];
}

function literalSvndiff(bytes: Buffer) {
  const chunks = [svndiffHeader(0)];
  for (let at = 0; at < bytes.length; at += WINDOW_SIZE) {
    chunks.push(encodeWindow(literalWindow(bytes.subarray(at, at + WINDOW_SIZE)), 0));
  }
  return chunks;
}
