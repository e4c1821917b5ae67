import { randomInt } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { scratchRootVariable } from './scratch-folder';

// Below the range from which systems number outgoing connections, so that none takes the port before it is used.
const firstPort = 12_000;
const lastPort = 32_000;

const handedOut = new Set<number>();

/** A loopback port that nothing listens on, and that neither this process nor another of its test run has been given. */
export async function freePort(): Promise<number> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(firstPort, lastPort);
    if (claim(port) && (await canListen(port))) return port;
  }
  throw new Error(`Found no free port from ${firstPort} to ${lastPort}`);
}

/** A server takes seconds to start, or is stopped for a while, and its port looks free to the others meanwhile. */
function claim(port: number): boolean {
  if (handedOut.has(port)) return false;
  handedOut.add(port);
  const run = process.env[scratchRootVariable];
  try {
    if (run !== undefined) writeFileSync(join(run, `port-${port}`), '', { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function canListen(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer();
    server.once('error', () => resolve(false));
    server.listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
  });
}
