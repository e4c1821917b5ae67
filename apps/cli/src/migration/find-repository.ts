import { ErrorCode, hasCode } from '@trunkline/domain';
import type { RepositoryDetails } from '@trunkline/gateway';
import type { ApiClient } from '../client/api-client';
import { route } from '../client/route';

export function getRepository(api: ApiClient, name: string): Promise<RepositoryDetails> {
  return api.call<RepositoryDetails>('GET', route`/repos/${name}`);
}

export function findRepository(api: ApiClient, name: string): Promise<RepositoryDetails | undefined> {
  return getRepository(api, name).catch((error: unknown) => {
    if (hasCode(error, ErrorCode.RepositoryNotFound)) return undefined;
    throw error;
  });
}

export async function createRepository(api: ApiClient, name: string): Promise<RepositoryDetails> {
  await api.call('POST', '/repos', { json: { name } });
  return getRepository(api, name);
}
