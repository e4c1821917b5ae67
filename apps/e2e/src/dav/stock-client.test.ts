import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run, User, useTrunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { noise } from '../harness/noise';
import { dumpOf, node, revision } from '../migration/written-dump.fixture';
import { davRepository, http } from './raw-http';

const trunkline = useTrunkline();
const option = (setting: string) => ['--config-option', `servers:global:${setting}`];

describe.each([
  [
    'chunked bodies and no compression',
    [...option('http-chunked-requests=yes'), ...option('http-compression=no')],
  ],
  [
    'skelta updates and counted bodies',
    [...option('http-bulk-updates=no'), ...option('http-chunked-requests=no')],
  ],
  ['gzip and zlib deltas', option('http-compression=yes')],
])('with %s', (_, flags) => {
  it('round-trips awkward names, large texts and binary properties through commit, update and switch', async () => {
    const { url } = await davRepository(trunkline);
    const [harry, sally] = [new User('harry'), new User('sally')];
    const names = ['a b', '!svn', 'x!y@z', 'é日本', '100%20', '<&">;#?'];
    const [large, value] = [noise('large')(3_000_000), noise('value')(1_500_000)];
    await harry.svn('checkout', url, 'wc', ...flags);
    for (const name of names) harry.write(`wc/trunk/${name}/${name}`, `${name}\n`);
    harry.write('wc/trunk/large', large);
    harry.write('value', value);
    await harry.svn('add', 'wc/trunk');
    await harry.svn('propset', 'a:b:c', '-F', 'value', 'wc/trunk/large');
    await harry.svn('propset', 'lines', 'one\r\n<two>', 'wc/trunk');
    await harry.svn('commit', '-m', 'Add', 'wc', ...flags);
    await sally.svn('checkout', `${url}/trunk`, 'wc', ...flags);

    await harry.svn('copy', '-m', 'Branch', `${url}/trunk`, `${url}/branch`, ...flags);
    harry.write('wc/trunk/large', Buffer.concat([large, Buffer.from('more')]));
    harry.write('wc/trunk/100%20/100%20', 'changed\n');
    await harry.svn('commit', '-m', 'Change', 'wc', ...flags);
    await sally.svn('update', 'wc', ...flags);

    expect(
      await run('diff', ['-r', '-x', '.svn', join(harry.home, 'wc/trunk'), join(sally.home, 'wc')]),
    ).toBe('');
    const got = await sally.attempt('svn', [
      'propget',
      '--no-newline',
      'a:b:c',
      `${url}/trunk/large`,
      ...flags,
    ]);
    expect(got.bytes.equals(value)).toBe(true);
    expect(await sally.svn('propget', '--no-newline', 'lines', 'wc')).toBe('one\r\n<two>');
    await sally.svn('switch', `${url}/branch`, 'wc', ...flags);
    expect(readFileSync(join(sally.home, 'wc/large')).equals(large)).toBe(true);
    expect(sally.read('wc/100%20/100%20')).toBe('100%20\n');
  });
});

it('gives the same history as svn:// does', async () => {
  const { url, name } = await davRepository(trunkline);
  const harry = new User('harry');
  await harry.put(`${url}/file`, 'one\n', 'A message with \x01 and <markup>');
  await harry.svnmucc('-m', 'Move', '-U', url, 'mv', 'file', 'moved', 'propset', 'p', 'v', 'moved');
  await harry.put(`${url}/moved`, 'one\ntwo\n');
  const told = async (root: string) => [
    await harry.svn('log', '-v', root),
    await harry.svn('list', '-v', root),
    await harry.svn('blame', `${root}/moved`),
    (await harry.attempt('svnrdump', ['dump', '-q', root])).stdout,
  ];
  const overHttp = await told(url);
  expect(overHttp[3]).toContain('Node-copyfrom-path: file');
  expect(overHttp).toEqual(await told(trunkline.url(name)));
});

it('does not replay the deletion of a node that a mirror was never allowed to see', async () => {
  const { url, route } = await davRepository(trunkline);
  const harry = new User('harry');
  await harry.svnmucc(
    '-m',
    'Add',
    '-U',
    url,
    'mkdir',
    'trunk',
    'mkdir',
    'trunk/secret',
    'mkdir',
    'trunk/open',
  );
  await harry.svnmucc(
    '-m',
    'Branch',
    '-U',
    url,
    'cp',
    '1',
    'trunk',
    'new',
    'rm',
    'new/secret',
    'rm',
    'new/open',
  );
  await trunkline.admin('PUT', `${route}/authz`, '[/]\n* = r\n[/trunk/secret]\n* =\n');
  const { stdout } = await harry.attempt('svnrdump', ['dump', '-q', url]);
  expect(stdout).toContain('Node-path: new/open\nNode-action: delete');
  expect(stdout).not.toContain('secret');
});

it('streams a checkout of thousands of files to its end', async () => {
  const { url, name } = await davRepository(trunkline);
  const [harry, next] = [new User('harry'), noise('many')];
  for (let file = 0; file < 100; file++) harry.write(`in/${file}`, next(10_000));
  await harry.svn('import', '-m', 'Seed', 'in', `${trunkline.url(name)}/0`);
  const copies = Array.from({ length: 29 }, (_, index) => ['cp', '1', '0', String(index + 1)]);
  await harry.svnmucc('-m', 'Copy', '-U', url, ...copies.flat());
  await harry.svn('export', '-q', url, 'out');
  expect(readdirSync(join(harry.home, 'out'), { recursive: true })).toHaveLength(3030);
  expect(await run('diff', ['-r', join(harry.home, 'in'), join(harry.home, 'out/29')])).toBe('');
});

describe('locks', () => {
  it('deletes a folder of hundreds of locked files, whose tokens come in one header', async () => {
    const { url, name } = await davRepository(trunkline);
    const harry = new User('harry');
    const files = Array.from({ length: 200 }, (_, index) => `locked-file-${index}`);
    for (const file of files) harry.write(`in/${file}`, '');
    await harry.svn('import', '-m', 'Add', 'in', `${trunkline.url(name)}/doomed`);
    await harry.svn('checkout', url, 'wc');
    await harry.svn('lock', ...files.map((file) => `wc/doomed/${file}`));
    const refused = await new User('sally').trySvn('delete', '-m', 'Not mine', `${url}/doomed`);
    expect(refused.codes).toContain('E160039');

    await harry.svn('delete', 'wc/doomed');
    expect(await harry.svn('commit', '-m', 'Delete', 'wc')).toContain('Committed revision 2');
    expect((await trunkline.admin('GET', `/locks?repo=${name}`)).items).toEqual([]);
  });

  it('tells a committer who holds the lock, and warns one whose lock was broken', async () => {
    const { url } = await davRepository(trunkline, { lockBreaking: 'anyone' });
    const [harry, sally] = [new User('harry'), new User('sally')];
    await harry.put(`${url}/file`, 'one\n');
    for (const user of [harry, sally]) await user.svn('checkout', url, 'wc');
    await harry.svn('lock', '-m', 'Mine <&>', 'wc/file');
    expect(await sally.svn('info', `${url}/file`)).toMatch(/Lock Owner: harry[^]*Mine <&>/);
    sally.write('wc/file', 'two\n');
    const refused = await sally.trySvn('commit', '-m', 'Try', 'wc');
    expect(refused.codes).toEqual(['E195022', 'E160038']);
    expect(refused.stderr).toMatch(/\/file': no lock token available\n[^]*'harry' has held the lock since/);

    await sally.svn('unlock', '--force', `${url}/file`);
    harry.write('wc/file', 'three\n');
    const { stdout, stderr } = await harry.trySvn('commit', '-m', 'Anyway', 'wc');
    expect(stdout + stderr).toMatch(/Committed revision 2[^]*Warning: .*sally/);
    expect((await sally.trySvn('lock', 'wc/file')).codes).toContain('W160042');
    expect((await sally.trySvn('commit', '-m', 'Late', 'wc')).codes).toEqual(['E155011', 'E170004']);
  });

  it('shows an expiry only for a lock that will end', async () => {
    const { url } = await davRepository(trunkline);
    const harry = new User('harry');
    await harry.svnmucc('-m', 'Add', '-U', url, 'put', '/dev/null', 'kept', 'put', '/dev/null', 'timed');
    await harry.svn('lock', `${url}/kept`);
    const body = '<lockinfo xmlns="DAV:"><lockscope><exclusive/></lockscope></lockinfo>';
    const taken = await http('LOCK', `${url}/timed`, { body, headers: { timeout: 'Second-5000' } });
    expect(taken.text).toMatch(/<D:timeout>Second-(5000|4\d\d\d)</);
    expect(await harry.svn('info', `${url}/kept`)).not.toContain('Lock Expires');
    expect(await harry.svn('info', `${url}/timed`)).toContain('Lock Expires');
    const refresh = (token: unknown) =>
      http('LOCK', `${url}/timed`, { headers: { if: `(${String(token)})` } });
    expect((await refresh(taken.headers['lock-token'])).status).toBe(200);
    expect((await refresh('<opaquelocktoken:other>')).code).toBe(160040);
  });

  it("renews a lease when a working copy's report shows its token", async () => {
    const { url, name } = await davRepository(trunkline);
    const harry = new User('harry');
    await harry.put(`${url}/file`, 'one\n');
    await harry.svn('checkout', url, 'wc');
    await harry.svn('lock', 'wc/file');
    const leaseEnd = async () =>
      Date.parse((await trunkline.admin('GET', `/locks?repo=${name}`)).items[0].leaseEndsAt);
    const before = await leaseEnd();
    await harry.svn('update', 'wc');
    expect(await leaseEnd()).toBeGreaterThan(before);
  });
});

it('lets strangers do what the setting allows, and applies access rules to everyone', async () => {
  const { url, route } = await davRepository(trunkline, { anonymous: 'read' });
  const [harry, stranger] = [new User('harry'), new User()];
  await harry.svnmucc('-m', 'Add', '-U', url, 'mkdir', 'open', 'mkdir', 'secret');
  await trunkline.admin('PUT', `${route}/authz`, '[/]\n* = r\n[/open]\nharry = rw\n[/secret]\n* =\n');
  expect(await stranger.svn('list', url)).toBe('open/\n');
  expect((await stranger.trySvn('mkdir', '-m', 'No', `${url}/open/new`)).codes).toContain('E215004');
  expect((await harry.trySvn('mkdir', '-m', 'No', `${url}/new`)).codes).toEqual(['E175013']);
  expect((await harry.trySvn('log', `${url}/secret`)).codes).toContain('E175013');
  expect(await harry.put(`${url}/open/file`, 'text')).toContain('r2 committed by harry');

  await trunkline.admin('PATCH', route, { anonymous: 'none' });
  for (const address of [url, `${url}-missing`])
    expect((await http('GET', address, { user: null })).status).toBe(401);
  expect((await http('GET', url, { user: 'nobody' })).status).toBe(401);
  expect((await harry.trySvn('list', `${url}-missing`)).stderr).toContain('No repository found');
});

it('shows the CR of an old message as LF in the log, and keeps it in the property', async () => {
  const { url, route } = await davRepository(trunkline);
  const props = 'K 7\nsvn:log\nV 4\na\r\nb\nPROPS-END\n';
  const lengths = `Prop-content-length: ${props.length}\nContent-length: ${props.length}`;
  const dump = `SVN-fs-dump-format-version: 2\n\nRevision-number: 1\n${lengths}\n\n${props}\n`;
  await trunkline.admin('POST', `${route}/load?props=verbatim`, dump);
  const harry = new User('harry');
  expect(await harry.svn('log', '--xml', url)).toContain('<msg>a\nb</msg>');
  expect(await trunkline.admin('GET', `${route}/dump`)).toContain(props);
});

it('gives the entries of a log that fails midway, and then an error, as mod_dav_svn does', async () => {
  const { url, route } = await davRepository(trunkline);
  const dump = dumpOf(
    2,
    revision(1) + node('add dir trunk'),
    revision(2) + node('change dir trunk', { props: { 'svn:mergeinfo': '/branch:69' } }),
    revision(3) + node('add dir trunk/src'),
  );
  await trunkline.admin('POST', `${route}/load`, dump);

  const { stdout, codes } = await new User('harry').trySvn('log', '--quiet', '-g', `${url}/trunk`);

  expect([stdout.match(/^r\d+/gm), codes[0]]).toEqual([['r3', 'r2'], 'E175009']);
  await eventually(() => trunkline.embedded!.output).toContain('No such revision 69');
});
