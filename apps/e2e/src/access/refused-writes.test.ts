import { beforeAll, expect, it } from 'vitest';
import { REPO } from '../differential/step';
import { Twins } from '../differential/twins';
import { isOverHttp, useSvnserve, useTrunkline } from '../harness';

const RULES = `
[/]
harry = rw
sally = r
[/open]
sally = rw
[/open/mixed/frozen]
sally = r
[/open/veiled/hidden]
sally =
[/frozen/file]
sally = rw
[/hidden]
sally =
`;

const [svnserve, trunkline] = [useSvnserve(), useTrunkline()];
let twins: Twins;

/** Gives the error numbers, which are the same for both servers. `^` is the repository's URL. */
async function attempt(user: string, command: string) {
  const run = command.replaceAll('^', REPO).split(' ');
  return (await twins.perform(user, { run, input: 'text' }))?.codes;
}
const svnmucc = (actions: string, user = 'sally') => attempt(user, `svnmucc -m Change -U ^ -- ${actions}`);

beforeAll(async () => {
  twins = await Twins.create(svnserve, trunkline, { authz: RULES });
  await twins.perform('harry', { write: 'text', text: 'old' });
  const folders = [
    'open',
    'open/mixed',
    'open/mixed/frozen',
    'open/veiled',
    'open/veiled/hidden',
    'frozen',
    'hidden',
  ];
  const actions = folders.map((path) => `mkdir ${path} put text ${path}/file put text ${path}/other`);
  expect(await svnmucc(actions.join(' '), 'harry')).toEqual([]);
});

it.each([
  'put - frozen/other',
  'put - frozen/new',
  'put - hidden/file',
  'mkdir frozen/new',
  'mkdir hidden/new',
  'propset colour red frozen',
  'propset colour red frozen/other',
  'propset colour red .',
  'rm frozen/other',
  // mod_dav_svn does not ask for the right to change the folder. Trunkline has svnserve's rule on every protocol.
  ...(isOverHttp() ? [] : ['rm frozen/file']),
  'rm open/mixed',
  'rm open/veiled',
  'rm hidden',
  'mv frozen/other open/new',
  'cp 1 open/file frozen/new',
  'cp 1 hidden/file open/new',
  'cp 1 open/veiled open/new',
  'put - open/file mkdir frozen/new',
])('refuses the commit "%s" as svnserve does', async (actions) => {
  expect(await svnmucc(actions)).not.toEqual([]);
});

it.each([
  'svn lock ^/frozen/other',
  'svn lock ^/hidden/file',
  'svn lock ^/open/other ^/open/mixed/frozen/file',
  'svn unlock --force ^/frozen/other',
  'svn propset --revprop -r1 svn:log Reworded ^',
  'svn import -m Import . ^/frozen/new',
])('refuses "%s" as svnserve does', async (command) => {
  expect(await attempt('sally', command)).not.toEqual([]);
});

it('refuses someone whom the rules do not name, as svnserve does', async () => {
  const refusal = isOverHttp() ? 'E175013' : 'E170001';
  expect(await svnmucc('mkdir open/new', 'admin')).toContain(refusal);
  expect(await attempt('admin', 'svn list ^')).toContain(refusal);
});

it('refuses a commit from a working copy, and takes the part of it that is allowed', async () => {
  expect(await attempt('sally', 'svn checkout ^ wc')).toEqual([]);
  for (const path of ['wc/frozen/file', 'wc/frozen/other'])
    await twins.perform('sally', { write: path, text: 'new' });
  expect(await attempt('sally', 'svn commit -m Both wc')).toContain(isOverHttp() ? 'E175013' : 'E220004');
  expect(await attempt('sally', 'svn commit -m One wc/frozen/file')).toEqual([]);
  await twins.compareWorkingCopies('sally');
});

it('has stored just what svnserve has', async () => {
  expect(await svnmucc('cp 1 open/mixed open/copy rm open/mixed/file')).toEqual([]);
  await twins.compareDumps();
});
