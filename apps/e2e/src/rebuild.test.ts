import { beforeAll, expect, it } from 'vitest';
import { isOverHttp, useTrunkline, User, type EmbeddedProcess } from './harness';
import { eventually } from './harness/eventually';
import { RawClient } from './harness/raw-client';
import { addFile } from './harness/raw-edits';
import { query } from './harness/storage';

const TABLES = [
  'tree_parts',
  'tree_stamps',
  'history_revisions',
  'history_touches',
  'history_paths',
  'history_changes',
  'locks',
  'lock_facts',
];
const YOUNGEST = 7;

const trunkline = useTrunkline();
const [harry, sally] = [new User('harry'), new User('sally')];
let repository: { url: string; route: string };
let original: { answers: Record<string, unknown>; rows: Record<string, string[]> };

async function makeHistory(url: string) {
  const commit = (user: User, message: string, actions: string) =>
    user.svnmucc('-U', url, '-m', message, ...actions.split(' '));
  harry.write('one', 'one\n');
  harry.write('two', 'one\ntwo\n');
  sally.write('three', 'one\ntwo\nthree\n');
  await commit(
    harry,
    'Start',
    'mkdir trunk mkdir trunk/art put one trunk/a put one trunk/b put two trunk/art/c',
  );
  await commit(harry, 'Edit', 'put two trunk/a propset colour red trunk/a propset svn:ignore build trunk');
  await commit(sally, 'Branch', 'cp 2 trunk branch put three branch/a');
  await commit(harry, 'Replace', 'rm trunk/b cp 3 branch/a trunk/b rm trunk/art mkdir trunk/art');
  await commit(
    sally,
    'Merge',
    'put three trunk/a propset svn:mergeinfo /branch:3 trunk propdel colour trunk/a',
  );

  await harry.svn('propset', '--revprop', '-r2', 'svn:log', 'Edit, reworded', url);
  await harry.svn('propset', '--revprop', '-r3', 'svn:author', 'ira', url);
  await harry.svn('propset', '--revprop', '-r1', 'svn:date', '2001-02-03T04:05:06.000007Z', url);
  await harry.svn('propdel', '--revprop', '-r4', 'svn:author', url);

  const files = ['trunk/a', 'trunk/b', 'branch/a', 'branch/b'].map((path) => `${url}/${path}`);
  await harry.svn('lock', '-m', 'Mine', ...files);
  await harry.svn('unlock', `${url}/branch/a`);
  await new User('admin').svn('lock', '--force', '-m', 'Taken over', `${url}/trunk/b`);
  await commit(sally, 'Move', 'mv branch/art/c trunk/c');
  await commit(sally, 'Tag', 'cp 6 trunk tag');
}

/** What users are told, errors included. It is not XML, whose attributes the client writes in any order. */
async function answers() {
  const { url, route } = repository;
  const questions = [
    ['log', '--verbose', url],
    ['log', '--verbose', '--use-merge-history', `${url}/trunk/a`],
    ['log', `${url}/tag/c`],
    ['log', '-r', '{2002-01-01}', url],
    ['blame', '--verbose', `${url}/tag/b`],
    ['info', '--recursive', url],
    ['proplist', '--verbose', '--recursive', url],
    ['mergeinfo', '--show-revs', 'merged', `${url}/branch`, `${url}/trunk`],
  ];
  for (let revision = 1; revision <= YOUNGEST; revision++) {
    questions.push(
      ['list', '--verbose', '--recursive', `${url}@${revision}`],
      ['diff', `-c${revision}`, url],
    );
  }
  const told: Record<string, unknown> = {};
  for (const question of questions) {
    const { stdout, stderr } = await sally.trySvn(...question);
    // Over HTTP the client walks a folder's entries in an order that changes from run to run.
    const isUnordered = isOverHttp() && /^(info|proplist|diff)/.test(question[0]!);
    told[question.join(' ')] = isUnordered
      ? (stdout + stderr).split(/^(?=Path: |Properties on |Index: )/m).sort()
      : stdout + stderr;
  }
  // A dump that meets damage breaks off.
  const dump = await trunkline.api('GET', `${route}/dump`).then(({ body }) => body, String);
  return { ...told, dump };
}

async function rows() {
  const found: Record<string, string[]> = {};
  for (const table of TABLES) {
    found[table] = (await query(trunkline, `SELECT t::text FROM ${table} t ORDER BY 1`)).map(({ t }) => t);
  }
  return found;
}

/** Afterwards no cache can answer in place of the tables. */
async function restart() {
  const server = trunkline.embedded as EmbeddedProcess;
  await server.stop();
  await server.start();
}

async function rebuild() {
  expect(await trunkline.command(['rebuild'])).toMatchObject({ status: 0 });
}

beforeAll(async () => {
  repository = await trunkline.createRepository({ revpropChanges: 'all' });
  await makeHistory(repository.url);
  original = { answers: await answers(), rows: await rows() };
  expect(JSON.stringify(original.answers)).not.toMatch(/svn: (warning: W|E)\d+/);
  expect(original.answers.dump).toContain(`Revision-number: ${YOUNGEST}`);
  for (const table of TABLES) expect(original.rows[table]).not.toEqual([]);
});

it('gives identical answers after the projections are dropped and rebuilt', async () => {
  await query(trunkline, `TRUNCATE checkpoints, ${TABLES.join(', ')}`);

  await rebuild();

  // The rows are looked at first, because a read would also fill the tables.
  expect(await rows()).toEqual(original.rows);
  await restart();
  expect(await answers()).toEqual(original.answers);
});

it('mends damaged rows whose checkpoints say that all is well', async () => {
  await query(
    trunkline,
    `UPDATE tree_parts SET data = (SELECT data FROM tree_parts WHERE revision = 2) WHERE revision = 5;
     UPDATE tree_stamps SET author = 'nobody';
     DELETE FROM history_revisions WHERE revision = 2;
     DELETE FROM history_touches WHERE revision = 3;
     DELETE FROM locks WHERE path = '/trunk/a'`,
  );
  await restart();
  expect(await answers()).not.toEqual(original.answers);

  await rebuild();

  expect(await rows()).toEqual(original.rows);
  expect(await answers()).toEqual(original.answers);
  expect((await sally.trySvn('lock', `${repository.url}/trunk/a`)).codes).toContain('W160035');
});

it('makes dropped projections anew by itself when it starts', async () => {
  await query(trunkline, `TRUNCATE checkpoints, ${TABLES.join(', ')}`);

  await restart();

  await eventually(rows).toEqual(original.rows);
});

it('mends damage while commits and reads go on', async () => {
  const { name, url, route } = await trunkline.createRepository();
  const client = await RawClient.connect(url, 'harry');
  let [youngest, rebuilding] = [0, true];
  const commitAndRead = async () => {
    const text = `text ${youngest}`;
    youngest = await client.commit(addFile(text, text));
    expect(await client.cat(text)).toEqual({ revision: youngest, content: text });
  };
  while (youngest < 10) await commitAndRead();
  const load = (async () => {
    while (rebuilding) await commitAndRead();
  })();

  for (let round = 0; round < 3; round++) {
    await query(trunkline, `UPDATE tree_stamps SET author = 'nobody' WHERE revision = 9`);
    await query(trunkline, 'DELETE FROM history_touches WHERE revision = 9');
    await trunkline.admin('POST', `${route}/rebuild`);
  }
  rebuilding = false;
  await load;

  expect(await trunkline.command(['repo', 'verify', name])).toMatchObject({ status: 0 });
});

it('builds on nothing that a standby lacks when it takes over', async () => {
  const { name, url } = await trunkline.createRepository();
  const put = (user: User, file: string, path: string) =>
    user.trySvn('import', '-m', `Add ${path}`, file, `${url}/${path}`);
  await put(harry, 'one', 'kept');
  const [{ repository, position }] = await query(
    trunkline,
    'SELECT repository, position FROM events ORDER BY repository DESC, position DESC LIMIT 1',
  );
  for (const path of ['lost1', 'lost2', 'lost3']) await put(harry, 'two', path);
  const told = async () =>
    (await sally.svn('log', '--verbose', url)) + (await sally.svn('list', '--verbose', url));
  expect(await told()).toContain('lost1');
  const behind = `SELECT projection FROM checkpoints WHERE repository = ${repository} AND position < ${position + 3}`;
  await eventually(() => query(trunkline, behind)).toEqual([]);

  await query(
    trunkline,
    `BEGIN;
     SET LOCAL session_replication_role = replica;
     DELETE FROM events WHERE repository = ${repository} AND position > ${position};
     DELETE FROM checkpoints WHERE repository = ${repository};
     COMMIT;
     SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity
     WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`,
  );

  await eventually(() => harry.svn('info', '--show-item', 'revision', url)).toMatch(/^1\s*$/);
  await harry.svn('lock', `${url}/kept`);
  expect((await sally.trySvn('delete', '-m', 'Past the lock', `${url}/kept`)).status).toBe(1);
  expect((await put(sally, 'three', 'new')).stdout).toContain('Committed revision 2');
  expect(await told()).toMatch(/r2 \| sally .*A \/new\n.*2 sally .* new\n/s);
  expect(await told()).not.toContain('lost');
  expect(await trunkline.command(['repo', 'verify', name])).toMatchObject({ status: 0 });
});
