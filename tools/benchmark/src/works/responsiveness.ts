import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Side } from '../comparing/side';
import { duration } from '../comparing/table';
import type { Run } from '../comparing/work';
import { writeBinary } from '../data/binary-file';
import type { EmbeddedTrunkline } from '../servers/embedded-trunkline';
import { Timings } from '../timings';
import { sourceProject } from './shapes';

const INFO_TARGET_MS = 250;
const READY_TARGET_MS = 3000;

/** Times `svn info` while the server does heavy work for someone else, and a restart. Says whether all were quick. */
export async function printResponsiveness(side: Side<EmbeddedTrunkline>): Promise<boolean> {
  const [url, file] = [await side.emptyRepository(), join(side.folder, 'large')];
  const infoDuring = async (heavy: Run): Promise<number> => {
    const timings = new Timings();
    let isOver = false;
    const over = heavy().finally(() => (isOver = true));
    while (!isOver) await timings.time(() => side.svn('info', url));
    await over;
    return timings.percentile(99);
  };

  await writeBinary(file, [{ seed: 'large', megabytes: side.scaled(1024) }]);
  const duringCommit = await infoDuring(() => side.svnmucc('put', file, `${url}/large`));
  rmSync(file);
  const duringLoad = await infoDuring(await side.prepareLoad(sourceProject(side)));
  const starts = new Timings();
  for (let count = 0; count < 3; count++) {
    await side.server.stop();
    await starts.time(() => side.server.launch());
  }

  const rows = [
    ['`svn info` during a 1 GB commit, 99th percentile', duringCommit, INFO_TARGET_MS],
    ['`svn info` during a load, 99th percentile', duringLoad, INFO_TARGET_MS],
    ['Ready after a restart', starts.percentile(50), READY_TARGET_MS],
  ] as const;
  console.log('| Wait | Trunkline | Target |\n| --- | --: | --: |');
  for (const [name, ms, target] of rows)
    console.log(`| ${name} | ${ms <= target ? duration(ms) : `**${duration(ms)}**`} | ${duration(target)} |`);
  return rows.every(([, ms, target]) => ms <= target);
}
