import { expect, it } from 'vitest';
import { overSvn, User, type Scheme, type Trunkline } from '../harness';
import { noise } from '../harness/noise';
import { RawClient } from '../harness/raw-client';
import { addFile } from '../harness/raw-edits';

export function policies(trunkline: Trunkline, scheme: Scheme) {
  it('refuses what each policy forbids, by name and path, and takes the rest', async () => {
    const harry = new User('harry');
    const { name } = await trunkline.createRepository({
      revpropChanges: 'log',
      messagePattern: '^CALC-\\d+',
      maxFileBytes: 1_000_000,
      forbiddenPaths: ['*.exe'],
      tagFolders: ['/tags'],
      caseClashes: 'refuse',
    });
    const url = trunkline.url(name, 0, scheme);
    const commit = async (message: string, actions: string) =>
      (await harry.attempt('svnmucc', ['-U', url, '-m', message, ...actions.split(' ')])).stderr;
    const blocked = 'E165001: Blocked by the policy';
    harry.write('fits', noise('fits')(1_000_000));
    harry.write('large', Buffer.alloc(3_000_000));

    expect(await commit('CALC-1', 'mkdir trunk mkdir tags put fits trunk/Readme')).toBe('');
    expect(await commit('CALC-2', 'cp 1 trunk tags/1.0 mv trunk/Readme trunk/README')).toBe('');
    expect(await commit('Oops', 'mkdir a')).toContain(
      `${blocked} messagePattern: the log message does not match`,
    );
    expect(await commit('CALC-3', 'put large a')).toContain(`${blocked} maxFileBytes: '/a' is larger than`);
    expect(await commit('CALC-3', 'put fits a.exe')).toContain(`${blocked} forbiddenPaths: '/a.exe' matches`);
    expect(await commit('CALC-3', 'rm tags/1.0/Readme')).toContain(
      `${blocked} tagFolders: '/tags/1.0/Readme'`,
    );
    expect(await commit('CALC-3', 'mkdir Trunk')).toContain(
      `${blocked} caseClashes: '/Trunk' differs only in case`,
    );
    const reworded = await harry.trySvn('propset', '--revprop', '-r1', 'svn:log', 'Oops', url);
    expect(reworded.stderr).toContain(`${blocked} messagePattern`);
    expect(await harry.svn('info', '--show-item', 'revision', url)).toBe('2\n');
  });
}

export function settingPolicies(trunkline: Trunkline) {
  it('sets and clears policies with `trunkline repo set`, and refuses those that cannot work', async () => {
    const { name, route } = await trunkline.createRepository();
    const set = (flags: string) => trunkline.command(['repo', 'set', name, ...flags.split(' ')]);
    await set('--message-pattern \\S --max-file-bytes 5G --forbidden-paths *.o obj --tag-folders /tags');
    for (const wrong of [{ messagePattern: '(?<=a)' }, { tagFolders: ['**/tags'] }, { maxFileBytes: 0 }])
      expect((await trunkline.api('PATCH', route, wrong)).status).toBe(400);
    expect(await trunkline.admin('GET', route)).toMatchObject({
      messagePattern: '\\S',
      maxFileBytes: 5 * 2 ** 30,
      forbiddenPaths: ['*.o', 'obj'],
      tagFolders: ['/tags'],
      caseClashes: 'allow',
    });
    await set('--message-pattern --max-file-bytes none --forbidden-paths --case-clashes refuse');
    expect(await trunkline.admin('GET', route)).toMatchObject({
      messagePattern: null,
      maxFileBytes: null,
      forbiddenPaths: [],
      tagFolders: ['/tags'],
      caseClashes: 'refuse',
    });
  });

  it('refuses a file that is too large while it is still being sent', async () => {
    const { url } = await trunkline.createRepository({ maxFileBytes: 1000 });
    const client = await RawClient.connect(overSvn(url), 'harry');
    // Neither the text nor the edit is ever ended.
    await client.beginCommit(addFile('large', Buffer.alloc(2000)).slice(0, -2));
    await expect(client.reply()).rejects.toThrow("maxFileBytes: '/large' is larger than 1000 bytes");
    client.drop();
  });
}
