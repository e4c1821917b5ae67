import { SvndiffParser } from '@trunkline/formats';
import { expect, it } from 'vitest';
import { useTrunkline, User } from './harness';
import { DeltaTap } from './harness/delta-tap';

const trunkline = useTrunkline();

/** Text that takes several windows, and that compresses. */
const lines = (count: number, label: string) =>
  Array.from({ length: count }, (_, number) => `This is ${label} line number ${number}.\n`).join('');

function summarize(svndiff: Buffer) {
  const windows = new SvndiffParser().push(svndiff);
  const newBytes = windows.reduce((sum, { newData }) => sum + newData.length, 0);
  return { version: svndiff[3], windows: windows.length, newBytes, isCompressed: svndiff.length < newBytes };
}

it.each([
  [0, ['svndiff1', 'accepts-svndiff2']],
  [1, ['accepts-svndiff2']],
  [2, []],
])('exchanges whole texts and real deltas with the stock client in svndiff %i', async (version, hidden) => {
  const tap = await DeltaTap.before((await trunkline.createRepository()).url, hidden);
  const [harry, sally] = [new User('harry'), new User('sally')];
  const [head, tail] = [lines(5000, 'early'), lines(5000, 'late')];
  const passed = () => [tap.take('sent'), tap.take('received')].map(summarize);

  await harry.svn('checkout', tap.url, 'wc');
  harry.write('wc/book.txt', head + tail);
  await harry.svn('add', 'wc/book.txt');
  await harry.svn('commit', '-m', 'Write', 'wc');
  await sally.svn('checkout', tap.url, 'wc');
  expect(sally.read('wc/book.txt')).toBe(head + tail);
  for (const whole of passed()) expect(whole).toMatchObject({ version, isCompressed: version > 0 });

  const edited = head + lines(100, 'inserted') + tail;
  harry.write('wc/book.txt', edited);
  await harry.svn('commit', '-m', 'Insert', 'wc');
  await sally.svn('update', 'wc');
  expect(sally.read('wc/book.txt')).toBe(edited);
  for (const delta of passed()) {
    expect(delta.version).toBe(version);
    expect(delta.windows).toBeGreaterThan(1);
    expect(delta.newBytes).toBeLessThan(edited.length / 10);
  }
});
