import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import { Repositories } from '@trunkline/client';
import {
  encodeWindow,
  ItemParser,
  ItemWriter,
  literalWindow,
  svndiffHeader,
  text,
  Tuple,
  type OutItem,
} from '@trunkline/formats';
import { expect, it, onTestFinished } from 'vitest';
import { TlUser } from '../harness/tl-user';

const ok = (...params: OutItem[]) => ['success', params];
const ADMITTED = ok([], text(''));

/** A stand-in on loopback that answers any update with this edit, and then hangs up. */
async function serverThatSends(edit: OutItem[], sockets: Socket[] = []) {
  const server = createServer((socket) => {
    sockets.push(socket);
    const parser = new ItemParser(1e6);
    const send = (...items: OutItem[]) => {
      const writer = new ItemWriter();
      for (const item of items) writer.write(item);
      socket.write(Buffer.concat(writer.take()));
    };
    const answers: Record<string, OutItem[]> = {
      2: [ADMITTED, ok(text('uuid'), text(url), [])],
      'get-latest-rev': [ADMITTED, ok(1)],
      stat: [ADMITTED, ok([['dir', 0, false, 1, [], []]])],
      update: [ADMITTED],
      'finish-report': [ADMITTED, ['target-rev', [1]], ['open-root', [[], text('root')]], ...edit],
    };
    send(ok(2, 2, [], ['edit-pipeline', 'depth']));
    socket
      .on('error', () => undefined)
      .on('data', (chunk) => {
        parser.push(chunk);
        for (let item; (item = parser.next());) {
          const name = String(new Tuple(item).item());
          send(...(answers[name] ?? []));
          if (name === 'finish-report') socket.end();
        }
      });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `svn://127.0.0.1:${(server.address() as AddressInfo).port}/repo`;
  return url;
}

function file(
  path: string,
  content: string,
  { parent = 'root', special = false, md5 = [] as OutItem[] } = {},
) {
  const token = text('file');
  return [
    ['add-file', [text(path), text(parent), token, []]],
    ...(special ? [['change-file-prop', [token, text('svn:special'), [text('*')]]]] : []),
    ['apply-textdelta', [token, []]],
    [
      'textdelta-chunk',
      [token, Buffer.concat([svndiffHeader(0), encodeWindow(literalWindow(text(content)), 0)])],
    ],
    ['textdelta-end', [token]],
    ['close-file', [token, md5]],
  ];
}

const folder = (path: string, op = 'add') => [`${op}-dir`, [text(path), text('root'), text('dir'), []]];
const link = file('way', 'link ../beside', { special: true });

it.each([
  ['a path that leads up', file('../beside/x', 'x'), "invalid name '../beside/x'"],
  ['a folder named ..', [folder('..'), ...file('../x', 'x', { parent: 'dir' })], "invalid name '..'"],
  [
    'a path outside its folder',
    [folder('a'), ...file('b/x', 'x', { parent: 'dir' })],
    "'b/x' is not in '/a'",
  ],
  ['the administrative name', [folder('.Trunkline')], 'administrative directory'],
  [
    'a folder over a link',
    [...link, folder('way'), ...file('way/x', 'x', { parent: 'dir' })],
    'is not a directory',
  ],
  [
    'a change below a link',
    [...link, folder('way', 'open'), ...file('way/x', 'x', { parent: 'dir' })],
    'has not added',
  ],
  ['a wrong checksum', file('x', 'x', { md5: [text('0'.repeat(32))] }), 'E200014'],
  ['half a file', file('x', 'x').slice(0, -2), 'E210002'],
  ['an edit that ends too soon', [['close-edit', []]], 'ends too soon'],
])('exports nothing of %s', async (_, edit, message) => {
  const user = new TlUser();
  mkdirSync(join(user.home, 'beside'));
  const { status, stderr } = await user.tl(['export', '--force', await serverThatSends(edit), 'out']);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect([readdirSync(join(user.home, 'beside')), existsSync(join(user.home, 'x'))]).toEqual([[], false]);
  expect(readdirSync(join(user.home, 'out')).filter((name) => !['a', 'way'].includes(name))).toEqual([]);
});

it('connects anew after a server has hung up on an idle client', async () => {
  const [sockets, repositories] = [[] as Socket[], new Repositories({ env: {} })];
  let dialled: Socket | undefined;
  const onDial = (message: unknown) => void (dialled = (message as { socket: Socket }).socket);
  subscribe('net.client.socket', onDial);
  onTestFinished(() => {
    unsubscribe('net.client.socket', onDial);
    return repositories.close();
  });
  const { repository } = await repositories.open(await serverThatSends([], sockets));
  const hangUp = async () => {
    sockets.at(-1)!.end('( failure ( ( 210002 4:idle 0: 0 ) ) ) ');
    await expect.poll(() => dialled!.readableLength, { timeout: 30_000 }).toBeGreaterThan(0);
  };
  await hangUp();
  expect(await repository.latestRevision()).toBe(1);
  await hangUp();
  const edit = repository.update({ purpose: 'update', anchor: '/' }, [])[Symbol.asyncIterator]();
  expect((await edit.next()).value).toEqual({ op: 'target-revision', revision: 1 });
  await edit.return?.();
});
