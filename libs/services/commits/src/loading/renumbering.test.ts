import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { formatMergeinfo, parseMergeinfo } from '@trunkline/formats';
import { scratchFolder } from '@trunkline/test-services';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Renumbering } from './renumbering';

const merged = (max: number) => fc.uniqueArray(fc.integer({ min: 1, max }), { minLength: 1, maxLength: 8 });
const mergeinfoOf = (revisions: number[]) => parseMergeinfo(`/b:${revisions.join(',')}`);

it('maps merged revisions one by one, whatever gaps the dump has and whatever was committed in between', () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 })), {
    minLength: 1,
  });
  fc.assert(
    fc.property(steps, merged(30), (gaps, picks) => {
      const [numbers, model] = [new Renumbering(), new Map<number, number>()];
      let [inDump, here] = [0, 0];
      for (const [dumpStep, step] of gaps) {
        numbers.begin((inDump += dumpStep), (here += step));
        model.set(inDump, here);
      }
      for (const [from, to] of model) expect(numbers.revision(from)).toBe(to);

      const ranges = numbers.mergeinfo(mergeinfoOf(picks), '/in').get('/in/b') ?? [];
      const isMerged = (revision: number) =>
        ranges.some(({ first, last }) => first <= revision && revision <= last);
      for (const [from, to] of model) expect(isMerged(to)).toBe(picks.includes(from));
    }),
    { seed: 3 },
  );
});

it('gives the mergeinfo that svnadmin gives, for a load into a folder of a repository with revisions', () => {
  const block = (text: string) => `Prop-content-length: ${text.length + 10}\n\n${text}PROPS-END\n\n`;
  const revisions = (count: number) =>
    Array.from({ length: count }, (_, index) => `Revision-number: ${index + 1}\n${block('')}`).join('');
  const addition = (path: string) => `Node-path: ${path}\nNode-kind: dir\nNode-action: add\n`;
  const svnadmin = (args: string[], records = '') =>
    execFileSync('svnadmin', args, { input: records && `SVN-fs-dump-format-version: 2\n\n${records}` });

  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), merged(9), (before, picks) => {
      const folder = join(scratchFolder('renumbering'), 'repository');
      const value = formatMergeinfo(mergeinfoOf(picks));
      const props = block(`K 13\nsvn:mergeinfo\nV ${value.length}\n${value}\n`);
      const load = ['load', '-q', '--no-flush-to-disk', folder];
      svnadmin(['create', folder]);
      svnadmin(load, `${revisions(before)}${addition('in')}\n`);
      svnadmin([...load, '--parent-dir', 'in'], revisions(10) + addition('t') + props);

      const numbers = new Renumbering();
      for (let revision = 1; revision <= 10; revision++) numbers.begin(revision, before + revision);
      expect(formatMergeinfo(numbers.mergeinfo(mergeinfoOf(picks), '/in'))).toBe(
        execFileSync('svnlook', ['propget', folder, 'svn:mergeinfo', 'in/t']).toString(),
      );
    }),
    { seed: 3, numRuns: 10 },
  );
});
