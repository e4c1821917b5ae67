import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { removeScratchFolder, scratchFolder } from '@trunkline/test-services';
import { Argument, Command } from 'commander';
import { Side } from './comparing/side';
import { printTable } from './comparing/table';
import { atLeast, describeMachine } from './options';
import { ClusteredTrunkline } from './servers/clustered-trunkline';
import { EmbeddedTrunkline } from './servers/embedded-trunkline';
import type { Scheme, Server } from './servers/server';
import { Subversion } from './servers/subversion';
import { GROWTH } from './works/growth';
import { READING } from './works/reading';
import { printResponsiveness } from './works/responsiveness';
import { WRITING } from './works/writing';

const WORKS = [...READING, ...WRITING];
/** A cluster may take this many times as long as the embedded server, and as much disk. */
const CLUSTER_TARGET = 2;

const TABLES: Record<string, () => Promise<boolean>> = {
  svn: () => againstSubversion('svn'),
  http: () => againstSubversion('http'),
  cluster: async () =>
    printTable(
      WORKS.map(({ time, bytes, ...work }) => ({
        ...work,
        time: time && { ...time, target: CLUSTER_TARGET },
        bytes: bytes && { ...bytes, target: CLUSTER_TARGET },
      })),
      {
        Cluster: await sideOf<Server>(() => ClusteredTrunkline.start('svn')),
        Embedded: await sideOf<Server>((data) => EmbeddedTrunkline.start(data)),
      },
      options,
    ),
  growth: async () =>
    printTable(
      GROWTH,
      {
        Large: await sideOf((data) => EmbeddedTrunkline.start(data), 10),
        Usual: await sideOf((data) => EmbeddedTrunkline.start(data)),
      },
      options,
    ),
  waits: async () => printResponsiveness(await sideOf((data) => EmbeddedTrunkline.start(data))),
};

const command = new Command('npm run bench --')
  .description("Runs the stock client against Trunkline and against Subversion's own servers, in turns.")
  .addArgument(new Argument('[tables...]', 'all by default').choices(Object.keys(TABLES)))
  .option('--runs <count>', 'how often to repeat each work', atLeast(1), 5)
  .option('--percent <size>', 'shrink or grow the data; the names keep the full figures', atLeast(2), 100)
  .option('--only <pattern>', 'only the rows that match', (text) => new RegExp(text, 'i'), /./)
  .parse();
const options = command.opts<{ runs: number; percent: number; only: RegExp }>();

const shared = scratchFolder('bench');
const folders = [shared];
const servers: Server[] = [];
chmodSync(shared, 0o755);
process.on('exit', () => folders.forEach(removeScratchFolder));

console.log(describeMachine());
for (const name of command.args.length > 0 ? command.args : Object.keys(TABLES)) {
  console.log(`\n${name}\n`);
  try {
    if (!(await TABLES[name]?.())) process.exitCode = 1;
  } finally {
    await Promise.all(servers.splice(0).map((server) => server.stop()));
    folders.splice(1).forEach(removeScratchFolder);
  }
}

async function againstSubversion(scheme: Scheme): Promise<boolean> {
  const ours = await sideOf<Server>((data) => EmbeddedTrunkline.start(data, scheme));
  const theirs = await sideOf<Server>((data) => Subversion.start(data, scheme));
  return printTable(WORKS, { [ours.server.name]: ours, [theirs.server.name]: theirs }, options);
}

async function sideOf<Kind extends Server>(
  start: (folder: string) => Promise<Kind>,
  times = 1,
): Promise<Side<Kind>> {
  const folder = scratchFolder('side');
  folders.push(folder);
  const server = await start(folder);
  servers.push(server);
  return new Side(server, join(folder, 'client'), shared, (times * options.percent) / 100);
}
