import { clusterObstacle } from '@trunkline/test-services';
import { Command } from 'commander';
import { type Cluster, startCluster } from './start-cluster';
import { wholeNumberUpTo } from './whole-number';

interface Flags {
  readonly svnPort: number;
  readonly httpPort: number;
  readonly sshPort?: number;
  readonly replicas: number;
}

const flags = new Command('npm run cluster --')
  .description('Run a scratch cluster on this machine: PostgreSQL, Kafka, Redis and a process per service.')
  .option('--svn-port <port>', 'port for svn://', wholeNumberUpTo(65_535), 3690)
  .option('--http-port <port>', 'port for HTTP', wholeNumberUpTo(65_535), 8080)
  .option('--ssh-port <port>', 'also serve svn+ssh://, on this port', wholeNumberUpTo(65_535))
  .option('--replicas <count>', 'processes of each service', wholeNumberUpTo(8), 1)
  .parse()
  .opts<Flags>();

// The listeners stay, because npm passes on a Ctrl-C that the terminal has already sent.
const interrupted = new Promise<undefined>((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve(undefined));
});

try {
  await runUntilInterrupted();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

async function runUntilInterrupted(): Promise<void> {
  console.log('Starting PostgreSQL, Kafka, Redis and the services. The first start also fetches Kafka.');
  const obstacle = await clusterObstacle();
  if (obstacle) throw new Error(`A cluster cannot run here: ${obstacle}.`);

  let stopping = false;
  const givenPassword = process.env.TRUNKLINE_ADMIN_PASSWORD || undefined;
  const cluster = await startCluster({
    ...flags,
    adminPassword: givenPassword,
    onOutput(name, line) {
      // Ctrl-C reaches the servers and the services at once, and the services would complain of it.
      if (!stopping) console.log(`${name.padEnd(9)} | ${line}`);
    },
  });
  console.log(welcome(cluster, givenPassword ? 'in TRUNKLINE_ADMIN_PASSWORD' : cluster.adminPassword));

  const fallen = await Promise.race([
    interrupted,
    ...cluster.processes.map((each) => each.ended.then(() => each)),
  ]);
  stopping = true;
  console.log('Stopping the cluster.');
  await cluster.stop();
  if (fallen) throw new Error(`The cluster was stopped because ${fallen.name} ended.`);
}

function welcome(cluster: Cluster, password: string): string {
  return [
    '',
    'The cluster is ready.',
    ...cluster.gateways.map(
      (ports) =>
        `  svn://127.0.0.1:${ports.svnPort}/  http://127.0.0.1:${ports.httpPort}/${ports.sshPort ? `  SSH on port ${ports.sshPort}` : ''}`,
    ),
    `Sign in as admin with the password ${password}`,
    'Its data is scratch: Ctrl-C stops everything and deletes it.',
    '',
    'Try, in another terminal:',
    `  npx trunkline repo create calc --server http://127.0.0.1:${cluster.httpPort}`,
    `  svn checkout svn://127.0.0.1:${cluster.svnPort}/calc --username admin`,
    '',
  ].join('\n');
}
