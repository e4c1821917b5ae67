import type { LeasedLock } from '@trunkline/contracts';
import { formatSvnDate } from '@trunkline/domain';
import { z } from 'zod';
import { bodySchema, lineSchema, pathSchema, repositoryIdSchema } from '../field-schemas';
import { pageQuery } from '../paging/page';
import { failureSchema } from '../problems/problem';

/** A lease may be of any length, but a date must be one that can be written. */
const LAST_TIME = Number.MAX_SAFE_INTEGER;

const state = z.enum(['fresh', 'stale']);

export const lockSchema = z
  .object({
    repo: z.string(),
    path: z.string(),
    owner: z.string(),
    token: z.string(),
    comment: z.string().optional(),
    state,
    createdAt: z.iso.datetime(),
    leaseEndsAt: z.iso.datetime().optional(),
  })
  .meta({ id: 'Lock' });
export type LockView = z.infer<typeof lockSchema>;

export const locksQuery = pageQuery(z.object({ repository: repositoryIdSchema, path: pathSchema })).extend({
  state: state.optional(),
  owner: lineSchema().optional(),
  repo: z.string().optional(),
});
export type LocksQuery = z.infer<typeof locksQuery>;

export const breakSchema = bodySchema({
  paths: z.array(pathSchema).min(1).max(10_000),
  reason: lineSchema(1000).describe('Kept in the log'),
});
export type BreakRequest = z.infer<typeof breakSchema>;

export const breakResultSchema = z
  .object({
    path: z.string(),
    broken: z.boolean(),
    owner: z.string().optional().describe('Who held the lock that was broken'),
    error: failureSchema.optional(),
  })
  .meta({ id: 'BreakResult' });
export type BreakResult = z.infer<typeof breakResultSchema>;

export function lockViewOf(repo: string, lock: LeasedLock): LockView {
  const { path, owner, token, comment, stale, createdAt, leaseEndsAt } = lock;
  return {
    repo,
    path,
    owner,
    token,
    comment,
    state: stale ? 'stale' : 'fresh',
    createdAt: formatSvnDate(createdAt),
    leaseEndsAt: leaseEndsAt === undefined ? undefined : formatSvnDate(Math.min(leaseEndsAt, LAST_TIME)),
  };
}
