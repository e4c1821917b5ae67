import { ErrorCode } from '@trunkline/domain';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  appendToSources,
  diffMergeinfo,
  formatMergeinfo,
  inheritableMergeinfo,
  intersectMergeinfo,
  mergeMergeinfo,
  parseMergeinfo,
  removeMergeinfo,
} from '.';

const seed = 1;
const canonical = (text) => formatMergeinfo(parseMergeinfo(text));

describe('the text of mergeinfo', () => {
  it.each([
    ['', ''],
    ['/trunk:9,1-3,4,2-6\n', '/trunk:1-6,9'],
    ['/a:1-2*,3,4*,5*', '/a:1-2*,3,4-5*'],
    ['trunk//./x/: \t007', '/trunk/x:7'],
    [':1', '/:1'],
    ['/a:b:1,\n', '/a:b:1'],
    ['/a-b:1\n/a/b:1\n/a:1', '/a:1\n/a/b:1\n/a-b:1'],
    ['a:1-5*\n/a:3', '/a:1-2*,3,4-5*'],
    ['/a:2147483647\0rest', '/a:2147483647'],
  ])('%j means %j', (text, expected) => {
    expect(canonical(text)).toBe(expected);
  });

  it.each([
    ['/a', "not terminated by ':'"],
    ['/a:1\n\n', "not terminated by ':'"],
    ['/a: ', 'empty revision range'],
    ['/a:0-3', "revision number '0'"],
    ['/a:3-1', 'reversed'],
    ['/a:3-3', 'same start and end'],
    ['/a:1-5,3*', 'different inheritance'],
    ['/a:2147483648', 'too large'],
    ['/a:00000000001', 'too large'],
    ['/a:1,', 'Invalid revision range'],
    ['/a:1, 2', 'Invalid revision range'],
    ['/a:1\r\n', String.raw`"1\r"`],
  ])('%j is refused', (text, cause) => {
    expect(() => parseMergeinfo(text)).toThrow(
      expect.objectContaining({ code: ErrorCode.MergeinfoParse, message: expect.stringContaining(cause) }),
    );
  });

  it('is either refused as mergeinfo, or has a stable canonical form', () => {
    const unit = fc.constantFrom('/a:', '\n/b:', '1', '2', '7', '0', '-', ',', '*', ' ', '\n');
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        let once;
        try {
          once = canonical(`/a:1${text}`);
        } catch (error) {
          return error.code === ErrorCode.MergeinfoParse;
        }
        return canonical(once) === once;
      }),
      { seed, numRuns: 2000 },
    );
  });
});

describe('the algebra of mergeinfo', () => {
  // The model maps each `source:revision` to whether it is inheritable.
  const keys = fc
    .tuple(fc.constantFrom('/a', '/b'), fc.integer({ min: 1, max: 12 }))
    .map((key) => key.join(':'));
  const models = fc
    .array(fc.tuple(keys, fc.boolean()), { maxLength: 40, size: 'max' })
    .map((list) => new Map(list));
  const of = (model) =>
    parseMergeinfo([...model].map(([key, inheritable]) => key + (inheritable ? '' : '*')).join('\n'));

  function expectHolds(mergeinfo, entries) {
    const held = new Map();
    for (const [source, ranges] of mergeinfo) {
      for (const { first, last, inheritable } of ranges) {
        for (let revision = first; revision <= last; revision++)
          held.set(`${source}:${revision}`, inheritable);
      }
    }
    expect(held).toEqual(new Map(entries));
    expect(parseMergeinfo(formatMergeinfo(mergeinfo))).toEqual(mergeinfo);
  }

  it('agrees with sets of single revisions', () => {
    fc.assert(
      fc.property(models, models, fc.boolean(), (a, b, considerInheritance) => {
        const options = { considerInheritance };
        const isShared = (key) =>
          a.has(key) && b.has(key) && (!considerInheritance || a.get(key) === b.get(key));
        const union = [...a, ...b].map(([key]) => [key, Boolean(a.get(key) || b.get(key))]);
        const onlyIn = (model) => [...model].filter(([key]) => !isShared(key));

        expectHolds(mergeMergeinfo(of(a), of(b)), union);
        expectHolds(
          intersectMergeinfo(of(a), of(b), options),
          union.filter(([key]) => isShared(key)),
        );
        expectHolds(removeMergeinfo(of(a), of(b), options), onlyIn(a));
        expectHolds(diffMergeinfo(of(a), of(b), options).deleted, onlyIn(a));
        expectHolds(diffMergeinfo(of(a), of(b), options).added, onlyIn(b));
        expectHolds(
          inheritableMergeinfo(of(a)),
          [...a].filter(([, inheritable]) => inheritable),
        );
      }),
      { seed, numRuns: 300 },
    );
  });

  it('extends each source to a node below', () => {
    expect(formatMergeinfo(appendToSources(parseMergeinfo('/:1\n/trunk:2'), '/a/b'))).toBe(
      '/a/b:1\n/trunk/a/b:2',
    );
  });
});
