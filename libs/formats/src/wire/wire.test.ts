import { ErrorCode, SvnError } from '@trunkline/domain';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Phrase, type Item, type OutItem } from './item';
import { ItemParser } from './item-parser';
import { encode, ItemWriter } from './item-writer';
import { Tuple } from './tuple';
import { splitUrl, urlUpTo } from './url-path';

const seeded = { seed: 1, numRuns: 300 };
const { item } = fc.letrec<{ item: Item }>((tie) => ({
  item: fc.oneof(
    { maxDepth: 4 },
    fc.stringMatching(/^[a-zA-Z][a-zA-Z0-9-]{0,30}$/),
    fc.maxSafeNat(),
    fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes)),
    fc.nat(20_000).map((size) => Buffer.alloc(size, ') ')),
    fc.array(tie('item'), { maxLength: 5 }),
  ),
}));

function parse(bytes: Buffer | string, chunkSize = Infinity, limit = 1e8) {
  const parser = new ItemParser(limit);
  const items: Item[] = [];
  for (let rest = Buffer.from(bytes); rest.length > 0; rest = rest.subarray(chunkSize)) {
    parser.push(rest.subarray(0, chunkSize));
    for (let next; (next = parser.next()) !== undefined;) items.push(next);
  }
  return items;
}

function written(items: OutItem[]) {
  const writer = new ItemWriter();
  for (const one of items) writer.write(one);
  const { length } = writer;
  const bytes = Buffer.concat(writer.take());
  expect(bytes.length).toBe(length);
  return bytes;
}

describe('items', () => {
  const sample = ['word', 22, Buffer.from('a b'), [], [0]];

  it('are written and read as the grammar has them', () => {
    expect(written([sample]).toString()).toBe('( word 22 3:a b ( ) ( 0 ) ) ');
    expect(parse('(\nword  22 3:a b ( ) ( 0 ) )\n')).toEqual([sample]);
  });

  it('are the same whether a string is given as a phrase or as its bytes', () => {
    const strings = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('x'.repeat(70_000)));
    const property = fc.property(fc.array(strings, { maxLength: 5 }), (all) => {
      expect(
        written(all.map((one) => new Phrase(one))).equals(written(all.map((one) => Buffer.from(one)))),
      ).toBe(true);
    });
    fc.assert(property, seeded);
  });

  it('are written the same when encoded beforehand', () => {
    const property = fc.property(fc.array(item, { maxLength: 12 }), (items) => {
      expect(written(items.map(encode)).equals(written(items))).toBe(true);
    });
    fc.assert(property, seeded);
  });

  it('come back the same in chunks of any size', () => {
    const property = fc.property(
      fc.array(item, { maxLength: 4 }),
      fc.integer({ min: 1, max: 300 }),
      (items, size) => {
        expect(JSON.stringify(parse(written(items), size))).toBe(JSON.stringify(items));
      },
    );
    fc.assert(property, { ...seeded, numRuns: 100 });
  });

  it('meet garbage with a Subversion error or nothing', () => {
    const garbage = fc.string({
      unit: fc.constantFrom('(', ')', ' ', '1', ':', 'a', '-', '\0', 'é'),
      maxLength: 40,
    });
    const property = fc.property(garbage, (bytes) => {
      try {
        expect(parse(bytes, 1)).toEqual(parse(bytes));
      } catch (error) {
        expect(error).toBeInstanceOf(SvnError);
      }
    });
    fc.assert(property, seeded);
  });

  it.each([
    ['( '.repeat(65), 'nested more than 64 deep'],
    ['a'.repeat(32), 'a word is longer than 31'],
    ['1'.repeat(21), 'a number is longer than 20'],
    ['2:abc ', 'does not end with white space'],
    [') ', 'cannot start with byte 0x29'],
  ])('are refused if like %j', (bytes, cause) => {
    expect(() => parse(bytes)).toThrow(cause);
  });

  it('are refused past the limit before their bytes arrive, each on its own account', () => {
    const tooLarge = expect.objectContaining({ code: ErrorCode.RequestTooLarge });
    expect(() => parse('1001:', Infinity, 1000)).toThrow(tooLarge);
    expect(() => parse(`( ${'a '.repeat(100)}`, Infinity, 1000)).toThrow(tooLarge);
    expect(parse('a '.repeat(100), Infinity, 1000)).toHaveLength(100);
  });
});

describe('a tuple', () => {
  it('reads optional values, and values that are left off', () => {
    const tuple = new Tuple(parse('( ( 5 ) ( ) true ) ')[0]);
    const values = [
      tuple.optional('number'),
      tuple.optional('text'),
      tuple.trailing('boolean'),
      tuple.trailing('word'),
    ];
    expect(values).toEqual([5, undefined, true, undefined]);
  });

  it.each([[5], [Buffer.of(0xff)], [Buffer.from('a\0b')]])('does not take %j for text', (bad) => {
    expect(() => new Tuple([bad]).text()).toThrow(expect.objectContaining({ code: ErrorCode.MalformedData }));
  });
});

describe('a URL', () => {
  it('is decoded exactly once', () => {
    expect(splitUrl('svn://me@host:1/a%20b/%2520/%C3%A9/100%/')).toEqual({
      origin: 'svn://me@host:1',
      path: '/a b/%20/é/100%',
    });
  });

  it('is cut where it has spelt a path', () => {
    expect(urlUpTo('svn://host/games/my%20engine/trunk', '/games/my engine')).toBe(
      'svn://host/games/my%20engine',
    );
    expect(urlUpTo('svn://calc/calc', '/calc')).toBe('svn://calc/calc');
  });
});
