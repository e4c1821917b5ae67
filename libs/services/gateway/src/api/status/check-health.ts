import { setTimeout as sleep } from 'node:timers/promises';
import type { BackServices } from '@trunkline/contracts';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { z } from 'zod';
import { problemOf } from '../problems/problem';

const PATIENCE_MS = 5000;

export const healthSchema = z
  .object({
    services: z.array(
      z.object({
        name: z.string(),
        state: z.enum(['up', 'down']),
        milliseconds: z.int(),
        error: z.string().optional(),
      }),
    ),
    projections: z
      .array(
        z.object({
          name: z.string(),
          events: z.int().describe('How many events it has yet to take'),
          repositories: z.int().describe('In how many repositories it is behind'),
          seconds: z.number().describe('The age of the oldest of those events'),
        }),
      )
      .describe('Empty while the commits service, which keeps the log, is down'),
  })
  .meta({ id: 'Health' });
export type HealthView = z.infer<typeof healthSchema>;

export async function checkHealth(
  { commits, locks, trees, history }: BackServices,
  isReady: () => boolean | Promise<boolean>,
): Promise<HealthView> {
  let projections: HealthView['projections'] = [];
  const services = await Promise.all([
    probe('gateway', async () => {
      if (!(await isReady()))
        throw new SvnError(
          ErrorCode.Unavailable,
          'It is stopping, or a listener or the database does not work',
        );
    }),
    probe('commits', async () => (projections = await commits.lag({}))),
    probe('locks', () => locks.ping({})),
    probe('trees', () => trees.ping({})),
    probe('history', () => history.ping({})),
  ]);
  return { services, projections };
}

async function probe(name: string, call: () => Promise<unknown>): Promise<HealthView['services'][number]> {
  const start = performance.now();
  const error = await Promise.race([
    call().then(
      () => undefined,
      (cause: unknown) => problemOf(cause).detail,
    ),
    sleep(PATIENCE_MS, `No answer within ${PATIENCE_MS / 1000} seconds`, { ref: false }),
  ]);
  return { name, state: error ? 'down' : 'up', milliseconds: Math.round(performance.now() - start), error };
}
