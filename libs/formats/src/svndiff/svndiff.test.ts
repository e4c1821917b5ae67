import { createCipheriv } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { ErrorCode, SvnError } from '@trunkline/domain';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  applyDelta,
  applyWindow,
  computeWindow,
  deltaWindows,
  encodeDelta,
  encodeWindow,
  literalWindow,
  svndiffHeader,
  SvndiffParser,
  TextApplier,
  WINDOW_SIZE,
} from '.';
import { encodeVarints } from './varint';

const seed = 1;
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const noise = (key, size) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16, key), Buffer.alloc(16)).update(Buffer.alloc(size));
const withCode = (code) => expect.objectContaining({ code });
const versions = fc.constantFrom(0, 1, 2);

/** Texts built from a few shared runs, both random and repetitive. */
const texts = (runSize) =>
  fc
    .array(fc.tuple(fc.nat(4), fc.nat(runSize)), { maxLength: 6 })
    .map((runs) =>
      bytes(...runs.map(([key, size]) => (key < 3 ? noise(key, size) : Buffer.alloc(size, `ab${key}`)))),
    );

function split(text, size) {
  return Array.from({ length: Math.ceil(text.length / size) }, (_, i) =>
    text.subarray(i * size, (i + 1) * size),
  );
}

async function* stream(text, size = 65_536, state = {}) {
  state.open = true;
  try {
    yield* split(text, size);
  } finally {
    state.open = false;
  }
}

async function windowsOf(source, target, size = undefined) {
  const windows = [];
  for await (const window of deltaWindows(stream(source, size), stream(target, size))) windows.push(window);
  return windows;
}

function parse(...chunks) {
  const parser = new SvndiffParser();
  const windows = chunks.flatMap((chunk) => parser.push(chunk));
  parser.end();
  return windows;
}

describe('an svndiff stream', () => {
  it('gives back its windows in every version and chunking', () => {
    fc.assert(
      fc.property(
        texts(900),
        texts(900),
        versions,
        fc.integer({ min: 1, max: 300 }),
        (source, target, version, size) => {
          const windows = [literalWindow(source), computeWindow(source, 2 ** 40, target)];
          const encoded = bytes(
            svndiffHeader(version),
            ...windows.map((window) => encodeWindow(window, version)),
          );
          const plain = (list) => list.map((window) => encodeWindow(window, 0).toString('hex'));
          expect(plain(parse(...split(encoded, size)))).toEqual(plain(windows));
        },
      ),
      { seed },
    );
  });

  it.each([1, 2])('compresses in version %i only where that pays', (version) => {
    expect(encodeWindow(literalWindow(Buffer.alloc(WINDOW_SIZE)), version).length).toBeLessThan(1000);
    expect(encodeWindow(literalWindow(noise(1, 5000)), version).includes(noise(1, 5000))).toBe(true);
  });

  const bomb = deflateSync(Buffer.alloc(10_000_000));
  it.each([
    ['another signature', bytes('SX'), ErrorCode.SvndiffHeader],
    ['an unknown version', bytes('SVN\x03'), ErrorCode.SvndiffHeader],
    ['no header', bytes(''), ErrorCode.SvndiffUnexpectedEnd],
    ['half a window', bytes('SVN\0', [0, 0, 1, 1, 1]), ErrorCode.SvndiffUnexpectedEnd],
    [
      'a large window',
      bytes('SVN\0', encodeVarints(0, 0, WINDOW_SIZE + 1, 1, 1)),
      ErrorCode.SvndiffCorruptWindow,
    ],
    ['an endless integer', bytes('SVN\0', Buffer.alloc(60, 0x80)), ErrorCode.SvndiffCorruptWindow],
    [
      'a view that slides back',
      bytes('SVN\0', [5, 1, 0, 0, 0, 4, 9, 0, 0, 0]),
      ErrorCode.SvndiffBackwardView,
    ],
    ['a copy past the view', bytes('SVN\0', [0, 2, 2, 2, 0, 0x02, 1]), ErrorCode.SvndiffInvalidOps],
    ['a copy of unbuilt target', bytes('SVN\0', [0, 0, 1, 2, 0, 0x41, 0]), ErrorCode.SvndiffInvalidOps],
    ['an unfilled target', bytes('SVN\0', [0, 0, 2, 1, 1, 0x81, 7]), ErrorCode.SvndiffInvalidOps],
    [
      'a large section',
      bytes('SVN\x02', [0, 0, 1, 1, 4, 0], encodeVarints(2 ** 27)),
      ErrorCode.SvndiffCompressedData,
    ],
    [
      'a section that outgrows its size',
      bytes('SVN\x01', encodeVarints(0, 0, 1, 1, bomb.length + 1, 0, 1), bomb),
      ErrorCode.StreamMalformed,
    ],
  ])('is refused for %s', (_, input, code) => {
    expect(() => parse(input)).toThrow(withCode(code));
  });

  it('fails only with a Subversion error when damaged', () => {
    fc.assert(
      fc.property(
        texts(900),
        texts(900),
        versions,
        fc.nat(),
        fc.nat(255),
        (source, target, version, at, byte) => {
          const encoded = bytes(
            svndiffHeader(version),
            encodeWindow(computeWindow(source, 0, target), version),
          );
          encoded[at % Math.min(encoded.length, 60)] = byte;
          try {
            for (const window of parse(encoded))
              expect(applyWindow(window, source).length).toBe(window.targetLength);
          } catch (error) {
            expect(error).toBeInstanceOf(SvnError);
          }
        },
      ),
      { seed, numRuns: 1000 },
    );
  });
});

describe('a stored delta', () => {
  it('rebuilds its target', () => {
    fc.assert(
      fc.property(texts(3000), texts(3000), (base, target) =>
        applyDelta(base, encodeDelta(base, target)).equals(target),
      ),
      { seed, numRuns: 500 },
    );
  });

  it('keeps its layout, in which a target copy may overlap its output', () => {
    const delta = bytes([0, 4, 12, 5, 1], [0x02, 1, 0x81, 0x49, 1], '!');
    expect(applyDelta(bytes('abcd'), delta).toString()).toBe('bc!c!c!c!c!c');
  });

  it('stays small when megabytes are moved about', () => {
    const [a, b, c] = [1, 2, 3].map((key) => noise(key, 1_000_003));
    const delta = encodeDelta(bytes(a, b, c), bytes(c, 'new', a, b));
    expect(delta.length).toBeLessThan(50);
    expect(applyDelta(bytes(a, b, c), delta).equals(bytes(c, 'new', a, b))).toBe(true);
  });

  it('is refused when cut short or given another base', () => {
    const delta = encodeDelta(bytes('base'), bytes('target'));
    expect(() => applyDelta(bytes('base'), delta.subarray(0, -1))).toThrow('corrupt header');
    expect(() => applyDelta(bytes('other'), delta)).toThrow('a base of 4 bytes');
  });
});

describe('a streamed delta', () => {
  it('rebuilds its target from views that neither slide back nor leave gaps', async () => {
    await fc.assert(
      fc.asyncProperty(
        texts(150_000),
        texts(150_000),
        fc.integer({ min: 1000, max: 300_000 }),
        async (source, target, size) => {
          const windows = await windowsOf(source, target, size);
          const applier = new TextApplier(stream(source, size));
          const pieces = [];
          let end = 0;
          for (const window of parse(svndiffHeader(2), ...windows.map((each) => encodeWindow(each, 2)))) {
            expect(window.sourceOffset).toBeLessThanOrEqual(end);
            expect(window.sourceOffset + window.sourceLength).toBeGreaterThanOrEqual(end);
            end = window.sourceOffset + window.sourceLength;
            pieces.push(await applier.apply(window));
          }
          expect(Buffer.concat(pieces).equals(target)).toBe(true);
        },
      ),
      { seed },
    );
  });

  it('gets back in step after an insertion or a deletion', async () => {
    const short = noise(1, 2_000_000);
    const long = bytes(short.subarray(0, 10_000), noise(2, 60_000), short.subarray(10_000));
    const newBytes = (windows) => windows.reduce((sum, window) => sum + window.newData.length, 0);
    expect(newBytes(await windowsOf(short, long))).toBeLessThanOrEqual(60_000);
    expect(newBytes(await windowsOf(long, short))).toBe(0);
  });

  it('releases both texts when abandoned', async () => {
    const states = [{}, {}];
    const windows = deltaWindows(...states.map((state) => stream(noise(1, 500_000), 1000, state)));
    await windows.next();
    await windows.return();
    expect(states).toEqual([{ open: false }, { open: false }]);
  });

  it('reads its base only when a window needs it, and only forward', async () => {
    const state = {};
    const applier = new TextApplier(stream(bytes('0123456789'), 3, state));
    const copyAt = (offset) => applier.apply(computeWindow(bytes('....'), offset, bytes('....')));
    await applier.apply(literalWindow(bytes('new')));
    expect(state).toEqual({});
    expect(String(await copyAt(4))).toBe('4567');
    await expect(copyAt(3)).rejects.toEqual(withCode(ErrorCode.SvndiffBackwardView));
    await applier.close();
    expect(state).toEqual({ open: false });
  });

  it('refuses a view past the end of its base', async () => {
    const window = computeWindow(bytes('....'), 1, bytes('....'));
    await expect(new TextApplier(stream(bytes('1234'))).apply(window)).rejects.toEqual(
      withCode(ErrorCode.IncompleteData),
    );
  });
});
