import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decideCommit } from '../commits';
import { EMPTY_CONTENT, type Change } from '../events';
import { comparePaths } from '../paths';
import { DEFAULT_SETTINGS } from '../repositories';
import { add, given, modify, remove, replace } from '../testing/given';
import { TreeReader } from '../trees';
import { checkNoCaseClash } from './case-clashes';
import type { CommitPolicies } from './commit-policies';
import { foldCase } from './letter-case';
import { checkMessage, compileMessagePattern } from './message-pattern';

/** The refusal, or `accepted`. The edit was received on revision 1. */
async function outcome(policies: Partial<CommitPolicies>, history: Change[][], ...changes: Change[]) {
  const policy = { ...DEFAULT_SETTINGS, ...policies };
  const commit = { base: 1, changes, props: new Map(), lockTokens: new Map(), keepLocks: false, policy };
  return decideCommit(await given(history), commit, 1).then(
    () => 'accepted',
    (error: Error) => error.message,
  );
}

describe('messagePattern', () => {
  const check = (messagePattern: string, message?: string) =>
    checkMessage(message === undefined ? undefined : Buffer.from(message), { messagePattern });

  it("is looked for anywhere, and an editor's last line end does not count", async () => {
    await check('[A-Z]+-\\d+', 'Mend the sum\n\nSee CALC-12.');
    await check('^\\p{Lu}.*\\.$', 'Ärger behoben.\n\n');
    await expect(check('^CALC-\\d+', 'See\nCALC-12')).rejects.toThrow(
      'Blocked by the policy messagePattern: the log message does not match /^CALC-\\d+/',
    );
    await expect(check('\\S')).rejects.toThrow('does not match');
  });

  it('answers for a pattern that would backtrack for ever, and refuses a text that is too much work', async () => {
    await expect(check('^(a+)+$', `${'a'.repeat(5000)}!`)).rejects.toThrow('does not match');
    await expect(check('a.{0,400}b', 'a'.repeat(10_000))).rejects.toThrow('too long to be checked');
  });

  it.each([
    ['(', 'not valid'],
    ['(a)\\1', 'not valid'],
    ['(?=a)', 'not valid'],
    ['a{900}b{900}', 'too complex'],
  ])('cannot be %s', (pattern, fault) => expect(compileMessagePattern(pattern)).rejects.toThrow(fault));
});

it('maxFileBytes lets a file reach the limit, and a larger one be renamed', async () => {
  const sized = (size: number): Change => ({ ...add('/b'), content: { ...EMPTY_CONTENT, size } });
  const limit = { maxFileBytes: 1024 };
  expect(await outcome(limit, [[]], sized(1024))).toBe('accepted');
  expect(await outcome(limit, [[]], sized(1025))).toContain("maxFileBytes: '/b' is larger than 1 KiB");
  expect(await outcome(limit, [[sized(9999)]], remove('/b'), add('/c', { path: '/b', revision: 1 }))).toBe(
    'accepted',
  );
});

it.each([
  [add('/src/A.EXE'), "forbiddenPaths: '/src/A.EXE' matches '*.exe'"],
  [modify('/src/old.exe'), "'/src/old.exe' matches '*.exe'"],
  [add('/src/b.exe', { path: '/src/a', revision: 1 }), "'/src/b.exe' matches"],
  [add('/src/obj/b'), "'/src/obj/b' lies in '/src/obj', which matches 'obj'"],
  [add('/src/object'), 'accepted'],
  [remove('/src/old.exe'), 'accepted'],
  [add('/branch/', { path: '/src', revision: 1 }), 'accepted'],
])('forbiddenPaths, case %#', async (change, expected) => {
  const history = [[add('/src/'), add('/src/a'), add('/src/obj/'), add('/src/old.exe')]];
  expect(await outcome({ forbiddenPaths: ['*.exe', 'obj'] }, history, change)).toContain(expected);
});

describe('tagFolders', () => {
  const folders = ['/p/', '/p/tags/', '/p/tags/1.0/', '/p/trunk/', '/p/trunk/tags/', '/q/', '/q/tags/'];
  const history = [[...folders, '/p/tags/1.0/a', '/p/trunk/a', '/p/trunk/tags/a'].map((path) => add(path))];
  const trunk = { path: '/p/trunk', revision: 1 };

  it.each([
    [[add('/p/tags/2.0/', trunk), modify('/p/tags/2.0/a'), remove('/p/tags/2.0/tags/')], 'accepted'],
    [[modify('/p/tags/'), modify('/p/trunk/tags/a')], 'accepted'],
    [[remove('/q/')], 'accepted'],
    [[add('/r/', { path: '/p', revision: 1 }), remove('/r/tags/1.0/')], 'accepted'],
    [[modify('/p/tags/1.0/a')], "tagFolders: '/p/tags/1.0/a' lies in the tag '/p/tags/1.0'"],
    [[add('/p/tags/1.0/trunk/', trunk)], "lies in the tag '/p/tags/1.0'"],
    [[add('/p/tags/0.9/', trunk), modify('/p/tags/1.0/')], "'/p/tags/1.0' is a tag"],
    [[replace('/p/tags/1.0/', trunk)], 'is a tag'],
    [[remove('/p/tags/1.0/')], 'is a tag'],
    [[replace('/p/tags/')], "'/p/tags' holds the tag '/p/tags/1.0'"],
    [[remove('/p/')], "'/p' holds the tag '/p/tags/1.0'"],
  ])('case %#', async (changes, expected) => {
    expect(await outcome({ tagFolders: ['/tags', '*/tags/'] }, history, ...changes)).toContain(expected);
  });
});

describe('caseClashes', () => {
  const refuse = { caseClashes: 'refuse' } as const;
  const history = [[add('/d/'), add('/d/Readme'), add('/d/x'), add('/d/X'), add('/d/Ärger')]];

  it.each([
    [[add('/d/README')], "caseClashes: '/d/README' differs only in case from '/d/Readme'"],
    [[add('/d/ärger/')], "from '/d/Ärger'"],
    [[add('/d/N'), add('/d/n')], "'/d/N' differs only in case from '/d/n'"],
    [[add('/e/', { path: '/d', revision: 1 }), add('/e/readme')], "from '/e/Readme'"],
    [[add('/d/README', { path: '/d/Readme', revision: 1 }), remove('/d/Readme')], 'accepted'],
    [[modify('/d/X'), add('/d/ss'), add('/d/ß'), add('/d/i'), add('/d/ı')], 'accepted'],
  ])('case %#', async (changes, expected) => {
    expect(await outcome(refuse, history, ...changes)).toContain(expected);
  });

  it('counts a name that was committed while the edit was being received', async () => {
    expect(await outcome(refuse, [...history, [add('/d/new')]], add('/d/NEW'))).toContain("from '/d/new'");
  });

  it('finds in a wide folder just what a look at every name finds', async () => {
    const name = fc.string({
      unit: fc.constantFrom(...'aAkK\u212a_σςΣ𐐀𐐨\uff21'),
      minLength: 1,
      maxLength: 5,
    });
    const names = fc.uniqueArray(name, { minLength: 1100, maxLength: 1400 });
    const property = fc.asyncProperty(names, async (all) => {
      const { trees } = await given([all.toSorted(comparePaths).map((each) => add(`/${each}`))]);
      const folded = all.map(foldCase);
      for (const each of all.slice(0, 150)) {
        const own = foldCase(each);
        const passes = await checkNoCaseClash(trees, 1, [add(`/${each}`)]).then(
          () => true,
          () => false,
        );
        expect([each, passes]).toEqual([each, folded.indexOf(own) === folded.lastIndexOf(own)]);
      }
    });
    await fc.assert(property, { seed: 10, numRuns: 3, endOnFailure: true });
  });

  it("reads few of a wide folder's pages", async () => {
    const { trees } = await given([Array.from({ length: 5000 }, (_, n) => add(`/file${n}.txt`))]);
    let reads = 0;
    const counting = new TreeReader({ load: (id) => (reads++, trees.records.load(id)) });
    await checkNoCaseClash(counting, 1, [add('/file2500.txt')]);
    expect(reads).toBeLessThan(20);
  });
});
