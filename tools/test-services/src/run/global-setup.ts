import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { removeScratchFolder, scratchFolder, scratchRootVariable } from '../scratch-folder';
import { type Answer, deskVariable } from './questions';

/**
 * Vitest's global set-up. It opens a desk on loopback where tests, each in a process of its own, ask for the
 * servers that the run shares. The first to ask for one causes its keeper to be started.
 */
export default async function openDesk(): Promise<() => Promise<void>> {
  const scratchRoot = scratchFolder('tests');
  process.env[scratchRootVariable] = scratchRoot;
  const keepers = new Map<string, Keeper>();

  const desk = createServer((request, response) => {
    const question = (request.url ?? '').slice(1);
    const keeper = keepers.get(question) ?? startKeeper(question);
    keepers.set(question, keeper);
    void keeper.answer.then((answer) =>
      response.setHeader('connection', 'close').end(JSON.stringify(answer)),
    );
  });
  await once(desk.listen(0, '127.0.0.1'), 'listening');
  process.env[deskVariable] = `http://127.0.0.1:${(desk.address() as AddressInfo).port}`;

  return async () => {
    desk.close().closeAllConnections();
    for (const { child } of keepers.values()) if (child.connected) child.disconnect();
    await Promise.all([...keepers.values()].map((keeper) => keeper.exited));
    removeScratchFolder(scratchRoot);
    delete process.env[scratchRootVariable];
  };
}

interface Keeper {
  readonly child: ChildProcess;
  readonly answer: Promise<Answer>;
  readonly exited: Promise<Answer>;
}

function startKeeper(question: string): Keeper {
  // In a process group of its own, it outlives a run that is killed for just long enough to clean up.
  const child = fork(join(import.meta.dirname, 'keeper.ts'), [question], {
    execArgv: ['--import', 'tsx'],
    detached: true,
  });
  const exited = once(child, 'exit').then(() => ({
    error: `The keeper of ${question} ended: see its output`,
  }));
  const answered = once(child, 'message').then(([answer]) => answer as Answer);
  return { child, exited, answer: Promise.race([answered, exited]) };
}
