import { buffer } from 'node:stream/consumers';
import { ErrorCode, SvnError, type Failure, type Path } from '@trunkline/domain';
import type { Leases } from '../repository-access';
import type { HttpClient } from './http-client';

/** Leases through Trunkline's API. `route` is that of the repository's locks. */
export function apiLeases(http: HttpClient, route: string): Leases {
  async function call<Result>(method: string, path: string, json?: object): Promise<Result> {
    const body = json && Buffer.from(JSON.stringify(json));
    const answer = await http.send({
      method,
      path: route + path,
      body,
      headers: { 'Content-Type': 'application/json' },
    });
    const text = (await buffer(answer.bytes())).toString();
    const isJson = /\bjson\b/.test(answer.header('content-type') ?? '');
    const result = (isJson ? JSON.parse(text) : {}) as Result & { code?: number; detail?: string };
    if (answer.status < 300) return result;
    throw result.detail
      ? new SvnError(result.code ?? ErrorCode.General, result.detail)
      : answer.errorOfStatus(answer.status);
  }

  return {
    async renew(paths) {
      const { items } = await call<{ items: { path: Path; error?: Failure }[] }>('POST', '/renew', { paths });
      return items.map(({ path, error }) => ({ path, failure: error ?? undefined }));
    },
    async setWaiting(path, waiting) {
      await (waiting
        ? call('POST', '/wait', { path })
        : call('DELETE', `/wait?path=${encodeURIComponent(path)}`));
    },
  };
}
