import { ErrorCode } from '@trunkline/domain';
import { randomUUID } from 'node:crypto';
import { mkdtemp, open, readdir, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { FolderPackStore } from './folder-pack-store';

let folder: string;
let store: FolderPackStore;
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'trunkline-packs-'));
  store = new FolderPackStore(join(folder, 'content'));
});
afterEach(async () => {
  vi.restoreAllMocks();
  await rm(folder, { recursive: true });
});

async function write(...batches: string[][]) {
  const pack = await store.create(7);
  for (const batch of batches) await pack.append(batch.map((text) => Buffer.from(text)));
  return pack;
}

async function fileMethods() {
  const handle = await open(folder, 'r');
  await handle.close();
  return Object.getPrototypeOf(handle) as FileHandle;
}

it('reads any range of a sealed pack, also through another store', async () => {
  const pack = await write(['one ', '', 'two '], [], Array(3000).fill('x'));
  await pack.seal();
  const other = new FolderPackStore(join(folder, 'content'));
  expect(String(await other.read(7, pack.id, 2, 8))).toBe('e two xx');
  expect(String(await other.read(7, pack.id, 8, 3000))).toBe('x'.repeat(3000));
});

it('reports a short, missing or misnamed pack as corruption', async () => {
  const pack = await write(['short']);
  await pack.seal();
  const corrupt = { code: ErrorCode.Corrupt };
  await expect(store.read(7, pack.id, 3, 3)).rejects.toMatchObject(corrupt);
  await expect(store.read(7, randomUUID(), 0, 1)).rejects.toMatchObject(corrupt);
  await expect(store.read(8, `../7/${pack.id}`, 0, 1)).rejects.toMatchObject(corrupt);
});

it('discards a pack, sealed or not', async () => {
  const [sealed, unsealed] = [await write(['a']), await write(['b'])];
  await sealed.seal();
  await Promise.all([sealed.discard(), unsealed.discard()]);
  expect(await readdir(join(folder, 'content', '7'))).toEqual([]);
});

it('says that the disk is full when a write stops short for that reason', async () => {
  const pack = await write();
  const methods = await fileMethods();
  vi.spyOn(methods, 'writev').mockResolvedValue({ bytesWritten: 2, buffers: [] });
  vi.spyOn(methods, 'writeFile').mockRejectedValue(Object.assign(new Error('no space'), { code: 'ENOSPC' }));
  await expect(pack.append([Buffer.from('too much')])).rejects.toThrow('disk is full');
  await pack.discard();
});
