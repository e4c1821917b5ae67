import { Client } from 'pg';
import { describe, expect, it } from 'vitest';
import { freshDatabaseUrl } from './shared-servers';

async function query(url: string, text: string) {
  const client = new Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

describe('freshDatabaseUrl', () => {
  it('gives migrated databases that share no rows', async () => {
    const [one, other] = await Promise.all([freshDatabaseUrl(), freshDatabaseUrl()]);
    await query(one, "INSERT INTO leases (repository, token, expires_at) VALUES (1, 'a', 1)");
    expect(await query(one, 'SELECT token FROM leases')).toEqual([{ token: 'a' }]);
    expect(await query(other, 'SELECT token FROM leases')).toEqual([]);
  });
});
