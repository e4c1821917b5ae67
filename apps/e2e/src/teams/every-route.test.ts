import { beforeAll, expect, it } from 'vitest';
import { passwordOf, User } from '../harness';
import { addRepository, basic, useCompany } from './company.fixture';

interface Route {
  readonly method: string;
  readonly path: string;
  readonly permission?: string;
  readonly query: { name: string; required?: boolean }[];
}

const [OUTSIDER, READER, RIVAL] = ['sally', 'rita', 'otto'];
/** Whom each permission lets in, where the route names team art, its repository, or its writer. */
const LET_IN: Record<string, string[]> = {
  anyone: [OUTSIDER, READER, RIVAL],
  user: [OUTSIDER, READER, RIVAL],
  self: [],
  'self-with-password': [],
  reader: [READER],
  writer: [],
  'repo-admin': [],
  'repo-admin-reading-all': [],
  member: [READER],
  'team-admin': [],
  'some-team-admin': [RIVAL],
  admin: [],
};
/** It is in every name, message and text of team art. */
const SECRET = 'hushhush';
const [HIDDEN, MISSING] = ['art/hidden', 'art/missing'];

const trunkline = useCompany();
let routes: Route[];
let names: Record<string, string>;

const labelOf = ({ method, path }: Route) => `${method} ${path}`;

beforeAll(async () => {
  const { url, route } = await addRepository(trunkline, HIDDEN);
  const harry = new User('harry');
  await harry.put(`${url}/${SECRET}.txt`, SECRET, SECRET);
  await harry.svn('lock', '-m', SECRET, `${url}/${SECRET}.txt`);
  await trunkline.admin('POST', `${route}/locks/wait`, { path: `/${SECRET}.txt` });
  await trunkline.admin('DELETE', (await addRepository(trunkline, `art/${SECRET}`)).route);
  await addRepository(trunkline, 'ops/own', 'ops');
  const token = await trunkline.admin('POST', '/users/harry/tokens', { label: SECRET, scope: 'read' });
  const [trashed] = (await trunkline.admin('GET', '/trash')).items;
  names = {
    team: 'art',
    user: 'harry',
    kind: 'user',
    grantee: 'sally',
    token: token.id,
    trashed: trashed.id,
  };

  const { paths } = await trunkline.admin('GET', '/openapi.json');
  routes = Object.entries<Record<string, Record<string, never>>>(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path,
      permission: operation['x-permission'],
      query: ((operation.parameters ?? []) as { name: string; in: string }[]).filter(
        (field) => field.in === 'query',
      ),
    })),
  );
});

/** Aims the route at a repository, and at team art's other things. */
async function call(route: Route, user: string | undefined, repository: string, inQuery = false) {
  const id = route.path.includes('/trash/') ? names.trashed : names.token;
  const values: Record<string, string | undefined> = { ...names, id, name: repository };
  const path = route.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(values[name] ?? '1'));
  const samples: Record<string, string> = { q: 'what changed today', path: '/' };
  const query = new URLSearchParams(
    route.query.filter(({ required }) => required).map(({ name }) => [name, samples[name] ?? '1']),
  );
  if (inQuery) query.set('repo', repository);
  const response = await fetch(`${trunkline.httpUrl}${path}?${query.toString()}`, {
    method: route.method,
    headers: { 'content-type': 'application/json', ...(user && basic(user, passwordOf(user))) },
    body: route.method === 'GET' ? undefined : '{}',
  });
  const isEndless = response.headers.get('content-type') === 'text/event-stream';
  const text = isEndless ? await response.body!.cancel().then(() => '') : await response.text();
  return { route: labelOf(route), status: response.status, text };
}

function everything() {
  const lists = [
    '/repos',
    '/trash',
    '/users',
    '/teams',
    '/teams/art/members',
    '/users/harry/tokens',
    '/locks',
    '/audit',
  ];
  return Promise.all(lists.map((path) => trunkline.admin('GET', path)));
}

it('finds a known permission on every route', () => {
  expect(routes.length).toBeGreaterThan(50);
  expect(routes.filter(({ permission = '' }) => !(permission in LET_IN)).map(labelOf)).toEqual([]);
});

it('asks for credentials on every route of the API but the one that signs in', async () => {
  for (const route of routes.filter(({ path }) => path.startsWith('/api/'))) {
    if (labelOf(route) === 'POST /api/v1/session') continue;
    expect.soft(await call(route, undefined, HIDDEN)).toMatchObject({ route: labelOf(route), status: 401 });
  }
});

it.each([
  ['an outsider', OUTSIDER],
  ['a reader', READER],
  ["another team's administrator", RIVAL],
])('holds %s to each permission, and lets them change nothing', async (_who, user) => {
  const before = await everything();
  for (const route of routes) {
    const { status, text } = await call(route, user, HIDDEN);
    const label = `${labelOf(route)} answered ${status}: ${text.slice(0, 200)}`;
    // Whatever a route declares, only a reader gets at what it names, and only to read.
    const mayBeAimed = !route.path.includes('{') || (user === READER && route.method === 'GET');
    if (!mayBeAimed || !LET_IN[route.permission ?? '']?.includes(user))
      expect.soft([403, 404], label).toContain(status);
    else expect.soft(status < 500 && status !== 401 && status !== 403, label).toBe(true);
    if (user !== READER) expect.soft(text, label).not.toMatch(new RegExp(`${SECRET}|"${HIDDEN}"`));
  }
  expect(await everything()).toEqual(before);
});

it.each([
  ['an outsider', OUTSIDER],
  ["another team's administrator", RIVAL],
])('answers %s alike for a hidden repository and a missing one', async (_who, user) => {
  for (const route of routes) {
    const inQuery = route.query.some(({ name }) => name === 'repo');
    if (!inQuery && !route.path.includes('{name}')) continue;
    const hidden = await call(route, user, HIDDEN, inQuery);
    const text = hidden.text.replaceAll(HIDDEN, MISSING);
    expect.soft({ ...hidden, text }).toEqual(await call(route, user, MISSING, inQuery));
  }
});
