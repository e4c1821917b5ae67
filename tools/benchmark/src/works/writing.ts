import { join } from 'node:path';
import type { Side } from '../comparing/side';
import type { Work } from '../comparing/work';
import { writeBinary } from '../data/binary-file';
import { KEPT_OPEN } from './kept-open';
import { manyFiles, pathsOf, sourceProject } from './shapes';

/** Commits and locks. */
export const WRITING: readonly Work[] = [
  {
    time: { name: 'One small commit', target: 1 },
    repeats: 20,
    async prepare(side) {
      const url = await side.repository(sourceProject(side));
      return () => smallCommit(side, `${url}/trunk/module0/notes.c`);
    },
  },
  {
    time: { name: '160 such commits, eight at a time', target: 0.8 },
    async prepare(side) {
      const url = await side.repository(sourceProject(side));
      return () => {
        const queues = Array.from({ length: 8 }, (_, client) =>
          Array.from({ length: 20 }, () => smallCommit(side, `${url}/trunk/module1/notes${client}.c`)),
        );
        return () =>
          Promise.all(
            queues.map(async (queue) => {
              for (const commit of queue) await commit();
            }),
          );
      };
    },
  },
  KEPT_OPEN,
  {
    time: { name: 'Lock and unlock 2,000 files', target: 0.7 },
    async prepare(side) {
      const shape = manyFiles(side.scaled(2000));
      await side.svn('checkout', '--quiet', await side.repository(shape), 'locked');
      const targets = pathsOf(shape).map((path) => `locked/${path}`);
      return () => async () => {
        await side.svn('lock', '--quiet', ...targets);
        await side.svn('unlock', '--quiet', ...targets);
      };
    },
  },
  {
    time: { name: 'Commit a new 128 MB binary', target: 1.15 },
    async prepare(side) {
      const url = await side.emptyRepository();
      return async () => {
        const seed = side.fresh('binary');
        await writeBinary(join(side.folder, 'binary'), [{ seed, megabytes: side.scaled(128) }]);
        return () => side.svnmucc('put', 'binary', `${url}/${seed}`);
      };
    },
  },
  {
    bytes: { name: "Disk added by inserting 1 MB near that binary's start", target: 0.05 },
    repeats: 0,
    async prepare(side) {
      const [url, file] = [await side.emptyRepository(), join(side.folder, 'binary')];
      const [start, inserted, rest] = [
        { seed: 'start', megabytes: 1 },
        { seed: 'inserted', megabytes: 1 },
        { seed: 'rest', megabytes: side.scaled(127) },
      ];
      const commit = (): Promise<string> => side.svnmucc('put', file, `${url}/binary`);
      await writeBinary(file, [start, rest]);
      await commit();
      await writeBinary(file, [start, inserted, rest]);
      return () => commit;
    },
  },
];

export function smallCommit(side: Side, url: string): () => Promise<string> {
  const file = side.smallFile();
  return () => side.svnmucc('put', file, url);
}
