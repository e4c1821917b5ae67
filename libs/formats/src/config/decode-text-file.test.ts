import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeTextFile } from './decode-text-file';

const little = (text: string) => Buffer.from(text, 'utf16le');
const encoders = [(text: string) => Buffer.from(text), little, (text: string) => little(text).swap16()];

it('gives the same text however the file was saved', () => {
  const anyLine = fc.string({ unit: 'grapheme' }).filter((line) => line !== '');
  fc.assert(
    fc.property(
      fc.array(anyLine),
      fc.constantFrom(...encoders),
      fc.constantFrom('', '\ufeff'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('', '\x1a', '\0\0\0'),
      fc.constantFrom([], [0x1a], [0]),
      (body, encode, mark, lineEnd, padding, lastByte) => {
        const lines = ['[users]', ...body];
        const bytes = Buffer.concat([encode(mark + lines.join(lineEnd) + padding), Buffer.from(lastByte)]);
        expect(decodeTextFile(bytes)).toBe(lines.join('\n'));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

it('recognises unmarked UTF-16 that begins outside Latin-1', () => {
  expect(decodeTextFile(little('\u3000[users]\n'))).toBe('\u3000[users]\n');
});

it('reads an empty file', () => {
  expect(decodeTextFile(Buffer.alloc(0))).toBe('');
});

it.each([
  [
    Buffer.from('[users]\r\na = b\r\nrené = c\r\n', 'latin1'),
    'Line 3 is not valid UTF-8; save the file as UTF-8',
  ],
  [Buffer.from('[users]\na = \0b\n'), 'Line 2 holds a NUL'],
  [little('[users]\n\ud800 = b'), 'Line 2 is not valid UTF-16'],
  [little('[users]\na = b').subarray(0, -1), 'Line 2 ends in the middle'],
])('refuses undecodable bytes, naming the line (%#)', (bytes, message) => {
  expect(() => decodeTextFile(bytes)).toThrow(message);
});
