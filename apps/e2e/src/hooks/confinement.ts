import { chmodSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Trunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { noise } from '../harness/noise';
import { hookedRepository, type Hooked } from './hooked';

const until = (file: string) => `until [ -e "$1/${file}" ] || [ ! -d "$1" ]; do sleep 0.1; done`;
const mkdir = ({ harry, url }: Hooked, name: string) => harry.trySvn('mkdir', '-m', name, `${url}/${name}`);

/** One that has ended and that nobody has waited for does not count. */
export function isRunning(pid: string) {
  try {
    process.kill(Number(pid), 0);
    return !(existsSync('/proc/self') && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8')));
  } catch {
    return false;
  }
}

export function confinement(trunkline: Trunkline) {
  it('gives a script only what hooks-env sets, and its own files under $REPOS/hooks', async () => {
    const repository = await hookedRepository(trunkline);
    repository.environment('[pre-commit]\nGREETING = $HOME; `id`\nPATH = /bin:/usr/bin');
    repository.install({ 'pre-commit': '"$1"/hooks/helper', helper: 'env >&2; exit 1' });
    const { stderr } = await mkdir(repository, 'a');
    const names = stderr.match(/^\w+(?==)/gm)?.filter((name) => !['PWD', 'SHLVL', '_'].includes(name));
    expect(names?.sort()).toEqual(['GREETING', 'PATH', 'TRUNKLINE_SVNLOOK']);
    expect(stderr).toContain('GREETING=$HOME; `id`\n');
    expect(stderr).toMatch(/^PATH=[^:]+:\/bin:\/usr\/bin$/m);
  });

  it('shows svnlook no other repository, and nothing once the hook has ended', async () => {
    const [repository, other] = [await hookedRepository(trunkline), await hookedRepository(trunkline)];
    repository.install({
      'pre-commit': `svnlook uuid '${other.folder}' 2>"$1/other"; cp "$TRUNKLINE_SVNLOOK" "$1/kept"
        (${until('go')}; "$1/kept" uuid "$1"; echo "status $?") >"$1/late" 2>&1 &`,
    });
    expect((await mkdir(repository, 'a')).status).toBe(0);
    repository.write('go', '');
    expect(repository.note('other')).toContain('is not the repository whose hook is running');
    await eventually(() => repository.note('late')).toMatch(/only while its hook runs\nstatus 1\n$/);
  });

  it('lets other commits pass one whose pre-commit is waiting, and still finds it out of date', async () => {
    const repository = await hookedRepository(trunkline);
    const { sally, url } = repository;
    repository.install({
      'pre-commit': `[ "$(svnlook author -t "$2" "$1")" = sally ] && exit; echo >>"$1/waiting"; ${until('go')}`,
    });
    const waiting = [mkdir(repository, 'a'), mkdir(repository, 'b')];
    await eventually(() => repository.note('waiting')).toBe('\n\n');
    expect(await sally.put(`${url}/b`, 'first')).toContain('r1 committed');
    await sally.svn('lock', `${url}/b`);
    repository.write('go', '');
    const [a, b] = await Promise.all(waiting);
    expect([a?.stdout, b?.codes]).toEqual([expect.stringContaining('revision 2'), ['E160028']]);
  });

  it('refuses a commit whose repository was archived while its pre-commit ran', async () => {
    const repository = await hookedRepository(trunkline);
    repository.install({ 'pre-commit': `echo >"$1/waiting"; ${until('go')}` });
    const waiting = mkdir(repository, 'a');
    await eventually(() => repository.note('waiting')).toBe('\n');
    await trunkline.admin('PATCH', repository.route, { archived: true });
    repository.write('go', '');
    expect((await waiting).stderr).toContain('is archived');
  });

  it('ends a pre- hook that hangs, with all that it started, and says so', async () => {
    const repository = await hookedRepository(trunkline);
    const { harry, url } = repository;
    await harry.put(`${url}/a`, 'a');
    await harry.put(`${url}/b`, 'b');
    repository.environment('TRUNKLINE_HOOK_TIMEOUT = 2');
    const hang = 'trap "" TERM; sleep 600 & echo $! >>"$1/children"; wait';
    repository.install({ 'pre-commit': hang, 'pre-lock': hang });
    const [commit, lock] = await Promise.all([
      mkdir(repository, 'c'),
      harry.trySvn('lock', `${url}/a`, `${url}/b`),
    ]);
    expect(commit.stderr).toContain(
      'E165001: Commit blocked by pre-commit hook (timed out after 2 s, and was ended)',
    );
    expect(lock.stderr).toContain('Lock blocked by pre-lock hook (timed out');
    await eventually(() =>
      repository
        .note('children')
        .split('\n')
        .filter((pid) => pid && isRunning(pid)),
    ).toEqual([]);
    expect((await trunkline.admin('GET', repository.route)).youngestRevision).toBe(2);
  });

  it('answers the client while a slow post-commit goes on, and keeps the commit when that fails', async () => {
    const repository = await hookedRepository(trunkline);
    repository
      .environment('')
      .install({ 'post-commit': `${until('go')}; svnlook log -r "$2" "$1" >>"$1/done"; exit 1` });
    for (const name of ['a', 'b'])
      expect(await mkdir(repository, name)).toMatchObject({ status: 0, stderr: '' });
    expect(repository.note('done')).toBe('');
    repository.write('go', '');
    await eventually(() => repository.note('done').split('\n').sort()).toEqual(['', 'a', 'b']);
    expect(await repository.harry.svn('list', repository.url)).toBe('a/\nb/\n');
  });

  it("passes on only the start of a script's output, and ends one that never stops writing", async () => {
    const repository = (await hookedRepository(trunkline)).install({ 'pre-commit': 'yes Too much >&2' });
    const { stderr } = await mkdir(repository, 'a');
    expect(stderr).toMatch(/wrote more than 64 MiB, and was ended\) with output:\nToo much\n[^]*left out/);
    expect(stderr.length).toBeLessThan(70_000);
  });

  it('refuses, and names the cause, when a script cannot do its work', async () => {
    const repository = (await hookedRepository(trunkline)).install({ 'pre-commit': 'kill -SEGV $$' });
    const [script, refusal] = [
      join(repository.folder, 'pre-commit'),
      async () => (await mkdir(repository, 'a')).stderr,
    ];
    expect(await refusal()).toContain('ended by SIGSEGV');
    chmodSync(script, 0o644);
    expect(await refusal()).toContain('it is not executable');
    repository.write('pre-commit', '#!/bin/sh\r\nexit 0\r\n');
    expect(await refusal()).toContain('Windows line end');
    for (const text of ['\ufeff#!/bin/false\nexit 0\n', '']) {
      repository.write('pre-commit', text);
      expect(await refusal()).toContain("does not begin with '#!', or has a byte-order mark");
    }
    rmSync(script);
    symlinkSync('/usr/bin/false', script);
    expect(await refusal()).toContain('(exit code 1)');
    rmSync(script);
    symlinkSync('missing', script);
    expect(await refusal()).toContain('broken link');
    repository.environment('no sense');
    expect(await refusal()).toContain('Line 4 of hooks-env');
    rmSync(script);
    expect(await refusal()).toBe('');
  });

  it('stores nothing of a refused commit, even of a text that the script has read', async () => {
    const repository = await hookedRepository(trunkline);
    const { harry, url, name } = repository;
    repository.install({ 'pre-commit': 'svnlook cat -t "$2" "$1" big | wc -c >&2; exit 1' });
    await expect(harry.put(`${url}/big`, noise('big')(1_500_000))).rejects.toThrow(/output:\n\s*1500000/);
    const { items } = await trunkline.admin('GET', '/usage');
    expect(items.flatMap((team: { repositories: object[] }) => team.repositories)).toContainEqual(
      expect.objectContaining({ name, usedBytes: 0 }),
    );
  });
}
