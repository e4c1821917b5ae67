import type { Dirent } from '@trunkline/contracts';
import { optional, type Tuple } from '@trunkline/formats';
import type { Client, Command } from '../client';
import { direntFields } from '../replies';

export const stat: Command = async (params, client) => {
  const dirent = await lookUp(params, client);
  client.succeed(optional(dirent && direntFields(dirent)));
};

export const checkPath: Command = async (params, client) => {
  client.succeed((await lookUp(params, client))?.kind ?? 'none');
};

async function lookUp(params: Tuple, client: Client): Promise<Dirent | undefined> {
  const [path, revision] = [client.pathOf(params.text()), params.optional('number')];
  return (await client.admitReader(path)).stat({ path, revision });
}
