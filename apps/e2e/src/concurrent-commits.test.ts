import { ErrorCode, hasCode } from '@trunkline/domain';
import { expect, it } from 'vitest';
import { inBothModes, User } from './harness';
import { RawClient } from './harness/raw-client';
import { addFile, changeFile } from './harness/raw-edits';

const CLIENTS = 16;

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const ascending = (numbers: number[]) => numbers.toSorted((a, b) => a - b);

/** `'won'`, or the number of the error. */
const outcomeOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => 'won',
    (error: { code: number }) => error.code,
  );

/** Adds one to the counter, and reads it again for as long as someone else is quicker. */
async function increment(client: RawClient) {
  for (;;) {
    const { revision, content } = await client.cat('counter');
    const value = Number(content) + 1;
    try {
      return { value, revision: await client.commit(changeFile('counter', revision, String(value))) };
    } catch (error) {
      if (!hasCode(error, ErrorCode.CommitOutOfDate, ErrorCode.Conflict)) throw error;
    }
  }
}

await inBothModes(
  (trunkline) => {
    it('takes the commits of sixteen clients to different files, and numbers them without a gap', async () => {
      const { name, url } = await trunkline.createRepository();
      const commits = await Promise.all(
        upTo(CLIENTS).map(async (client) => {
          const user = new User('harry');
          const made = [];
          for (const round of upTo(3)) {
            const file = `${client}-${round}.txt`;
            const said = await user.put(`${trunkline.url(name, client)}/${file}`, `This is ${file}`);
            made.push({ file, revision: Number(/^r(\d+) committed/.exec(said)?.[1]) });
          }
          return made;
        }),
      ).then((lists) => lists.flat());

      expect(ascending(commits.map(({ revision }) => revision))).toEqual(upTo(CLIENTS * 3).map((n) => n + 1));
      const sally = new User('sally');
      const log = await sally.svn('log', '--quiet', '--verbose', url);
      await sally.svn('export', url, 'all');
      for (const { file, revision } of commits) {
        expect(log).toMatch(new RegExp(`^r${revision} .*\nChanged paths:\n   A /${file}\n-`, 'm'));
        expect(sally.read(`all/${file}`)).toBe(`This is ${file}`);
      }
    });

    it('loses no increment when sixteen clients share a counter', { timeout: 180_000 }, async () => {
      const { name, url } = await trunkline.createRepository();
      await new User('harry').put(`${url}/counter`, '0');
      const clients = await Promise.all(
        upTo(CLIENTS).map((n) => RawClient.connect(trunkline.url(name, n), 'harry')),
      );

      const increments = await Promise.all(
        clients.map(async (client) => [await increment(client), await increment(client)]),
      );

      expect(increments.flat().sort((a, b) => a.revision - b.revision)).toEqual(
        upTo(CLIENTS * 2).map((n) => ({ revision: n + 2, value: n + 1 })),
      );
      expect(await new User('sally').svn('cat', `${url}/counter`)).toBe(String(CLIENTS * 2));
    });

    it('stops a commit at a lock that was taken while its edit was being sent', async () => {
      const { name } = await trunkline.createRepository();
      const harry = await RawClient.connect(trunkline.url(name, 0), 'harry');
      const sally = await RawClient.connect(trunkline.url(name, 1), 'sally');
      await harry.commit(addFile('logo.png', 'old'));

      await sally.beginCommit(changeFile('logo.png', 1, 'new'));
      await harry.lock('logo.png');

      await expect(sally.endCommit()).rejects.toMatchObject({ code: ErrorCode.LockOwnerMismatch });
      expect(await harry.cat('logo.png')).toEqual({ revision: 1, content: 'old' });
    });

    it('lets exactly one win when a commit races a lock on the same revision of a file', async () => {
      const { name, url } = await trunkline.createRepository();
      const [pairs, rounds] = [CLIENTS / 2, 6];
      const judge = await RawClient.connect(url, 'admin');
      await judge.commit(upTo(pairs * rounds).flatMap((file) => addFile(String(file), 'old')));

      const races = await Promise.all(
        upTo(pairs).map(async (pair) => {
          const harry = await RawClient.connect(trunkline.url(name, pair), 'harry');
          const sally = await RawClient.connect(trunkline.url(name, pair + 1), 'sally');
          const results = [];
          for (const round of upTo(rounds)) {
            const file = String(pair * rounds + round);
            await sally.beginCommit(changeFile(file, 1, 'new'));
            const [commit, lock] = await Promise.all([sally.endCommit(), harry.lock(file, 1)].map(outcomeOf));
            results.push({ file, commit, lock });
          }
          return results;
        }),
      );

      for (const { file, commit, lock } of races.flat()) {
        expect({ commit, lock, content: (await judge.cat(file)).content }).toBeOneOf([
          { commit: 'won', lock: ErrorCode.LockOutOfDate, content: 'new' },
          { commit: ErrorCode.LockOwnerMismatch, lock: 'won', content: 'old' },
        ]);
      }
    });

    it('shows a client its own commit and lock at once, through the other gateway', async () => {
      const { name } = await trunkline.createRepository();
      const first = await RawClient.connect(trunkline.url(name, 0), 'harry');
      const second = await RawClient.connect(trunkline.url(name, 1), 'harry');

      for (const round of upTo(10)) {
        const [writer, reader] = round % 2 === 0 ? [first, second] : [second, first];
        const file = `${round}.txt`;
        const revision = await writer.commit(addFile(file, `Round ${round}`));
        const props = (await reader.call('rev-proplist', revision)).tuple().rest('tuple');
        expect(props.map((prop) => prop.rest('text'))).toContainEqual(['svn:author', 'harry']);
        expect(await reader.cat(file)).toEqual({ revision, content: `Round ${round}` });

        const token = await writer.lock(file);
        const lock = (await reader.call('get-lock', Buffer.from(file))).optional('tuple');
        expect([lock?.text(), lock?.text()]).toEqual([`/${file}`, token]);
      }
    });
  },
  { replicas: 2 },
);
