import { execFileSync } from 'node:child_process';
import { createCipheriv, createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { ancestorsOf, isWithin } from '@trunkline/domain';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readDump, writeDump } from '.';
import { deltaWindows, literalWindow } from '../svndiff';

const folder = mkdtempSync(join(tmpdir(), 'dump-'));
const env = { ...process.env, LC_ALL: 'C.UTF-8' };
const run = (command, args, input = undefined) =>
  execFileSync(command, args, { cwd: folder, env, input, maxBuffer: 2 ** 26 });
const dumpOf = (name, ...flags) => run('svnadmin', ['dump', '-q', ...flags, name]);
const digest = (name, text) => createHash(name).update(text).digest('hex');
const resultOf = (text) => ({ size: text.length, md5: digest('md5', text), sha1: digest('sha1', text) });
const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(500_000));

let liveSpools = 0;

function spool() {
  const chunks = [];
  liveSpools++;
  return {
    size: 0,
    write(bytes) {
      chunks.push(bytes);
      this.size += bytes.length;
    },
    read: () => Readable.from(chunks),
    dispose: () => void liveSpools--,
  };
}

const write = (items, deltas) => buffer(writeDump(Readable.from(items), { deltas, spool }));

function load(name, dump) {
  run('svnadmin', ['create', name]);
  run('svnadmin', ['load', '-q', '--no-flush-to-disk', name], dump);
}

/** A dump's items as a repository would replay them: nested, and with each text's result known beforehand. */
async function replay(dump) {
  const items = [];
  const open = [];
  let text;
  const leaveFor = (path) => {
    while (open.length > 0 && !(path && isWithin(path, open.at(-1))))
      items.push({ op: 'close', path: open.pop() });
  };
  for await (const item of readDump(Readable.from([dump]))) {
    if (item.op === 'revision') leaveFor(undefined);
    if (['open', 'add', 'delete'].includes(item.op)) {
      leaveFor(item.path);
      for (const path of ancestorsOf(item.path).slice(open.length)) {
        items.push({ op: 'open', path, kind: 'dir' });
        open.push(path);
      }
      if (item.op !== 'delete') open.push(item.path);
    }
    if (item.op === 'begin-text') text = Object.assign(item, { result: { size: 0 } });
    if (item.op === 'window') text.result.size += item.window.targetLength;
    if (item.op !== 'close') items.push(item);
    else if (item.checksums) Object.assign(text.result, item.checksums);
  }
  leaveFor(undefined);
  return items;
}

beforeAll(() => {
  run('svnadmin', ['create', 'original']);
  const files = {
    small: 'text\n',
    empty: '',
    large: noise,
    edited: Buffer.concat([Buffer.from('new'), noise]),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  for (const actions of [
    'mkdir trunk mkdir trunk/sub put small trunk/é:a put empty trunk/sub/empty put large trunk/large',
    'propset z 1 trunk propset a 2 trunk propsetf bytes large trunk/é:a propset root 1 /',
    'put edited trunk/large propdel z trunk propset b 3 trunk',
    'cp 3 trunk branch put small branch/large rm branch/sub',
    'rm trunk/large put small trunk/large',
    'rm trunk/large cp 1 trunk/large trunk/large propset p 1 trunk/large',
    'put small trunk/é:a',
    'rm branch mkdir tags',
  ]) {
    const url = `file://${folder}/original`;
    run('svnmucc', ['--config-dir', 'config', '-m', 'two\nlines', '-U', url, ...actions.split(' ')]);
  }
});

afterAll(() => rmSync(folder, { recursive: true }));

describe('writing a dump', () => {
  it.each([false, true])('repeats what was read from svnadmin byte for byte (deltas: %s)', async (deltas) => {
    const dump = dumpOf('original', ...(deltas ? ['--deltas'] : []));
    const written = await write(await replay(dump), deltas);
    expect(written.toString('latin1')).toBe(dump.toString('latin1'));
    expect(liveSpools).toBe(0);
  });

  it('gives svnadmin the same repository from full texts in format 3', async () => {
    load('full', await write(await replay(dumpOf('original')), true));
    expect(dumpOf('full').equals(dumpOf('original'))).toBe(true);
  });

  it('carries computed deltas that svnadmin applies', async () => {
    const texts = [
      noise,
      Buffer.concat([noise.subarray(0, 5000), noise.subarray(70_000)]),
      Buffer.concat([noise.subarray(0, 150_000), noise, noise]),
      noise.subarray(9, 99),
      Buffer.alloc(0),
      noise,
    ];
    const path = '/file';
    const items = [];
    for (const [i, text] of texts.entries()) {
      items.push(
        { op: 'revision', revision: i + 1, props: new Map() },
        { op: 'open', path: '/', kind: 'dir' },
      );
      items.push(
        { op: i === 0 ? 'add' : 'open', path, kind: 'file' },
        { op: 'begin-text', path, result: resultOf(text) },
      );
      for await (const window of deltaWindows(Readable.from(texts.slice(i - 1, i)), Readable.from([text]))) {
        items.push({ op: 'window', path, window });
      }
      items.push({ op: 'end-text', path }, { op: 'close', path }, { op: 'close', path: '/' });
    }
    load('computed', await write(items, true));
    for (const [i, text] of texts.entries()) {
      expect(run('svnlook', ['cat', '-r', String(i + 1), 'computed', path]).equals(text)).toBe(true);
    }
  });

  it.each([false, true])(
    'fails on a text that is not as stated, and frees its spool (deltas: %s)',
    async (deltas) => {
      const path = '/file';
      const start = [
        { op: 'add', path, kind: 'file' },
        { op: 'begin-text', path, result: resultOf(Buffer.from('long')) },
        { op: 'window', path, window: literalWindow(Buffer.from('lo')) },
      ];
      await expect(write(start, deltas)).rejects.toThrow('has no end');
      await expect(write([...start, { op: 'end-text', path }], deltas)).rejects.toThrow('2 bytes, not the 4');
      expect(liveSpools).toBe(0);
    },
  );

  it('refuses partial properties in format 2', async () => {
    const items = [
      { op: 'open', path: '/', kind: 'dir' },
      { op: 'props', path: '/', changes: new Map([['p', null]]) },
    ];
    await expect(write(items, false)).rejects.toThrow('needs all properties');
  });
});
