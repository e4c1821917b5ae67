import { beforeAll, describe, expect, it } from 'vitest';
import { User, useTrunkline } from '../harness';
import { loadSampleHistory, LONG_PATH, PAGE } from './sample-history';

const trunkline = useTrunkline();
beforeAll(() => loadSampleHistory(trunkline));

type Query = Record<string, string>;
const get = (route: string, query: Query = {}, user = 'sally') =>
  trunkline.api('GET', `${route}?${new URLSearchParams(query).toString()}`, undefined, user);
const calc = async (route: string, query?: Query, user?: string) =>
  (await get(`/repos/calc/${route}`, query, user)).body;
const fieldOf = (name: string, { items }: { items: Record<string, unknown>[] }) =>
  items.map((item) => item[name]);
const revisions = async (query: Query, user?: string) =>
  fieldOf('revision', await calc('history', query, user));

async function allItems(route: string, query: Query, user?: string) {
  const items = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const { body } = await get(route, { ...query, limit: '1', ...(cursor && { cursor }) }, user);
    items.push(...body.items);
    cursor = body.next;
  }
  return { items };
}

describe('who changed this', () => {
  it("lists revisions for the caller's day, and states the interval", async () => {
    const query = {
      path: '/trunk/button.c',
      author: '',
      when: '6 March 2024',
      tz: 'Europe/Berlin',
      text: '',
    };
    expect(await calc('history', query)).toEqual({
      items: [
        {
          repo: 'calc',
          revision: 2,
          author: 'sally',
          date: '2024-03-05T23:30:00.000000Z',
          message: 'Fix the overflow\n\nIt was 100% broken.',
          changes: [
            { path: '/trunk/knob.c', action: 'modify', kind: 'file', textChanged: true, propsChanged: false },
          ],
          changeCount: 1,
        },
      ],
      next: null,
      interval: { from: '2024-03-06T00:00:00+01:00', to: '2024-03-07T00:00:00+01:00', tz: 'Europe/Berlin' },
    });
    expect(await revisions({ ...query, tz: 'UTC' })).toEqual([]);
  });

  it.each<[Query, number[]]>([
    [{ path: 'button.c' }, [3, 2, 1]],
    [{ path: 'button.c', follow: 'false' }, [3]],
    [{ path: '/trunk/old.c' }, [3, 1]],
    [{ path: '*.txt', author: 'SALLY' }, [5, 4]],
    [{ path: LONG_PATH.slice(0, 600) }, []],
    [{ path: '/trunk/éé*' }, [6]],
    [{ change: 'rename,props' }, [6, 3]],
    [{ text: 'BROKEN "the overflow"' }, [2]],
    [{ text: '%' }, [2]],
    [{ text: '\0' }, [6]],
  ])('filters (%#)', async (query, expected) => {
    expect(await revisions(query)).toEqual(expected);
  });

  it('pages through all readable repositories by date', async () => {
    const { items } = await allItems('/history', {});
    expect(items.map(({ repo, revision }) => `${repo[0]}${revision}`).join(' ')).toBe(
      'g2 c5 c4 c3 g1 c2 c1 g3 c6',
    );
    expect(fieldOf('revision', await allItems('/history', {}, 'harry'))).toEqual([6, 5, 3, 2, 1]);
  });

  it('counts by day and author', async () => {
    expect(
      (await get('/history/counts', { when: '4 March 2024 to 6 March 2024', tz: '+01:00' })).body,
    ).toMatchObject({
      total: 3,
      days: [
        { date: '2024-03-04', count: 1 },
        { date: '2024-03-06', count: 2 },
      ],
      authors: [
        { author: 'harry', count: 2 },
        { author: 'sally', count: 1 },
      ],
    });
  });

  it('goes by a date that was edited later', async () => {
    const setDate = (date: string) =>
      new User('sally').svn(
        'propset',
        '--revprop',
        '-r1',
        'svn:date',
        `${date}:00.000000Z`,
        trunkline.url('calc'),
      );
    await setDate('2031-01-01T00:00');
    expect([await revisions({ when: '2031' }), await revisions({ when: '2024-03-04' })]).toEqual([[1], []]);
    await setDate('2024-03-04T09:00');
  });

  it.each<[string, Query, number, RegExp]>([
    ['history', { when: '03/04/2024' }, 400, /ambiguous/],
    ['history.csv', { when: 'whenever' }, 400, /Cannot understand 'whenever'/],
    ['history', { tz: 'Mars/Olympus' }, 400, /Unknown time zone/],
    ['history', { change: 'paint' }, 400, /^change/],
    ['history', { path: 'a\0' }, 400, /NUL/],
    ['history', { cursor: 'x' }, 400, /^cursor/],
    ['tree', { at: 'since Monday' }, 400, /has no end/],
    ['tree', { at: '99999999999' }, 404, /No such revision/],
    ['tree', { path: '/trunk', at: 'in 2001' }, 404, /did not exist just before 2002-01-01/],
    ['tree', { path: '*.txt' }, 400, /3 paths match/],
    ['raw', { path: '/trunk' }, 400, /is a folder/],
    ['diff', { path: '/none', from: '1' }, 404, /neither time/],
    ['changes', {}, 400, /^revision/],
    ['last-change', { path: '/none' }, 404, /no such change/],
  ])('names the problem with %s %j', async (route, query, status, detail) => {
    expect(await calc(route, query)).toMatchObject({ status, detail: expect.stringMatching(detail) });
  });
});

describe('what was there', () => {
  it('lists a folder as of a day, in pages', async () => {
    const query = { path: '/trunk', at: '2024-03-06' };
    expect(await calc('tree', query)).toMatchObject({
      revision: 2,
      interval: { to: '2024-03-07T00:00:00Z' },
    });
    expect((await allItems('/repos/calc/tree', query)).items).toMatchObject([
      { name: 'knob.c', kind: 'file', size: 12, lastChange: { revision: 2, author: 'sally' } },
      { name: 'old.c', lastChange: { revision: 1, message: 'Start the calculator' } },
    ]);
    const { node } = await calc('tree', { path: 'logo.png' });
    expect(node.props).toEqual([{ name: 'key', value: '/w==', encoding: 'base64' }]);
  });

  it('finds each project as it was, although their dates are out of order', async () => {
    const namesIn = async (path: string) =>
      fieldOf('name', (await get('/repos/games%2Fengine/tree', { path, at: '2024-03-10' })).body);
    expect([await namesIn('/calc'), await namesIn('/legacy')]).toEqual([['main.c'], ['main.c']]);
  });

  it('gives a file under its earlier name', async () => {
    expect(await calc('raw', { path: '/trunk/button.c', at: '2024-03-04' })).toBe('one\ntwo\nthree\n');
    expect(await calc('raw', { path: '/trunk/éé*' })).toBe('');
  });

  it('serves a page only as a download', async () => {
    const { body, headers } = await get('/repos/calc/raw', { path: '/trunk/page "1".html' });
    expect(body).toBe(PAGE);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': 'attachment; filename="page \\"1\\".html"',
      'content-security-policy': "default-src 'none'; sandbox",
      'x-content-type-options': 'nosniff',
    });
  });
});

describe('what changed', () => {
  it('compares the last change of a renamed file with its source', async () => {
    expect(await calc('last-change', { path: '/trunk/button.c', context: '1' })).toMatchObject({
      revision: 3,
      author: 'harry',
      items: [
        {
          action: 'add',
          before: { path: '/trunk/knob.c', revision: 2 },
          hunks: [{ lines: [' three\n', '+four'] }],
        },
      ],
    });
  });

  it('compares a folder from the start of one day to the end of another', async () => {
    const { items } = await allItems('/repos/calc/diff', { from: '2024-03-07', to: '2024-03-08' });
    expect(items.map(({ action, path }) => `${action} ${path}`)).toEqual([
      'add /private',
      'add /private/plan.txt',
      'add /trunk/button.c',
      'delete /trunk/knob.c',
      'delete /trunk/old.c',
    ]);
  });

  it('compares a file across its rename', async () => {
    const { items } = await calc('diff', { path: 'button.c', from: 'r1', to: 'HEAD', context: '0' });
    expect(items).toMatchObject([
      { action: 'modify', hunks: [{ lines: ['-two\n', '+2\n'] }, { lines: ['+four'] }] },
    ]);
  });

  it('says why it leaves out binary and huge files', async () => {
    const changes = await allItems('/repos/calc/changes', { revision: '6' });
    expect(fieldOf('omitted', changes)).toEqual(['too-large', 'binary', undefined, undefined]);
    expect(await calc('blame', { path: 'logo.png' })).toMatchObject({ omitted: 'binary', lines: [] });
  });
});

describe('someone who may not read /private', () => {
  it('can neither see, match nor count what concerns it', async () => {
    expect(await revisions({ text: 'takeover' })).toEqual([5, 4]);
    for (const query of [
      { text: 'takeover' },
      { path: 'plan.txt' },
      { path: '/private' },
      { when: '2024-03-08' },
    ] as Query[]) {
      expect(await calc('history', query, 'harry')).toMatchObject({ items: [], next: null });
      expect((await calc('history/counts', query, 'harry')).total).toBe(0);
    }
    const [hit] = (await calc('history', { path: 'news.txt' }, 'harry')).items;
    expect(hit).toMatchObject({ revision: 5, author: 'sally', message: null, changeCount: 1 });
  });

  it('finds no trace of it in any answer', async () => {
    const asked: [string, Query][] = [
      ['history.csv', {}],
      ['tree', { at: '4' }],
      ['tree', { path: '/trunk' }],
      ['diff', { from: '3', to: '5' }],
      ['changes', { revision: '4' }],
      ['changes', { revision: '5' }],
      ['last-change', { path: 'news.txt' }],
      ['blame', { path: 'news.txt' }],
    ];
    for (const [route, query] of asked) {
      const answerTo = async (user: string) =>
        (await get(`/repos/calc/${route}`, query, user)).bytes.toString();
      expect(await answerTo('sally')).toMatch(/private|takeover/);
      expect(await answerTo('harry')).not.toMatch(/private|takeover|2024-03-08|"status"/);
    }
  });

  it('is refused it alike whether it exists or not', async () => {
    for (const route of ['tree', 'raw', 'blame']) {
      for (const path of ['/private/plan.txt', '/private/none']) {
        expect((await calc(route, { path }, 'harry')).status).toBe(403);
      }
    }
    expect((await get('/ask', { q: 'what changed', repo: 'games/engine' }, 'harry')).status).toBe(404);
  });
});

describe('a question without a repository', () => {
  it.each([
    ['who changed /calc/trunk/old.c', 'calc', '/trunk/old.c'],
    ['who changed games/engine/legacy', 'games/engine', '/legacy'],
    ['who changed main.c', undefined, 'main.c'],
    ['who last changed /calc/main.c', 'games/engine', '/calc/main.c'],
    ['what did legacy contain in 2011', 'games/engine', 'legacy'],
  ])('%s', async (q, repo, path) => {
    const { body } = await get('/ask', { q });
    expect([body.repo, body.query.path]).toEqual([repo, path]);
    const again = await trunkline.api('GET', body.request.replace('/api/v1', ''), undefined, 'sally');
    expect(again.body).toEqual(body.history ?? body.tree ?? body.lastChange);
    expect(again.body.items).not.toEqual([]);
  });

  it('asks which is meant if only one can answer', async () => {
    expect((await get('/ask', { q: 'what is in /' })).body.hint).toBe(
      'Name one, such as calc, games/engine.',
    );
  });
});

describe('the command', () => {
  async function outputOf(...args: string[]) {
    const { status, stdout, stderr } = await trunkline.command(args, { env: { TZ: 'Europe/Berlin' } });
    expect(status, stderr).toBe(0);
    return stdout;
  }

  it("shows the query that it ran, in the machine's zone", async () => {
    expect((await outputOf('ask', 'who changed /calc/trunk/button.c on 6 March 2024')).split('\n')).toEqual([
      "Query: trunkline history search --repo calc --when 'on 6 March 2024' --tz Europe/Berlin /trunk/button.c",
      'Interval: from 2024-03-06T00:00:00+01:00, before 2024-03-07T00:00:00+01:00 (Europe/Berlin)',
      'REPOSITORY  REVISION  AUTHOR  DATE              CHANGED          MESSAGE',
      'calc        2         sally   2024-03-06 00:30  M /trunk/knob.c  Fix the overflow',
      '',
    ]);
    expect(await outputOf('ask', 'what did button.c contain at revision 1')).toMatch(
      /history cat .*\none\ntwo\nthree\n$/,
    );
  });

  it('prints a table, JSON and CSV, with messages as text', async () => {
    const search = ['history', 'button.c', '--author', 'harry', '--limit', '1'];
    expect(await outputOf(...search)).toMatch(/=HYPERLINK\("x"\)\\u001b\[2J\nThese are the first 1/);
    expect(JSON.parse(await outputOf(...search, '--json')).items).toMatchObject([{ revision: 3 }]);
    expect(await outputOf(...search, '--format', 'csv')).toBe(
      '\ufeffrepo,revision,author,date,message,changeCount,changes\r\n' +
        `"calc",3,"harry","2024-03-07T10:00:00.000000Z","'=HYPERLINK(""x"")\u001b[2J",1,"add /trunk/button.c"\r\n`,
    );
  });

  it.each([
    ['count --repo calc --by author', /sally +3\nharry +2\n- +1\nTotal +6\n$/],
    ['ls /calc/trunk --at 2024-03-05', /\/trunk in revision 1\nNAME.*\nknob.c +14 +1 +harry/],
    ['cat old.c --at 2', /^old\n$/],
    ['last button.c', /^r3 in calc by harry on 2024-03-07 11:00\n.*\+four\n\\ No newline at end of file\n$/s],
    [
      'show r3 --repo calc',
      /delete \/trunk\/old.c\n--- trunk\/old.c\t\(revision 2\)\n\+\+\+ \/dev\/null\n@@ -1 \+0,0 @@\n-old\n$/,
    ],
    [
      'diff button.c --from 2024-03-06 --to 2',
      /^From \/trunk\/knob.c in revision 1. Interval: .*\n one\n-two\n\+2\n three\n$/s,
    ],
    ['blame button.c', /^ +1 harry one\n +2 sally 2\n +1 harry three\n +3 harry four\n$/],
  ])('runs history %s', async (line, expected) => {
    expect(await outputOf('history', ...line.split(' '))).toMatch(expected);
  });

  it('fails with the problem and a hint', async () => {
    const { status, stderr } = await trunkline.command(['ask', 'who', 'changed', 'a.c', '03/04/2024']);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/ambiguous.*\nWrite 3 April 2024 or 4 March 2024/),
    ]);
  });
});
