import { createHash } from 'node:crypto';
import {
  lockWhenFree,
  renewLocks,
  Repositories,
  type AccessOptions,
  type RepositoryAccess,
  type UpdateItem,
} from '@trunkline/client';
import { ErrorCode, parseSvnDate, type Edit } from '@trunkline/domain';
import { applyWindow, deltaWindows, formatMergeinfo } from '@trunkline/formats';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { noise } from '../harness/noise';

export interface Place {
  /** Of an empty repository, whose revision properties may change. */
  url: string;
  optionsOf: (user: string) => AccessOptions;
}

const ODD = '/trunk/a b#%é&<.txt';
const BIG = noise('big')(700_000);
const props = (pairs: Record<string, string | Buffer>) =>
  new Map(Object.entries(pairs).map(([name, value]) => [name, Buffer.from(value)]));
const md5 = (bytes: string | Buffer) => createHash('md5').update(bytes).digest('hex');
const at = (revision: number, startEmpty = false) => [
  { path: '/', revision, depth: 'infinity' as const, startEmpty },
];

async function all<Item>(items: AsyncIterable<Item>) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

async function* textOf(path: string, text: string | Buffer, base?: string): AsyncGenerator<Edit> {
  const stream = async function* (bytes: string | Buffer) {
    yield Buffer.from(bytes);
  };
  yield { op: 'begin-text', path, baseChecksums: base ? { md5: md5(base) } : undefined };
  for await (const window of deltaWindows(base ? stream(base) : undefined, stream(text)))
    yield { op: 'window', path, window };
  yield { op: 'end-text', path };
  yield { op: 'close', path, checksums: { md5: md5(text) } };
}

async function* changed(path: string, revision: number, text: string, base: string): AsyncGenerator<Edit> {
  yield { op: 'open', path, kind: 'file', revision };
  yield* textOf(path, text, base);
}

const outline = (items: UpdateItem[]) =>
  items
    .flatMap((item) =>
      'path' in item && /open|add|delete|begin/.test(item.op) ? `${item.op} ${item.path}` : [],
    )
    .sort();

/** What every scheme and every server must do. The tests build on each other. */
export function accessContract(hasLeases: boolean, prepare: () => Promise<Place>) {
  let users: Repositories[];
  let harry: RepositoryAccess;
  let sally: RepositoryAccess;
  let url: string;
  const message = { props: props({ 'svn:log': 'A <change>\n' }) };

  beforeAll(async () => {
    const place = await prepare();
    url = place.url;
    users = ['harry', 'sally'].map((user) => new Repositories(place.optionsOf(user)));
    harry = (await users[0]!.open(url)).repository;
    sally = (await users[1]!.open(`${url}/not/there`)).repository;
  });
  afterAll(() => Promise.all(users.map((user) => user.close())));

  it('commits additions, changes, copies and replacements', async () => {
    expect([harry.rootUrl, sally.rootUrl, sally.uuid]).toEqual([url, url, harry.uuid]);
    const first = await harry.commit(
      { props: props({ 'svn:log': 'First', ticket: '7' }) },
      (async function* (): AsyncGenerator<Edit> {
        yield { op: 'add', path: '/trunk', kind: 'dir' };
        yield {
          op: 'props',
          path: '/trunk',
          changes: props({ 'svn:ignore': '*.o\n', 'my:bytes': Buffer.from([0, 255, 13]) }),
        };
        for (const [path, text] of [
          [ODD, 'one\n'],
          ['/trunk/big', BIG],
          ['/trunk/empty', ''],
        ] as const) {
          yield { op: 'add', path, kind: 'file' };
          yield* textOf(path, text);
        }
      })(),
    );
    expect(first).toMatchObject({ revision: 1, author: 'harry' });
    await sally.commit(message, changed(ODD, 1, 'one\ntwo\n', 'one\n'));
    const branched = await harry.commit(message, [
      { op: 'add', path: '/branch', kind: 'dir', copyFrom: { path: '/trunk', revision: 1 } },
      {
        op: 'props',
        path: '/branch',
        changes: new Map([...props({ 'svn:mergeinfo': '/trunk:2' }), ['my:bytes', null]]),
      },
      { op: 'delete', path: '/branch/big', revision: 1 },
      { op: 'add', path: '/branch/big', kind: 'dir' },
    ]);
    expect(branched.revision).toBe(3);
    expect(await sally.revisionAt(parseSvnDate(first.date)!)).toBe(1);
  });

  it('refuses what is out of date or exists, and commits nothing of an edit that throws', async () => {
    await expect(harry.commit(message, changed(ODD, 1, 'uno\n', 'one\n'))).rejects.toMatchObject({
      message: expect.stringMatching(/out of date/),
    });
    await expect(harry.commit(message, [{ op: 'add', path: '/trunk', kind: 'dir' }])).rejects.toMatchObject({
      code: 160020,
    });
    await expect(
      harry.commit(message, [{ op: 'add', path: '/trunk/empty', kind: 'file' }]),
    ).rejects.toMatchObject({ code: 160020 });
    const broken = function* (): Generator<Edit> {
      yield { op: 'add', path: '/never', kind: 'dir' };
      throw new Error('No more');
    };
    await expect(harry.commit(message, broken())).rejects.toThrow('No more');
    expect(await harry.latestRevision()).toBe(3);
  });

  it('answers many questions at once, also after one fails', async () => {
    const [failed, file, missing, entries, folder, inherited, mergeinfo] = await Promise.all([
      harry.node('/none', 1, 'file').catch((error: unknown) => error),
      harry.stat(ODD),
      harry.stat('/branch', 2),
      harry.entries('/branch', 3),
      harry.node('/trunk', 3, 'dir'),
      harry.inheritedProps(ODD, 3),
      harry.mergeinfo({ paths: ['/branch/empty'], revision: 3, inheritance: 'inherited' }),
    ]);
    expect(failed).toMatchObject({ code: ErrorCode.NotFound });
    expect([file, missing]).toMatchObject([
      { kind: 'file', size: 8, changedIn: 2, author: 'sally' },
      undefined,
    ]);
    expect(entries.map(({ path, kind }) => `${kind} ${path}`)).toEqual([
      `file ${ODD.replace('trunk', 'branch')}`,
      'dir /branch/big',
      'file /branch/empty',
    ]);
    expect(folder.props).toEqual(props({ 'svn:ignore': '*.o\n', 'my:bytes': Buffer.from([0, 255, 13]) }));
    expect(inherited).toEqual([{ path: '/trunk', props: folder.props }]);
    expect(formatMergeinfo(mergeinfo.get('/branch/empty')!)).toBe('/trunk/empty:2');
    expect(await harry.node('/trunk/big', 3, 'file')).toMatchObject({ changedIn: 1, md5: md5(BIG) });
  });

  it('checks out, answers inside a stream, and goes on after one is left', async () => {
    const items = await all(harry.update({ purpose: 'update', anchor: '/trunk', revision: 1 }, at(1, true)));
    expect(items[0]).toEqual({ op: 'target-revision', revision: 1 });
    const big = items.flatMap((item) =>
      item.op === 'window' && item.path === '/big' ? applyWindow(item.window, Buffer.alloc(0)) : [],
    );
    expect(md5(Buffer.concat(big))).toBe(md5(BIG));
    expect(items).toContainEqual({ op: 'close', path: '/big', checksums: { md5: md5(BIG) } });
    const rootProps = items.flatMap((item) =>
      item.op === 'props' && item.path === '/' ? [...item.changes] : [],
    );
    expect(rootProps).toContainEqual(['my:bytes', Buffer.from([0, 255, 13])]);
    expect(rootProps).toContainEqual(['svn:entry:committed-rev', Buffer.from('1')]);

    for await (const item of harry.update({ purpose: 'update', anchor: '/trunk' }, at(1, true))) {
      if (item.op !== 'add') continue;
      expect(md5(Buffer.concat(await all(harry.text('/trunk/big', 1))))).toBe(md5(BIG));
      break;
    }
    expect(Buffer.concat(await all(harry.text(ODD, 2))).toString()).toBe('one\ntwo\n');
  });

  it('updates, switches, and tells what is out of date', async () => {
    const name = ODD.slice('/trunk'.length);
    const edited = [`begin-text ${name}`, 'open /', `open ${name}`];
    expect(
      outline(await all(harry.update({ purpose: 'update', anchor: '/trunk', target: name.slice(1) }, at(1)))),
    ).toEqual(edited);
    const status = await all(harry.update({ purpose: 'status', anchor: '/trunk' }, at(1)));
    expect([outline(status), status.some(({ op }) => op === 'window')]).toEqual([edited, false]);
    for (const purpose of ['switch', 'diff'] as const) {
      const switched = await all(
        harry.update({ purpose, anchor: '/trunk', destination: '/branch', revision: 3 }, at(1)),
      );
      expect(outline(switched)).toEqual(['add /big', 'delete /big', 'open /']);
    }
    const report = [
      ...at(2),
      { path: '/big', depth: 'exclude' as const, startEmpty: false },
      { path: '/empty', depth: 'infinity' as const, startEmpty: false },
    ];
    expect(outline(await all(harry.update({ purpose: 'update', anchor: '/trunk' }, report)))).toContain(
      'add /empty',
    );
    await expect(
      all(harry.update({ purpose: 'update', anchor: '/trunk', revision: 99 }, at(1))),
    ).rejects.toMatchObject({
      code: ErrorCode.NoSuchRevision,
    });
  });

  it('tells history', async () => {
    const log = await all(harry.log({ paths: ['/branch'], start: 3, end: 0, changedPaths: true }));
    expect(log).toMatchObject([{ revision: 3 }, { revision: 1 }]);
    const [third, first] = log.filter((item) => item !== 'end-of-merged');
    expect(third!.changes.find(({ path }) => path === '/branch')).toMatchObject({
      action: 'add',
      kind: 'dir',
      copyFrom: { path: '/trunk', revision: 1 },
    });
    expect([first!.props.get('ticket'), third!.props.get('svn:log')].map(String)).toEqual([
      '7',
      'A <change>\n',
    ]);
    const peg = { path: '/branch/empty', revision: 3 };
    expect(await harry.locations(peg, [0, 1])).toEqual(new Map([[1, '/trunk/empty']]));
    expect(await harry.segments(peg)).toEqual([
      { path: '/branch/empty', oldest: 3, youngest: 3 },
      { path: undefined, oldest: 2, youngest: 2 },
      { path: '/trunk/empty', oldest: 1, youngest: 1 },
    ]);
    expect(await all(harry.fileRevisions({ path: ODD, start: 0, end: 3 }))).toMatchObject([
      { version: { path: ODD, revision: 1, textChanged: true } },
      { window: { targetLength: 4 } },
      { version: { revision: 2 } },
      { window: { targetLength: 8 } },
    ]);
  });

  it('changes a revision property only from the expected value', async () => {
    const change = { revision: 1, name: 'ticket', value: Buffer.from('8') };
    await expect(harry.changeRevisionProp({ ...change, expected: null })).rejects.toMatchObject({
      code: ErrorCode.PropertyBaseMismatch,
    });
    await harry.changeRevisionProp({ ...change, expected: Buffer.from('7') });
    expect(String((await sally.revisionProps(1)).get('ticket'))).toBe('8');
    await harry.changeRevisionProp({ ...change, value: null });
    expect([...(await sally.revisionProps(1)).keys()].sort()).toEqual(['svn:author', 'svn:date', 'svn:log']);
  });

  it('locks, commits with the token, and unlocks', async () => {
    const [stale, locked] = await harry.lock({
      targets: [
        { path: ODD, revision: 1 },
        { path: '/trunk/empty', revision: 3 },
      ],
      comment: 'Mine <&>',
    });
    expect(stale!.failure?.code).toBe(ErrorCode.LockOutOfDate);
    expect(locked!.lock).toMatchObject({ path: '/trunk/empty', owner: 'harry', comment: 'Mine <&>' });
    expect(await sally.locks('/trunk', 'infinity')).toMatchObject([
      { token: locked!.lock!.token, created: locked!.lock!.created },
    ]);
    expect(await sally.locks('/trunk', 'empty')).toEqual([]);
    expect((await sally.lock({ targets: [{ path: '/trunk/empty' }] }))[0]!.failure?.code).toBe(
      ErrorCode.AlreadyLocked,
    );

    const lockTokens = new Map([['/trunk/empty', locked!.lock!.token]]);
    await expect(sally.commit(message, changed('/trunk/empty', 3, 'hers', ''))).rejects.toThrow(/lock/i);
    await harry.commit({ ...message, lockTokens, keepLocks: true }, changed('/trunk/empty', 3, 'his', ''));
    const targets = [{ path: '/trunk/empty', token: locked!.lock!.token }];
    expect((await harry.unlock({ targets }))[0]!.failure).toBeUndefined();
    expect((await harry.unlock({ targets }))[0]!.failure).toBeDefined();

    await harry.lock({ targets: [{ path: ODD }] });
    expect((await harry.unlock({ targets: [{ path: ODD }], force: true }))[0]!.failure).toBeUndefined();
    const [again] = await harry.lock({ targets: [{ path: ODD }] });
    const withToken = { ...message, lockTokens: new Map([[ODD, again!.lock!.token]]) };
    await harry.commit({ ...withToken, keepLocks: true }, [
      { op: 'delete', path: ODD, revision: 4 },
      { op: 'add', path: ODD, kind: 'file' },
    ]);
    await harry.commit(withToken, [{ op: 'delete', path: '/trunk', revision: 5 }]);
    expect(await harry.locks('/', 'infinity')).toEqual([]);
  });

  it("waits for another's lock but not for one's own, and renews where there are leases", async () => {
    const request = { targets: [{ path: '/branch/empty' }] };
    const [held] = await harry.lock(request);
    const renewing = renewLocks(harry, ['/branch/empty', '/branch/big']);
    if (hasLeases) {
      expect(await renewing).toMatchObject([{ lock: { token: held!.lock!.token } }, { failure: {} }]);
      await sally.leases!.setWaiting('/branch/empty', true);
      await sally.leases!.setWaiting('/branch/empty', false);
    } else await expect(renewing).rejects.toMatchObject({ code: ErrorCode.UnsupportedFeature });
    if (harry.username)
      expect(await lockWhenFree(harry, request, () => undefined)).toMatchObject([
        { failure: { code: ErrorCode.AlreadyLocked } },
      ]);

    const waitedFor: string[] = [];
    const [taken] = await lockWhenFree(sally, request, (lock) => {
      waitedFor.push(lock.owner);
      void harry.unlock({ targets: [lock] });
    });
    expect([waitedFor, taken!.lock?.owner]).toEqual([['harry'], 'sally']);
  });
}
