import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { LocalProcess, removeScratchFolder, scratchFolder } from '@trunkline/test-services';
import { Command } from 'commander';
import { plantSamples } from './plant-samples';
import { ARTIST, LEAD, TESTER } from './sample-company';

const TRUNKLINE = join(import.meta.dirname, '../../../dist/cli/main.js');

const { svnPort, httpPort } = new Command('npm run demo --')
  .description('Run a server on scratch data, with sample teams, history and locks.')
  .option('--svn-port <port>', 'port for svn://; 0 picks a free one', '3690')
  .option('--http-port <port>', 'port for the dashboard and the API; 0 picks a free one', '8080')
  .parse()
  .opts<{ svnPort: string; httpPort: string }>();

const folder = scratchFolder('demo');
const password = randomBytes(8).toString('hex');
const server = new LocalProcess(
  'The server',
  process.execPath,
  [TRUNKLINE, 'serve', '--data', join(folder, 'data'), '--svn-port', svnPort, '--http-port', httpPort],
  { ...process.env, TRUNKLINE_ADMIN_PASSWORD: password },
);

let interrupted = false;
// The listeners stay, because npm passes on a Ctrl-C that the terminal has already sent.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    interrupted = true;
    void server.stop();
  });
}

try {
  console.log('Starting a server and making the sample data...');
  await server.waitUntil(() => /http:\/\/[\d.:]+\D/.test(server.output));
  const [dashboard, svn] = ['http', 'svn'].map(
    (scheme) => new RegExp(`${scheme}://[\\d.:]+`).exec(server.output)![0],
  ) as [string, string];
  await plantSamples(dashboard, () => password);
  console.log(welcome(dashboard, svn));
  await server.ended;
  throw new Error(`The server ended:\n${server.output}`);
} catch (error) {
  if (!interrupted) console.error(error instanceof Error ? error.message : error);
  process.exitCode = interrupted ? 0 : 1;
} finally {
  await server.stop();
  removeScratchFolder(folder);
}

function welcome(dashboard: string, svn: string): string {
  return `
The demo is ready.

  Dashboard  ${dashboard}/
  Password   ${password}
  Users      admin, ${LEAD} (runs a team), ${ARTIST} (has a stale lock), ${TESTER}

Take a lock, and watch it appear:

  svn lock ${svn}/calc/trunk/button.c --username ${LEAD} --no-auth-cache

The people and their work are made up. Ctrl-C stops the server and deletes its data.`;
}
