import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Svnserve, Trunkline } from '../harness';
import { Hooked, hooksFolderOf } from './hooked';

export function carryingOver({ trunkline, svnserve }: { trunkline: Trunkline; svnserve: Svnserve }) {
  it('imports scripts with their files when asked, repoints svnlook, and says what it did', async () => {
    const { url, folder } = await svnserve.createRepository();
    const source = new Hooked(url, folder, { scripts: 'hooks', environment: 'conf/hooks-env' });
    source.environment('ADVICE = Name the ticket.').write('conf/words', 'TICKET\n');
    source.install({
      'pre-commit': '"$1"/hooks/checks/message "$@"',
      'checks/message':
        '/usr/bin/svnlook log -t "$2" "$1" | grep -qf "$1/conf/words" || { echo "$ADVICE" >&2; exit 1; }',
      'post-lock': 'svnadmin lslocks "$1"',
    });
    await source.harry.put(`${url}/a`, 'a', 'TICKET 1');
    const copy = new Hooked(trunkline.url('moved/in'), join(hooksFolderOf(trunkline), 'moved/in'));

    const { stdout } = await trunkline.command([
      'import',
      folder,
      'moved/in',
      '--hooks',
      hooksFolderOf(trunkline),
    ]);
    expect(stdout).toContain("checks/message; line 2 now has 'svnlook' for '/usr/bin/svnlook'");
    expect(stdout).toContain("The hook post-lock: line 2 opens the repository's own files");
    expect(readdirSync(join(copy.folder, 'conf'))).toEqual(['words']);
    expect(existsSync(join(copy.folder, 'pre-commit.tmpl'))).toBe(false);
    await expect(copy.harry.put(`${copy.url}/b`, 'b', 'Whatever')).rejects.toThrow('Name the ticket.');
    expect(await copy.harry.put(`${copy.url}/b`, 'b', 'TICKET 2')).toContain('r2 committed');
  });
}
