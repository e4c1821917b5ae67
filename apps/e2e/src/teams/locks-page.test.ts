import { beforeAll, expect, it } from 'vitest';
import { passwordOf, User } from '../harness';
import { eventually } from '../harness/eventually';
import { query } from '../harness/storage';
import { addRepository, basic, follow, send, useCompany } from './company.fixture';

const trunkline = useCompany();
const [harry, ada] = [new User('harry'), new User('ada')];
const get = async (path: string, user = 'ada') => (await trunkline.api('GET', path, undefined, user)).body;

/** The paths on every page of a list. */
async function pathsOf(search: string, user?: string) {
  const paths: string[] = [];
  for (let cursor = ''; ;) {
    const { items, next } = await get(`/locks?${search}${cursor}`, user);
    paths.push(...items.map(({ path }: { path: string }) => path));
    if (!next) return paths;
    cursor = `&cursor=${next}`;
  }
}

async function addLocked(user: User, url: string) {
  await user.put(url, 'text');
  await user.svn('lock', url);
}

let art: Awaited<ReturnType<typeof addRepository>>;
let ops: typeof art;

beforeAll(async () => {
  [art, ops] = [
    await addRepository(trunkline, 'art/files'),
    await addRepository(trunkline, 'ops/files', 'ops'),
  ];
  await trunkline.admin('PUT', `${ops.route}/grants/user/harry`, { role: 'writer' });
  await addLocked(harry, `${art.url}/b.psd`);
  await addLocked(ada, `${art.url}/c.txt`);
  await addLocked(harry, `${art.url}/a.psd`);
  await addLocked(harry, `${ops.url}/d.txt`);
  await trunkline.api('POST', `${art.route}/locks/wait`, { path: '/a.psd' }, 'ada');
});

it.each([
  ['sort=path', 'abc'],
  ['sort=path&order=desc', 'cba'],
  ['sort=age', 'acb'],
  ['sort=age&order=desc', 'bca'],
  ['sort=owner', 'cab'],
  ['sort=owner&order=desc&path=*.psd', 'ba'],
])('pages through locks with %s', async (search, order) => {
  expect((await pathsOf(`${search}&limit=1`)).map((path) => path[1]).join('')).toBe(order);
});

it('counts the locks that pass the filters, and none that are hidden', async () => {
  expect((await get('/locks?limit=1')).totals).toEqual({ all: 3, stale: 0, awaited: 1 });
  expect((await get('/locks?path=*.txt', 'admin')).totals.all).toBe(2);
  expect((await get('/locks?waiter=otto')).totals.all).toBe(0);
  await trunkline.admin('PUT', `${art.route}/authz`, '[/]\n@art = rw\n[/a.psd]\nrita =\n');
  expect((await get('/locks', 'rita')).totals).toEqual({ all: 2, stale: 0, awaited: 0 });
});

it('says when locks change, in the repositories that the caller can read', async () => {
  const stream = follow(await send(trunkline, basic('ada', passwordOf('ada')), 'GET', '/locks/stream'));
  await eventually(() => stream.text).toContain('event: ready');
  await addLocked(harry, `${ops.url}/e.txt`);
  await addLocked(harry, `${art.url}/f.txt`);
  await eventually(() => stream.text).toContain('event: locks-changed\ndata: {"repos":["art/files"]}');
  expect(stream.text).not.toContain('ops');
});

it("releases all of one user's locks, where the caller administers", async () => {
  const release = (user: string) =>
    trunkline.api('POST', '/locks/release', { owner: 'harry', reason: 'Has left' }, user);
  expect((await release('rita')).status).toBe(403);
  expect((await release('ada')).body).toEqual({ released: 3, failed: 0 });
  expect(await pathsOf('', 'admin')).toEqual(['/c.txt', '/d.txt', '/e.txt']);
  expect((await get('/audit?action=lock.break')).items).toHaveLength(3);
});

it('sorts and counts 50,000 locks', async () => {
  await query(
    trunkline,
    `INSERT INTO locks (repository, path_key, path_start, path, token, owner, stale, awaited, created_at, body)
     SELECT id, gen_random_uuid(), path, path, path, owner, true, false, n,
       json_build_object('path', path, 'token', path, 'owner', owner, 'stale', true, 'createdAt', n)
     FROM repositories, generate_series(1, 50000) n, LATERAL (SELECT '/many/' || n AS path, 'user' || n % 50 AS owner) lock
     WHERE name = 'art/files'`,
  );
  const { items, totals } = await get('/locks?sort=age&order=desc&limit=2');
  expect([items[0].path, items[1].path, totals]).toEqual([
    '/many/1',
    '/many/2',
    { all: 50_001, stale: 50_000, awaited: 0 },
  ]);
  expect(await pathsOf('sort=age&path=?9999&limit=3')).toEqual([4, 3, 2, 1].map((n) => `/many/${n}9999`));
});
