import {
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { expect, it } from 'vitest';
import { carryHooks, findHooksFolder } from './carry-hooks';
import { ImportReport } from './import-report';
import { readHooks } from './read-hooks';

function sourceWith(files: Record<string, string>) {
  const [source, target] = [realpathSync(scratchFolder('source')), join(scratchFolder('hooks'), 'calc')];
  for (const folder of ['hooks', 'conf', 'shared']) mkdirSync(join(source, folder));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(source, name), text, { mode: 0o700 });
  const carry = async (overwrite = false) => {
    const report = new ImportReport('calc', 'uuid', 0);
    await carryHooks(
      await readHooks(source, join(source, 'conf/hooks-env'), report),
      target,
      overwrite,
      report,
    );
    return report;
  };
  return { source, target, carry };
}

it('keeps what was edited since an earlier run, unless told to overwrite', async () => {
  const { target, carry } = sourceWith({ 'hooks/pre-commit': '/usr/bin/svnlook log' });
  const script = join(target, 'pre-commit');
  await carry();
  expect((await carry()).notCarried).toEqual([]);
  writeFileSync(script, 'edited');
  expect((await carry()).notCarried).toEqual([expect.stringContaining('pre-commit, which differs')]);
  expect(readFileSync(script, 'utf8')).toBe('edited');
  await carry(true);
  expect([readFileSync(script, 'utf8'), statSync(script).mode & 0o777]).toEqual(['svnlook log', 0o700]);
});

it('copies a linked script without touching the original, and names what cannot come', async () => {
  const { source, target, carry } = sourceWith({
    'shared/check': '/bin/svnlook log',
    'hooks/pre-lock.bat': '',
  });
  symlinkSync('../shared/check', join(source, 'hooks/pre-commit'));
  symlinkSync('../shared', join(source, 'hooks/lib'));
  symlinkSync('gone', join(source, 'hooks/post-commit'));
  const { notCarried } = await carry();
  expect(readFileSync(join(target, 'pre-commit'), 'utf8')).toBe('svnlook log');
  expect(readFileSync(join(source, 'shared/check'), 'utf8')).toBe('/bin/svnlook log');
  expect(readlinkSync(join(target, 'lib'))).toBe(join(source, 'shared'));
  expect(notCarried).toEqual([
    'The hook file post-commit, which leads to no file',
    'The hook pre-lock.bat, which is for Windows',
  ]);
});

it('leaves $REPOS/hooks working for a server that cannot write to the folder', async () => {
  const { target, carry } = sourceWith({ 'hooks/check.py': 'check' });
  await carry();
  expect(readFileSync(join(target, 'hooks/check.py'), 'utf8')).toBe('check');
});

it('stops at a hooks-env that would stop every hook', async () => {
  const { carry } = sourceWith({ 'conf/hooks-env': 'LANG = C\n' });
  await expect(carry()).rejects.toThrow(/conf\/hooks-env: Line 1 of hooks-env/);
});

it("takes the server's folder for hooks or its data folder, and nothing that is not there", async () => {
  const { source: data } = sourceWith({ 'trunkline.format': '1\n' });
  for (const given of [data, join(data, 'hooks')])
    expect(await findHooksFolder(given)).toBe(join(data, 'hooks'));
  for (const name of ['nowhere', 'trunkline.format'])
    await expect(findHooksFolder(join(data, name))).rejects.toThrow('is not a folder that you can write to');
});
