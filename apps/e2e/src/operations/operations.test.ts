import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { ErrorCode } from '@trunkline/domain';
import { text as wireText } from '@trunkline/formats';
import { describe, expect, it, onTestFinished } from 'vitest';
import { basic, begin, davRepository, http } from '../dav/raw-http';
import { passwordOf, useTrunkline, User, type EmbeddedProcess } from '../harness';
import { eventually } from '../harness/eventually';
import { noise } from '../harness/noise';
import { RawClient } from '../harness/raw-client';
import { addFile } from '../harness/raw-edits';
import { packFiles } from '../harness/storage';
import { holdCommits, logLines, METRICS_TOKEN, scrape, statusAt } from './observing';

const SCHEMES = ['svn', 'http', 'https', 'svn+ssh'] as const;
const trunkline = useTrunkline('embedded', {
  schemes: SCHEMES,
  environment: {
    TRUNKLINE_LOG_LEVEL: 'trace',
    TRUNKLINE_METRICS_TOKEN: METRICS_TOKEN,
    TRUNKLINE_SHUTDOWN_SECONDS: '120',
    TRUNKLINE_LIMIT_ADDRESS_CONNECTIONS: '40',
    TRUNKLINE_LIMIT_USER_CONNECTIONS: '6',
    TRUNKLINE_LIMIT_USER_TURNS: '2',
    TRUNKLINE_LIMIT_USER_MEMORY_MIB: '2',
    TRUNKLINE_LIMIT_BODY_SECONDS: '3',
  },
});
const server = () => trunkline.embedded as EmbeddedProcess;
const metrics = () => scrape(trunkline.httpUrl);
const [harry, sally] = [new User('harry'), new User('sally')];

async function connected(url: string, name?: string) {
  const client = await RawClient.connect(url, name);
  onTestFinished(() => client.drop());
  return client;
}

describe('metrics', () => {
  it('are only for the bearer of the token, once there is one', async () => {
    expect(await statusAt(`${trunkline.httpUrl}/metrics`)).toBe(401);
  });

  it('give latencies, lag and stale locks, and nothing that a client has named', async () => {
    const { name, route, url } = await trunkline.createRepository({ leaseSeconds: 0.1 }, 'hush-hush');
    const client = await connected(url, 'harry');
    await client.commit(addFile('hush.txt', 'text'));
    await expect(client.commit(addFile('hush.txt', 'again'))).rejects.toThrow('already exists');
    await client.lock('hush.txt');
    await expect(client.call('hush')).rejects.toThrow('Unknown command');
    await http('GET', `${trunkline.httpUrl}/svn/${name}/hush.txt`);
    await http('PURGE', `${trunkline.httpUrl}/svn/${name}`);
    await trunkline.api('GET', route);
    await trunkline.api('GET', '/hush');

    const served = (protocol: string, operation: string, outcome: string) => ({
      [`trunkline_request_duration_seconds_count{protocol="${protocol}",operation="${operation}",outcome="${outcome}"}`]: 1,
    });
    await eventually(metrics).toMatchObject({
      ...served('svn', 'commit', 'ok'),
      ...served('svn', 'commit', 'refused'),
      ...served('svn', 'other', 'refused'),
      ...served('dav', 'GET', 'ok'),
      ...served('dav', 'other', 'refused'),
      ...served('api', 'GET /api/v1/repos/:name', 'ok'),
      'trunkline_connections{listener="svn"}': 1,
      'trunkline_locks{state="stale"}': 1,
      'trunkline_locks{state="fresh"}': 0,
      'trunkline_projection_lag_events{projection="history"}': 0,
      'trunkline_projection_stalls{projection="history"}': 0,
      'trunkline_projection_lag_seconds{projection="history"}': 0,
    });
    expect(Object.keys(await metrics()).join()).not.toMatch(/hush|harry|PURGE/);
  });
});

describe('limits', () => {
  it('refuse a user who has too many connections on every protocol, and nobody else', async () => {
    const { name, route, url } = await trunkline.createRepository();
    const greedy = await trunkline.addUser('greedy');
    const clients = await Promise.all(Array.from({ length: 6 }, () => connected(url, 'greedy')));
    await Promise.all(clients.map((client) => client.youngest()));

    const refusal = "'greedy' has reached the limit of 6 connections";
    for (const scheme of ['svn', 'svn+ssh'] as const)
      expect((await greedy.trySvn('ls', trunkline.url(name, 0, scheme))).stderr).toContain(refusal);
    const overDav = await http('GET', `${trunkline.httpUrl}/svn/${name}/`, { user: 'greedy' });
    expect(overDav).toMatchObject({ status: 503, text: expect.stringContaining('limit of 6') });
    const overApi = () => trunkline.api('GET', route, undefined, 'greedy');
    expect(await overApi()).toMatchObject({ status: 503, body: { detail: refusal } });
    expect(await sally.put(`${url}/a`, 'text')).toContain('r1 committed');
    expect((await metrics())['trunkline_limit_refusals_total{limit="user_connections"}']).toBeGreaterThan(3);

    clients[0]?.drop();
    await eventually(overApi).toMatchObject({ status: 200 });
  });

  it("let a user's work go on while more of their clients stall than they have turns", async () => {
    const { url } = await trunkline.createRepository();
    const stalled = await Promise.all([1, 2, 3].map(() => connected(url, 'harry')));
    await Promise.all(stalled.map((client, at) => client.beginCommit(addFile(`${at}`, 'text'))));
    expect(await (await connected(url, 'harry')).commit(addFile('prompt', 'text'))).toBe(1);
    expect((await Promise.all(stalled.map((client) => client.endCommit()))).sort()).toEqual([2, 3, 4]);
  });

  it("refuse a large request while a user's others fill their memory, and nobody else", async () => {
    const { name, url } = await trunkline.createRepository();
    const value = 'x'.repeat(900_000);
    const setProperty = (key: string) => [
      'change-dir-prop',
      [wireText('root'), wireText(key), [wireText(value)]],
    ];
    const xml = `<propfind xmlns="DAV:"><allprop/><!-- ${value} --></propfind>`;
    const overDav = (user: string) =>
      http('PROPFIND', `${trunkline.httpUrl}/svn/${name}`, { user, headers: { depth: '0' }, body: xml });
    const refusal = /'harry' has reached the limit of .* for requests under way/;

    const hoarder = await connected(url, 'harry');
    // The answer to the first command shows that the start of the second has been read.
    hoarder.sendBytes('( get-latest-rev ( ) ) ( stat ( 2000000:');
    await hoarder.readMechanisms();
    await hoarder.reply();
    expect(await overDav('harry')).toMatchObject({ status: 503 });
    expect(await overDav('sally')).toMatchObject({ status: 207 });
    const second = await connected(url, 'harry');
    expect(await second.commit(addFile('small', 'text'))).toBe(1);
    second.sendBytes('( stat ( 900000:');
    await expect(second.reply()).rejects.toThrow(refusal);

    hoarder.drop();
    await eventually(() => overDav('harry')).toMatchObject({ status: 207 });
    const third = await connected(url, 'harry');
    for (const key of ['a', 'b', 'c']) await third.commit([setProperty(key)]);
    await expect(third.commit(['d', 'e', 'f'].map(setProperty))).rejects.toThrow(refusal);
  });

  it('turn away an address with too many connections, until some have ended', async () => {
    const { name, url } = await trunkline.createRepository();
    const opened = await Promise.allSettled(Array.from({ length: 41 }, () => RawClient.open(url)));
    expect(opened).toContainEqual({
      status: 'rejected',
      reason: expect.objectContaining({ message: 'The server takes no more connections now' }),
    });
    for (const outcome of opened) if (outcome.status === 'fulfilled') outcome.value.drop();
    await eventually(() => http('GET', `${trunkline.httpUrl}/svn/${name}/`)).toMatchObject({ status: 200 });
  });

  it('end a request whose body stalls', async () => {
    const stall = async (head: string) => {
      const socket = connect(server().httpPort, '127.0.0.1');
      socket.write(`${head}\r\nHost: x\r\nContent-Length: 100\r\n\r\n{"name":`);
      const [answer] = await Promise.all([text(socket), once(socket, 'close')]);
      return answer;
    };
    const { route } = await trunkline.createRepository();
    const [json, rules, stranger] = await Promise.all([
      stall('POST /api/v1/session HTTP/1.1\r\nContent-Type: application/json'),
      stall(`PUT /api/v1${route}/authz HTTP/1.1\r\nAuthorization: ${basic('admin')}`),
      stall('POST /nowhere HTTP/1.1'),
    ]);
    for (const answer of [json, rules]) expect(answer).toMatch(/^HTTP\/1.1 408 .*within 3 seconds/s);
    expect(stranger).toMatch(/^HTTP\/1.1 40[48] /);
    expect((await trunkline.admin('GET', route)).hasAuthz).toBe(false);
  });

  it('refuse a WebDAV upload that is far over the quota, and keep none of it', async () => {
    const { route, url } = await davRepository(trunkline);
    await trunkline.admin('POST', '/teams', { name: 'thrifty', quotaBytes: 2 ** 20 });
    await trunkline.admin('PATCH', route, { team: 'thrifty' });
    const { root, merge } = await begin(url, 'admin');
    const refused = await http('PUT', `${root}/big`, { user: 'admin', body: noise('big')(6e6) });
    expect(refused).toMatchObject({ status: 507, code: ErrorCode.QuotaExceeded });
    expect(packFiles(trunkline)).toEqual([]);
    expect(await merge()).toMatchObject({ code: ErrorCode.NoSuchTransaction });
  });
});

it('ends what was opened with a password when that is reset', async () => {
  const { url } = await trunkline.createRepository();
  await trunkline.addUser('robbed');
  const [reading, writing, other] = await Promise.all([
    connected(url, 'robbed'),
    connected(url, 'robbed'),
    connected(url, 'sally'),
  ]);
  await writing.beginCommit(addFile('a', 'text'));
  await trunkline.admin('PUT', '/users/robbed/password', { password: 'a-new-password' });

  await expect(reading.youngest()).rejects.toThrow("The access of 'robbed' has ended");
  await expect(writing.endCommit()).rejects.toMatchObject({ code: ErrorCode.NotAuthorized });
  expect(await other.youngest()).toBe(0);
});

it('logs no secret and no error, at the most talkative level', async () => {
  const { name } = await trunkline.createRepository();
  await harry.svn('ls', trunkline.url(name, 0, 'https'));
  const wrong = `Basic ${btoa('harry:mistyped-password')}`;
  const { headers } = await http('GET', `${trunkline.httpUrl}/api/v1/session`, {
    headers: { authorization: wrong, 'x-request-id': 'not "harmless"' },
  });
  await eventually(() => logLines(server().output)).toContainEqual(
    expect.objectContaining({ requestId: headers['x-request-id'], protocol: 'api', outcome: 'refused' }),
  );
  expect(headers['x-request-id']).toMatch(/^[\da-f-]{36}$/);
  const secrets = [passwordOf('harry'), passwordOf('admin'), 'a-new-password', 'mistyped', METRICS_TOKEN];
  for (const secret of [...secrets, basic('harry').slice(6), wrong.slice(6)])
    expect(server().output).not.toContain(secret);
  expect(logLines(server().output).filter(({ level }) => level >= 50)).toEqual([]);
});

it('stops only after the commits in flight over every protocol, and begins no more', async () => {
  const names = await Promise.all(SCHEMES.map(async () => (await trunkline.createRepository()).name));
  const hold = await holdCommits(trunkline);
  const commits = SCHEMES.map((scheme, at) =>
    (at < 2 ? harry : sally).put(`${trunkline.url(names[at]!, 0, scheme)}/a`, 'text'),
  );
  await hold.caught(SCHEMES.length);

  const stopped = server().stop('SIGTERM');
  await eventually(() => statusAt(`${trunkline.httpUrl}/readyz`)).toBe(503);
  expect(await statusAt(`${trunkline.httpUrl}/healthz`)).toBe(200);
  const late = await http('POST', `${trunkline.httpUrl}/svn/${names[0]}/!svn/me`);
  expect(late).toMatchObject({ status: 503, text: expect.stringContaining('The server is stopping') });
  await hold.release();

  for (const said of await Promise.all(commits)) expect(said).toContain('r1 committed');
  await stopped;
  expect(server().child?.exitCode).toBe(0);
});
