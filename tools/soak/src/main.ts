import { clusterObstacle, removeScratchFolder, scratchFolder } from '@trunkline/test-services';
import { Command, Option } from 'commander';
import { wholeNumberUpTo } from '@trunkline/cluster';
import { soak, type Load } from './soak';
import { Tally } from './tally';
import { startClustered, startEmbedded, type OnOutput } from './target';

interface Flags extends Load {
  readonly cluster?: boolean;
  readonly replicas: number;
}

const flags = new Command('npm run soak --')
  .description(
    'Keep a scratch server on loopback under load, and report errors and whether its memory is level.',
  )
  .option('--clients <count>', 'stock clients at work at once', wholeNumberUpTo(2000), 200)
  .option('--users <count>', 'accounts that they share; 1 is a build farm', wholeNumberUpTo(2000), 50)
  .option('--repositories <count>', 'repositories that they go round', wholeNumberUpTo(100_000), 1000)
  .option('--seconds <count>', 'how long they work', wholeNumberUpTo(86_400), 600)
  .option('--cluster', 'on PostgreSQL, Kafka and Redis, with a process for each service')
  .addOption(
    new Option('--replicas <count>', 'processes of each service')
      .argParser(wholeNumberUpTo(8))
      .default(1)
      .implies({ cluster: true }),
  )
  .parse()
  .opts<Flags>();

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interruption.abort());

const folder = scratchFolder('soak');
try {
  process.exitCode = (await run()) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  removeScratchFolder(folder);
}

async function run(): Promise<boolean> {
  const obstacle = flags.cluster && (await clusterObstacle());
  if (obstacle) throw new Error(`A cluster cannot run here: ${obstacle}.`);
  const tally = new Tally();
  // An error that a server logs counts, even if no client noticed it.
  const onOutput: OnOutput = (name, line) => {
    if (/^\{"level":[56]0/.test(line)) tally.fault(`${name} logged ${line}`);
    else console.log(`${name}: ${line}`);
  };
  const target = await (flags.cluster
    ? startClustered(flags.replicas, onOutput)
    : startEmbedded(folder, onOutput));
  try {
    return await soak(flags, { target, tally, folder, interrupted: interruption.signal });
  } finally {
    await target.stop();
  }
}
