import { describe, expect, it } from 'vitest';
import { User, useTrunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { query } from '../harness/storage';

const trunkline = useTrunkline();
const [admin, harry, sally] = [new User('admin'), new User('harry'), new User('sally')];

async function given(settings?: object, message?: string) {
  const repository = await trunkline.createRepository(settings);
  await harry.put(`${repository.url}/file`, 'text', message);
  return { ...repository, file: `${repository.url}/file` };
}

describe('revpropChanges', () => {
  const CHANGES = [
    ['propset', 'svn:log', 'Reworded'],
    ['propset', 'svn:author', 'sally'],
    ['propset', 'reviewed', 'yes'],
    ['propdel', 'svn:log'],
  ];

  it.each([
    [undefined, ['E165006', 'E165006', 'E165006', 'E165006'], ['svn:author', 'svn:date', 'svn:log']],
    ['log', [undefined, 'E165001', 'E165001', 'E165001'], ['svn:author', 'svn:date', 'svn:log']],
    ['all', [undefined, undefined, undefined, undefined], ['reviewed', 'svn:author', 'svn:date']],
  ])('set to %s, binds administrators too', async (revpropChanges, expected, left) => {
    const { url } = await given({ revpropChanges });
    const codes = [];
    for (const change of CHANGES)
      codes.push((await admin.trySvn(...change, '--revprop', '-r1', url)).codes[0]);
    expect(codes).toEqual(expected);
    const names = await harry.svn('proplist', '-q', '--revprop', '-r1', url);
    expect(names.match(/(?<=^ +)\S+$/gm)?.sort()).toEqual(left);
  });

  it('keeps every earlier value in the event log, with who changed it', async () => {
    const { url, route } = await given({ revpropChanges: 'log' }, 'Wording one');
    await sally.svn('propset', '--revprop', '-r1', 'svn:log', 'Wording two', url);
    await harry.svn('propset', '--revprop', '-r1', 'svn:log', 'Wording three', url);
    await trunkline.admin('POST', `${route}/rebuild`);
    expect(await sally.svn('propget', '--revprop', '-r1', 'svn:log', url)).toBe('Wording three\n');

    const sql = `SELECT type, body::text FROM events WHERE body::text LIKE '%Wording%' ORDER BY position`;
    const events = (await query(trunkline, sql)).map(({ type, body }) => ({ type, ...JSON.parse(body) }));
    expect(events).toMatchObject([
      { type: 'revision-committed', props: expect.arrayContaining([['svn:log', 'Wording one']]) },
      { type: 'revision-prop-changed', value: 'Wording two', actor: 'sally' },
      { type: 'revision-prop-changed', value: 'Wording three', actor: 'harry' },
    ]);
  });
});

describe.each([
  { action: 'breaking', command: 'unlock', ownerAfter: () => undefined },
  { action: 'stealing', command: 'lock', ownerAfter: (user: User) => user.name },
])('lockBreaking, for $action a lock', ({ command, ownerAfter }) => {
  async function lockedByHarry(settings?: object) {
    const { file, name } = await given(settings);
    await harry.svn('lock', file);
    const lock = async () => (await trunkline.admin('GET', `/locks?repo=${name}`)).items[0];
    const staleLocks = async () => (await trunkline.admin('GET', `/locks?repo=${name}&state=stale`)).items;
    const goStale = () => eventually(staleLocks).toHaveLength(1);
    const expectRefused = async (user: User) => {
      expect((await user.trySvn(command, '--force', file)).stderr).toMatch(/160039: Only an administrator/);
      expect((await lock()).owner).toBe('harry');
    };
    const expectAllowed = async (user: User) => {
      await user.svn(command, '--force', file);
      expect((await lock())?.owner).toBe(ownerAfter(user));
    };
    return { goStale, expectRefused, expectAllowed };
  }

  it('leaves it to administrators by default, even once the lock is stale', async () => {
    const lock = await lockedByHarry({ leaseSeconds: 0.1 });
    await lock.goStale();
    await lock.expectRefused(sally);
    await lock.expectAllowed(admin);
  });

  it('always lets the owner', async () => {
    await (await lockedByHarry()).expectAllowed(harry);
  });

  it('set to stale, lets a writer only once the lock is stale', async () => {
    await (await lockedByHarry({ lockBreaking: 'stale' })).expectRefused(sally);
    const lock = await lockedByHarry({ lockBreaking: 'stale', leaseSeconds: 0.1 });
    await lock.goStale();
    await lock.expectAllowed(sally);
  });

  it('set to anyone, lets every writer', async () => {
    await (await lockedByHarry({ lockBreaking: 'anyone' })).expectAllowed(sally);
  });
});
