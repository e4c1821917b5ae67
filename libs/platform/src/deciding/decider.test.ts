import { BEFORE_FIRST_EVENT, type RepositoryEvent } from '@trunkline/domain';
import { freshDatabaseUrl } from '@trunkline/test-services';
import { afterAll, expect, it } from 'vitest';
import { Database } from '../database';
import { collect } from '../streams';
import { Decider } from './decider';
import { EventLog } from './event-log';

const database = await Database.open(await freshDatabaseUrl());
afterAll(() => database.close());
const log = new EventLog(database);

const revision = (number: number, message = ''): RepositoryEvent => ({
  type: 'revision-committed',
  revision: number,
  props: new Map([['svn:log', Buffer.from(message)]]),
  changes: [],
});
const start = (repository: number) =>
  log.append(repository, BEFORE_FIRST_EVENT, [{ type: 'uuid-assigned', uuid: 'u' }, revision(0)]);

it('gives the decisions of several replicas one order with no gap', async () => {
  await start(1);
  const replicas = [new Decider(log), new Decider(log), new Decider(log)];
  const decisions = Array.from({ length: 30 }, (_, i) =>
    replicas[i % 3]!.decide(1, async (head) => ({
      events: [revision(head.revision + 1, `${i}`), revision(head.revision + 2, `${i}`)],
    })),
  );
  await Promise.all(decisions);

  expect(await log.head(1)).toEqual({ position: 62, revision: 60, uuid: 'u' });
  const messages = (await collect(log.revisionRange(1, 1, 60))).map(({ props }) =>
    String(props.get('svn:log')),
  );
  expect(new Set(messages).size).toBe(30);
  expect(messages.filter((_, i) => i % 2 === 0)).toEqual(messages.filter((_, i) => i % 2 === 1));
});

it('appends nothing of a batch that clashes, or whose companion write fails', async () => {
  const mark = (await start(2))!;
  await expect(
    log.append(2, mark, [revision(1)], () => Promise.reject(new Error('No room'))),
  ).rejects.toThrow('No room');
  expect(await log.append(2, mark, [revision(1)])).toEqual({ position: 3, revision: 1 });
  expect(await log.append(2, mark, [revision(1), revision(2)])).toBeUndefined();
  expect(await log.head(2)).toMatchObject({ position: 3, revision: 1 });
});

it('reads large events a few at a time, and loses none', async () => {
  const mark = (await start(3))!;
  await log.append(
    3,
    mark,
    [1, 2, 3].map((number) => revision(number, 'x'.repeat(3_000_000))),
  );
  expect((await log.page(3, 2, 5)).map(({ position }) => position)).toEqual([3, 4]);
  expect((await collect(log.revisions(3, [3, 1, 2, 0]))).map((event) => event.revision)).toEqual([
    3, 1, 2, 0,
  ]);
});
