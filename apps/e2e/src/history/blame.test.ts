import fc from 'fast-check';
import { expect, it } from 'vitest';
import { User, useTrunkline } from '../harness';
import { dumpOf, type DumpedRevision } from './dump-of';

const trunkline = useTrunkline();

/** Few distinct lines, so that there are many equally short diffs to choose from. */
const someLines = (maxLength: number) =>
  fc.array(
    fc.oneof(
      { arbitrary: fc.constantFrom('{\n', '}\n', '\n', 'a;\n', 'b;\r\n'), weight: 4 },
      fc.nat(60).map((n) => `f(${n});\n`),
    ),
    { maxLength, size: 'max' },
  );
const edits = fc.array(fc.record({ at: fc.nat(), removed: fc.nat(5), added: someLines(6) }), {
  minLength: 1,
  maxLength: 4,
});
const fileHistory = fc.record({
  first: someLines(200),
  later: fc.array(edits, { minLength: 20, maxLength: 20 }),
});

it('agrees with svn blame, through a branch, from nothing and from what it has cached', async () => {
  const files = fc.sample(fileHistory, { seed: 4, numRuns: 8, unbiased: true });
  const revisions: DumpedRevision[] = [
    {
      nodes: [
        { path: 'trunk' },
        ...files.map(({ first }, n) => ({ path: `trunk/${n}`, text: first.join('') })),
      ],
    },
  ];
  for (let round = 0; round < 20; round++) {
    if (round === 10) revisions.push({ nodes: [{ path: 'branch', from: ['trunk', revisions.length] }] });
    const nodes = files.map(({ first: lines, later }, n) => {
      for (const { at, removed, added } of later[round]!)
        lines.splice(at % (lines.length + 1), removed, ...added);
      return {
        path: `${round < 10 ? 'trunk' : 'branch'}/${n}`,
        action: 'change' as const,
        text: lines.join(''),
      };
    });
    revisions.push({ nodes });
  }
  const { route, url } = await trunkline.createRepository();
  await trunkline.admin('POST', `${route}/load`, dumpOf(revisions));

  const harry = new User('harry');
  for (const n of files.keys()) {
    for (const revision of n % 2 === 0 ? [22] : [15, 22, 22]) {
      const stock = await harry.svn('blame', `${url}/branch/${n}@${revision}`);
      const { lines } = await trunkline.admin('GET', `${route}/blame?path=/branch/${n}&at=${revision}`);
      const expected = [...stock.matchAll(/^ *(\d+) +- (.*)/gm)].map(([, number, text]) => ({
        revision: Number(number),
        text,
      }));
      expect(lines).toEqual(expected);
    }
  }
});
