import { expect, it } from 'vitest';
import { REPO } from '../differential/step';
import { Twins } from '../differential/twins';
import { isOverHttp, SCHEME, useSvnserve, useTrunkline } from '../harness';

const [svnserve, trunkline] = [useSvnserve(), useTrunkline()];

it('lets a rule for what could lie below a path protect folders, and not files', async () => {
  const authz = '[/]\n* = rw\n[:glob:/**/*.psd]\nsally = r\n';
  // mod_dav_svn protects files too. Trunkline has svnserve's rule on every protocol.
  const twins = await Twins.create(svnserve, trunkline, { authz, scheme: isOverHttp() ? 'svn' : SCHEME });
  const commit = async (user: string, actions: string) => {
    await twins.perform(user, { write: 'text', text: 'text' });
    const run = ['svnmucc', '-m', 'Change', '-U', REPO, ...actions.split(' ')];
    return (await twins.perform(user, { run }))?.codes;
  };
  expect(await commit('harry', 'mkdir folder put text a.c put text b.c put text art.psd')).toEqual([]);

  expect(await commit('sally', 'rm a.c mv b.c folder/b.c')).toEqual([]);
  expect(await commit('sally', 'rm art.psd')).toEqual(['E220004']);
  expect(await commit('sally', 'rm folder')).toEqual(['E220004']);
  await twins.compareDumps();
});
