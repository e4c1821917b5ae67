import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { nameOf } from '../comparing/side';
import type { Work } from '../comparing/work';
import { Dice } from '../data/dice';
import { BUSY_FILE, ticket } from '../data/histories';
import { oneFileRevisions, sourceProject } from './shapes';

/** Here the client's own time is nearly all of the wait. */
const CLIENT_BOUND = 1.15;
/** A run of under a second is easily thrown by a busy machine, so there are more of them. */
const BRIEF = { repeats: 4 };

/** Loading histories, and reading them. */
export const READING: readonly Work[] = [
  {
    time: { name: 'Load 2,000 revisions of a source project', target: 0.5 },
    bytes: { name: 'Disk used by that history', target: 1.5 },
    repeats: 0,
    prepare: async (side) => () => side.prepareLoad(sourceProject(side)),
  },
  {
    time: { name: 'Load 15,000 one-file revisions', target: 0.1 },
    repeats: 0,
    prepare: async (side) => () => side.prepareLoad(oneFileRevisions(side.scaled(15_000))),
  },
  fetching('Checkout of 2,400 files', 'checkout'),
  { ...fetching('Export of them', 'export'), ...BRIEF },
  {
    time: { name: 'Update over 500 revisions', target: CLIENT_BOUND },
    async prepare(side) {
      const [shape, copy] = [sourceProject(side), side.fresh('copy')];
      const older = `${shape.revisions - side.scaled(500)}`;
      await side.svn('checkout', '--quiet', `${await side.repository(shape)}/trunk`, copy);
      return async () => {
        await side.svn('update', '--quiet', '--revision', older, copy);
        return () => side.svn('update', '--quiet', copy);
      };
    },
  },
  { ...asking('Blame of the busiest file', ['blame'], BUSY_FILE), ...BRIEF },
  { ...asking('`log -v` of everything', ['log', '--verbose'], ''), ...BRIEF },
  {
    time: { name: 'Search the messages of 15,000 revisions', target: 0.05 },
    repeats: 3,
    async prepare(side) {
      const [shape, dice] = [oneFileRevisions(side.scaled(15_000)), new Dice()];
      await side.repository(shape);
      return () => () => side.server.search(nameOf(shape), ticket(dice));
    },
  },
];

function fetching(name: string, command: string): Work {
  return {
    time: { name, target: CLIENT_BOUND },
    async prepare(side) {
      const url = await side.repository(sourceProject(side));
      return () => {
        rmSync(join(side.folder, command), { recursive: true, force: true });
        return () => side.svn(command, '--quiet', `${url}/trunk`, command);
      };
    },
  };
}

function asking(name: string, command: readonly string[], path: string): Work {
  return {
    time: { name, target: CLIENT_BOUND },
    async prepare(side) {
      const url = await side.repository(sourceProject(side));
      return () => () => side.svn(...command, `${url}/${path}`);
    },
  };
}
