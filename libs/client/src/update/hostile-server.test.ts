import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Edit } from '@trunkline/domain';
import { literalWindow } from '@trunkline/formats';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { checkout, WorkingCopies, type Notice, type RepositoryAccess } from '..';

let [top, outside, wc] = ['', '', ''];
let notices: Notice[];

beforeEach(() => {
  top = mkdtempSync(join(tmpdir(), 'tl-hostile-'));
  [outside, wc, notices] = [join(top, 'outside'), join(top, 'wc'), []];
  mkdirSync(outside);
});

afterEach(() => {
  expect([readdirSync(top).sort(), readdirSync(outside)]).toEqual([['outside', 'wc'], []]);
  expect(
    readdirSync(join(wc, '.trunkline')).filter((name) => !/^(lock|state|texts-0|tmp)$/.test(name)),
  ).toEqual([]);
  rmSync(top, { recursive: true });
});

const props = (path: string, name: string, value: string): Edit => ({
  op: 'props',
  path,
  changes: new Map([[name, Buffer.from(value)]]),
});
const text = (path: string, content: string): Edit[] => [
  { op: 'begin-text', path },
  { op: 'window', path, window: literalWindow(Buffer.from(content)) },
  { op: 'end-text', path },
];
const node = (op: 'add' | 'open', kind: 'file' | 'dir', path: string, ...inside: Edit[]): Edit[] => [
  { op, path, kind },
  ...inside,
  { op: 'close', path },
];
const file = (path: string) => node('add', 'file', path, ...text(path, 'planted'));
const link = (path: string) =>
  node('add', 'file', path, props(path, 'svn:special', '*'), ...text(path, `link ${outside}`));

/** Takes an edit from a server that nothing has checked on the way. */
function receive(...edit: Edit[]) {
  const repository = {
    rootUrl: 'svn://mock',
    uuid: 'mock',
    stat: async () => ({ kind: 'dir' }),
    latestRevision: async () => 1,
    inheritedProps: async () => [],
    async *update() {
      yield* node('open', 'dir', '/', ...edit);
    },
  } as unknown as RepositoryAccess;
  return WorkingCopies.use('write', (workingCopies) => {
    const client = {
      workingCopies,
      open: async () => ({ repository, path: '/lib' }),
      notify: (notice: Notice) => void notices.push(notice),
    };
    return checkout(client, { repository, path: '/', revision: 1 }, wc, {});
  });
}

it.each(['..', '.', '', 'a\0b'])('refuses the name %j', async (name) => {
  await expect(receive(...node('add', 'dir', `/${name}`, ...file(`/${name}/planted`)))).rejects.toThrow(
    'not valid as a name',
  );
});

it.each([
  '.trunkline',
  '.TrunkLine',
  '.trunkline. ',
  '.trunk\u200cline',
  '.trun\u212aline',
  'TRUNKL~1',
  '.trunkline::$INDEX_ALLOCATION',
])('refuses %j at any depth', async (name) => {
  const area = (above: string) => node('add', 'dir', `${above}/${name}`, ...file(`${above}/${name}/planted`));
  await expect(receive(...area(''))).rejects.toThrow('same name as the administrative directory');
  await expect(receive(...node('add', 'dir', '/a', ...area('/a')))).rejects.toThrow(
    'same name as the administrative',
  );
});

it('keeps a path that climbs inside the folder that is open', async () => {
  await receive(...file('/../outside/planted'));
  expect(readFileSync(join(wc, 'planted'), 'utf8')).toBe('planted');
});

it('does not add a folder over a link that the server has made', async () => {
  await receive(...link('/a'), ...node('add', 'dir', '/a', ...file('/a/planted')));
  expect(readlinkSync(join(wc, 'a'))).toBe(outside);
});

it('does not open such a link as a folder, or take it for a parent', async () => {
  await receive(...link('/a'));
  await expect(receive(...node('open', 'dir', '/a', ...file('/a/planted')))).rejects.toThrow(
    'was not told of',
  );
  await expect(receive(...node('open', 'file', '/a', ...file('/a/planted')))).rejects.toThrow(
    'was not asked for',
  );
});

it('replaces a link, and does not write through it', async () => {
  await receive(
    ...node('add', 'file', '/a', props('/a', 'svn:special', '*'), ...text('/a', `link ${outside}/planted`)),
  );
  await receive(
    ...node(
      'open',
      'file',
      '/a',
      { op: 'props', path: '/a', changes: new Map([['svn:special', null]]) },
      ...text('/a', 'plain'),
    ),
  );
  expect(readFileSync(join(wc, 'a'), 'utf8')).toBe('plain');
});

it('does not write into a folder that has become a link on disk', async () => {
  await receive(...node('add', 'dir', '/a'));
  rmSync(join(wc, 'a'), { recursive: true });
  symlinkSync(outside, join(wc, 'a'));
  await receive(...node('open', 'dir', '/a', ...file('/a/planted')));
  expect(notices).toContainEqual(expect.objectContaining({ tree: 'conflicted' }));
});

it.each(['^/lib ../outside/lib', '^/lib a/lib', '^/lib a', '^/lib .trunkline/lib', 'file:///lib lib'])(
  'refuses the external %j',
  async (line) => {
    await receive(props('/', 'svn:externals', line), ...link('/a'));
    expect(notices).toContainEqual(expect.objectContaining({ action: 'external-failed' }));
    expect(existsSync(join(wc, 'lib'))).toBe(false);
  },
);

it('refuses a text that does not have its checksum', async () => {
  const edit = file('/a').with(-1, { op: 'close', path: '/a', checksums: { md5: '0'.repeat(32) } });
  await expect(receive(...edit)).rejects.toThrow('Checksum mismatch');
  expect(existsSync(join(wc, 'a'))).toBe(false);
});

it('is still usable after a name that the disk does not take', async () => {
  await expect(receive(...file(`/${'x'.repeat(300)}`), ...file('/b'))).rejects.toThrow('name too long');
  expect(readFileSync(join(wc, 'b'), 'utf8')).toBe('planted');
  expect(
    await WorkingCopies.use('write', async (all) => (await all.versioned(join(wc, 'b'))).node.name),
  ).toBe('b');
});
