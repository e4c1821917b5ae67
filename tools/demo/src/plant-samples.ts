import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { LOCKS, PEOPLE, TEAMS } from './sample-company';
import { dumpOf } from './sample-history';
import { sampleRepositories } from './sample-repositories';

type Call = (method: string, route: string, body?: object, user?: string) => Promise<{ items?: unknown[] }>;

const DAY_SECONDS = 86_400;

/** Fills a new server through its API. `passwordOf` gives the password of `admin`, and chooses the others. */
export async function plantSamples(url: string, passwordOf: (user: string) => string): Promise<void> {
  const call = callerOf(url, passwordOf);
  for (const name of PEOPLE) await call('POST', '/users', { name, password: passwordOf(name) });
  for (const [name, members] of Object.entries(TEAMS)) {
    await call('POST', '/teams', { name });
    for (const [user, role] of Object.entries(members))
      await call('PUT', `/teams/${name}/members/${user}`, { role });
  }
  await call('PATCH', '/teams/games', { quotaBytes: 1_000_000 });
  for (const { name, team, commits } of sampleRepositories()) {
    await call('POST', '/repos', { name, team });
    await call('POST', `${routeOf(name)}/load`, dumpOf(commits, Date.now()));
  }
  // The stale ones come first, as shortening a repository's leases makes all of its locks lapse.
  for (const lock of LOCKS.toSorted((a, b) => Number(b.stale ?? false) - Number(a.stale ?? false)))
    await plantLock(call, lock);
}

async function plantLock(call: Call, lock: (typeof LOCKS)[number]): Promise<void> {
  const { repo, path, owner, comment, daysAgo, stale, waiters = [], brokenBecause: reason } = lock;
  const route = routeOf(repo);
  const createdAt = new Date(Date.now() - daysAgo * DAY_SECONDS * 1000).toISOString();
  await call('POST', `${route}/locks/adopt`, {
    locks: [{ path, owner, comment, createdAt, token: `opaquelocktoken:${randomUUID()}` }],
  });
  if (stale) await letLeasesLapse(call, repo);
  for (const waiter of waiters) await call('POST', `${route}/locks/wait`, { path }, waiter);
  if (reason) await call('POST', `${route}/locks/break`, { paths: [path], reason });
}

async function letLeasesLapse(call: Call, repo: string): Promise<void> {
  await call('PATCH', routeOf(repo), { leaseSeconds: 0.1 });
  for (let tries = 0; (await call('GET', `/locks?state=fresh&repo=${repo}`)).items?.length; tries++) {
    if (tries === 600) throw new Error(`The leases in ${repo} did not lapse`);
    await sleep(100);
  }
  await call('PATCH', routeOf(repo), { leaseSeconds: 7 * DAY_SECONDS });
}

function routeOf(repo: string): string {
  return `/repos/${encodeURIComponent(repo)}`;
}

function callerOf(url: string, passwordOf: (user: string) => string): Call {
  return async (method, route, body, user = 'admin') => {
    const response = await fetch(`${url}/api/v1${route}`, {
      method,
      body: Buffer.isBuffer(body) ? body : JSON.stringify(body),
      headers: {
        authorization: `Basic ${Buffer.from(`${user}:${passwordOf(user)}`).toString('base64')}`,
        'content-type': Buffer.isBuffer(body) ? 'application/octet-stream' : 'application/json',
      },
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${route} answered ${response.status}: ${text}`);
    return JSON.parse(text || '{}') as { items?: unknown[] };
  };
}
