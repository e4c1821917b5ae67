import { api, dataOf } from '../api/client';
import { apiUrl } from '../api/urls';

export interface FileVersion {
  readonly repo: string;
  readonly path: string;
  readonly revision: number;
  readonly size?: number;
}

export function fileUrl({ repo, path, revision }: FileVersion): string {
  return apiUrl(repo, 'raw', { path, at: revision });
}

export async function fileBytes({ repo, path, revision }: FileVersion): Promise<ArrayBuffer> {
  const params = { path: { name: repo }, query: { path, at: String(revision) } };
  // The client gives no data for an empty body.
  return (
    (await dataOf(api.GET('/api/v1/repos/{name}/raw', { params, parseAs: 'arrayBuffer' }))) ??
    new ArrayBuffer(0)
  );
}
