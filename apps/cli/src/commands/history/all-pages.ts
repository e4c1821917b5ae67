import type { Page } from '@trunkline/gateway';
import type { ApiClient, Query } from '../../client/api-client';

const PAGE = 1000;

/** An answer with the items of all its pages, up to `limit`. `next` says whether any are left. */
export async function allPages<Answer extends Page<unknown>>(
  api: ApiClient,
  path: string,
  query: Query,
  limit = Infinity,
): Promise<Answer> {
  const pageAfter = (cursor: string | undefined, left: number): Promise<Answer> =>
    api.call<Answer>('GET', path, { query: { ...query, cursor, limit: Math.min(left, PAGE) } });
  const first = await pageAfter(undefined, limit);
  let { next } = first;
  while (next !== null && first.items.length < limit) {
    const page = await pageAfter(next, limit - first.items.length);
    first.items.push(...page.items);
    next = page.next;
  }
  return { ...first, next };
}
