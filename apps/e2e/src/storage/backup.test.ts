import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { beforeAll, expect, it } from 'vitest';
import { User, useTrunkline } from '../harness';
import { noise } from '../harness/noise';
import { packFiles, query } from '../harness/storage';
import {
  administration,
  expectRestored,
  furnish,
  HOOK,
  result,
  whileCommitting,
} from './busy-server.fixture';

const trunkline = useTrunkline();
beforeAll(() => furnish(trunkline));

/** The tables that have a row of this repository. */
async function tablesWith(id: number) {
  const tables = await query(
    trunkline,
    "SELECT table_name AS name FROM information_schema.columns WHERE table_schema = 'public' AND column_name = 'repository'",
  );
  const probes = tables.map(({ name }) => `SELECT '${name}' AS name FROM ${name} WHERE repository = ${id}`);
  return (await query(trunkline, probes.join(' UNION '))).map(({ name }) => name);
}

it('purges a repository from the trash with all that it stored, and no other', async () => {
  const harry = new User('harry');
  const packs = packFiles(trunkline);
  const [{ name, route, url }, other] = [
    await trunkline.createRepository(),
    await trunkline.createRepository(),
  ];
  await harry.put(`${url}/large`, noise('purged')(400_000));
  await harry.svn('lock', `${url}/large`);
  await harry.svn('log', url);
  for (const each of [route, other.route]) await trunkline.admin('DELETE', each);
  const [{ id }, { id: otherId }] = (await trunkline.admin('GET', '/trash')).items;
  expect(await tablesWith(id)).toEqual(
    expect.arrayContaining(['events', 'blobs', 'history_changes', 'leases']),
  );

  const unconfirmed = await trunkline.command(['repo', 'purge', name]);
  expect(unconfirmed).toMatchObject({ status: 1, stderr: expect.stringContaining('Add --yes') });
  expect((await trunkline.api('DELETE', `/trash/${id}`, undefined, 'harry')).status).toBe(403);
  expect((await trunkline.api('DELETE', '/trash/1')).status).toBe(404);

  expect((await trunkline.command(['repo', 'purge', name, '--yes'])).stdout).toBe(
    `Removed '${name}' for good.\nRemoved 1 unused pack, 390.63 KiB.\n`,
  );
  expect((await trunkline.api('POST', `/trash/${id}/restore`, {})).status).toBe(404);
  expect(await tablesWith(otherId)).toContain('events');
  expect((await trunkline.admin('DELETE', '/trash')).purged).toMatchObject([{ name: other.name }]);
  expect([await tablesWith(id), await tablesWith(otherId), packFiles(trunkline)]).toEqual([[], [], packs]);
  expect((await trunkline.admin('GET', '/audit?action=repo.purge')).items).toMatchObject([
    { actor: 'admin', repo: other.name },
    { actor: 'admin', repo: name },
  ]);
  expect((await trunkline.command(['collect', '--dry-run', '--idle-minutes', '0'])).stdout).toBe(
    'No pack is unused.\n',
  );
});

it('backs up while commits run, and restores a server that the stock client cannot tell apart', async () => {
  const server = trunkline.embedded!;
  const backup = join(scratchFolder('backup'), 'backup');
  const before = await administration(trunkline);
  const acknowledged = await whileCommitting(trunkline, () =>
    result(trunkline, ['backup', backup, '--data', server.data]),
  );

  const refused = await trunkline.command(['restore', backup, '--data', server.data]);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('is not empty') });

  await server.stop();
  server.data = join(scratchFolder('restored'), 'data');
  await result(trunkline, ['restore', backup, '--data', server.data]);
  await server.start();
  expect(await administration(trunkline)).toEqual(before);
  await expectRestored(trunkline, acknowledged);
  const hook = join(server.data, 'hooks', HOOK.path);
  expect([readFileSync(hook, 'utf8'), statSync(hook).mode & 0o777]).toEqual([HOOK.text, 0o755]);
});
