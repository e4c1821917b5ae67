import { isUtf8 } from 'node:buffer';
import { ErrorCode, SvnError } from '@trunkline/domain';

type ByteOrder = 'little' | 'big';

const CTRL_Z = 0x1a;
const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * The text of a file as an editor saved it, in UTF-8 or UTF-16, with `\n` for line ends and without a byte-order
 * mark or end-of-file padding. A legacy code page cannot be told from another, so it is refused.
 */
export function decodeTextFile(bytes: Buffer): string {
  const order = utf16OrderOf(bytes);
  const text = withoutPadding(order ? decodeUtf16(bytes, order) : decodeUtf8(bytes));
  const nul = text.indexOf('\0');
  if (nul >= 0)
    throw refusal(text.slice(0, nul), 'holds a NUL character, so this is not UTF-8 or UTF-16 text');
  return withUnixLineEnds(text.replace(/^\ufeff+/, ''));
}

/** A doubled CR is what a CRLF file becomes when it is converted once more. */
export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\r\n|\r\n|\r/g, '\n');
}

/** Without a mark, UTF-16 shows in the zero half of its Latin characters: one in four, or the first. */
function utf16OrderOf(bytes: Buffer): ByteOrder | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'little';
  if (first === 0xfe && second === 0xff) return 'big';

  const zeros = { little: 0, big: 0 };
  const length = bytes.findLastIndex((byte) => !isPadding(byte));
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2 === 0 ? 'big' : 'little']++;
  const order = zeros.little >= zeros.big ? 'little' : 'big';
  if (zeros[order] > Math.max(1, length / 8)) return order;
  if (first && second === 0) return 'little';
  return first === 0 && second ? 'big' : undefined;
}

function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // Decoding replaces the bad bytes, so the first of them is where a round trip begins to differ.
  const repaired = Buffer.from(bytes.toString('utf8'));
  const bad = bytes.findIndex((byte, at) => byte !== repaired[at]);
  throw refusal(bytes.toString('latin1', 0, bad < 0 ? bytes.length : bad), 'is not valid UTF-8');
}

function decodeUtf16(bytes: Buffer, order: ByteOrder): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const text = (order === 'big' ? units.swap16() : units).toString('utf16le');
  const broken = text.search(LONE_SURROGATE);
  if (broken >= 0) throw refusal(text.slice(0, broken), 'is not valid UTF-16');
  if (!isPadding(bytes[units.length] ?? 0)) throw refusal(text, 'ends in the middle of a UTF-16 character');
  return text;
}

function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && isPadding(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

function isPadding(code: number): boolean {
  return code === 0 || code === CTRL_Z;
}

function refusal(textBefore: string, cause: string): SvnError {
  const line = withUnixLineEnds(textBefore).split('\n').length;
  return new SvnError(ErrorCode.MalformedFile, `Line ${line} ${cause}; save the file as UTF-8`, {
    hint: 'For a file in a legacy code page: iconv -f WINDOWS-1252 -t UTF-8 FILE, with the name of yours.',
  });
}
