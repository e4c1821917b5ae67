import { HOOK_NAMES } from '@trunkline/domain';
import { expect, it } from 'vitest';
import { isOverHttp, type Outcome, type Scheme, type Svnserve, type Trunkline } from '../harness';
import { onBoth, type Hooked } from './hooked';

/** Notes how it was called. It fails if its name is in the file `failing`, and only for `b` if a path is given. */
const WITNESS = `
hook=\${0##*/}
{
  printf '%s' "$hook"; printf ' [%s]' "$@"; echo
  case $hook in
    start-commit) svnlook info -t "$4" "$1"; svnlook changed -t "$4" "$1"; svnlook pl --revprop -t "$4" "$1" | sort ;;
    post-commit) svnlook youngest "$1"; svnlook author -t "$3" "$1" ;;
    pre-lock | pre-unlock) svnlook lock "$1" "$2" ;;
    pre-commit) cat /dev/stdin ;;
    *-revprop-change) cat; svnlook pg --revprop -r "$2" "$1" "$4" ;;
    *) sort ;;
  esac
} >>"$1/seen" 2>&1
echo 'Nobody sees this.' >&2
case $hook in pre-lock | pre-unlock) [ "$2" = /dir/b ] || exit 0 ;; esac
grep -qx "$hook" "$1/failing" 2>/dev/null || exit 0
echo "$hook says nö <&>" >/dev/stderr
exit 3`;

/** Every hook, as the stock client sets it off. */
async function witnessed(repository: Hooked) {
  const { url, harry } = repository;
  harry.write('x', 'x\n');
  const files = ['a', 'b', '$(c) d'].flatMap((name) => ['put', 'x', `${url}/dir/${encodeURI(name)}`]);
  await harry.svnmucc('-m', 'Begin', 'mkdir', `${url}/dir`, ...files);
  await harry.svn('checkout', url, 'wc');
  repository.install(Object.fromEntries(HOOK_NAMES.map((name) => [name, WITNESS])));
  const told: Outcome[] = [];
  return {
    svn: async (...args: string[]) => told.push(await harry.trySvn(...args)),
    told,
    result: () => ({
      seen: repository.general(repository.note('seen')),
      told: told.map((outcome) => ({ ...repository.told(outcome), codes: outcome.codes })),
    }),
  };
}

export function sameCalls(servers: { trunkline: Trunkline; svnserve: Svnserve }, scheme: Scheme) {
  it('gives all nine hooks the same arguments and input, in the same order', async () => {
    const { ours, theirs } = await onBoth(servers, scheme, async (repository) => {
      const { url, harry, sally } = repository;
      const { svn, told, result } = await witnessed(repository);
      await svn('lock', '-m', 'Mine; `id` "$HOME"\nfor now', 'wc/dir/$(c) d');
      harry.write('wc/dir/$(c) d', 'changed\n');
      await svn('commit', '-m', 'Zwölf\nlines', '--with-revprop', 'ticket=7', 'wc');
      await svn('lock', 'wc/dir/a');
      told.push(await sally.trySvn('lock', '--force', `${url}/dir/a`));
      await svn('unlock', '--force', `${url}/dir/a`);
      await svn('lock', 'wc/dir/b');
      await svn('unlock', 'wc/dir/b');
      await svn('propset', '--revprop', '-r1', 'svn:log', 'Better\nwords', url);
      await svn('propset', '--revprop', '-r1', 'review', 'done', url);
      await svn('propdel', '--revprop', '-r1', 'review', url);
      return result();
    });
    expect(ours).toEqual(theirs);
    for (const hook of HOOK_NAMES) expect(ours.seen).toContain(`${hook} [REPOS]`);
  });
}

export function sameRefusals(servers: { trunkline: Trunkline; svnserve: Svnserve }, scheme: Scheme) {
  it('tells the client the same when each fails, and keeps or drops the same', async () => {
    const { ours, theirs } = await onBoth(servers, scheme, async (repository) => {
      const { url, harry } = repository;
      const { svn, result } = await witnessed(repository);
      const failing = (hook: string, ...args: string[]) => (repository.write('failing', hook), svn(...args));
      harry.write('wc/dir/a', 'changed\n');
      for (const hook of ['start-commit', 'pre-commit', 'post-commit'])
        await failing(hook, 'commit', '-m', 'Try', 'wc');
      for (const hook of ['pre-revprop-change', 'post-revprop-change']) {
        await failing(hook, 'propset', '--revprop', '-r1', 'svn:log', hook, url);
        await svn('propget', '--revprop', '-r1', 'svn:log', url);
      }
      await failing('pre-lock', 'lock', 'wc/dir/b');
      await failing('post-lock', 'lock', 'wc/dir/b');
      await failing('pre-unlock', 'unlock', 'wc/dir/b');
      await svn('status', '-u', 'wc');
      await failing('post-unlock', 'unlock', 'wc/dir/b');
      await svn('status', '-u', 'wc');
      return result();
    });
    expect(ours.seen).toEqual(theirs.seen);
    // The script's own words and the error that a client acts on are the same. The lines around them are not all.
    const essence = ({ status, stdout, stderr, codes }: (typeof ours.told)[number]) => ({
      status,
      stdout,
      // mod_dav_svn wraps a revision property's error in another, and leaves out what post-unlock said.
      code: codes[0]?.replace('E175008', 'E165001'),
      said:
        (isOverHttp(scheme) && codes[0] === 'E165009') ||
        /(\w+ )*(blocked by )?[\w-]+ hook (failed )?\(exit code 3\) with output:\n.*\n.*/.exec(stderr)?.[0],
    });
    expect(ours.told.map(essence)).toEqual(theirs.told.map(essence));
    expect(ours.told[1]?.stderr).toContain('Commit blocked by pre-commit hook (exit code 3) with output:');
    expect(ours.told[2]).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('post-commit says nö <&>'),
    });
  });

  it('locks the paths that pre-lock lets pass, with the token that it prints', async () => {
    const { ours, theirs } = await onBoth(servers, scheme, async (repository) => {
      const { url, harry } = repository;
      await witnessed(repository);
      repository.install({
        'pre-lock':
          'case $2 in /dir/a) printf opaquelocktoken:chosen ;; /dir/b) exit 1 ;; *) echo Hello ;; esac',
      });
      // Over HTTP each path has its own request, and the client gives up at the first refusal.
      if (isOverHttp(scheme)) await harry.svn('lock', 'wc/dir/a');
      const { status, codes } = await harry.trySvn(
        'lock',
        ...(isOverHttp(scheme) ? [] : ['wc/dir/a']),
        'wc/dir/b',
      );
      const chatty = await harry.trySvn('lock', 'wc/dir/$(c) d');
      const tokens = (await harry.svn('info', '-R', url)).match(/^Lock Token.*/gm);
      return { status, codes, tokens, chatty: [chatty.status, isOverHttp(scheme) || chatty.codes] };
    });
    expect(ours).toEqual(theirs);
    expect(ours.tokens).toEqual(['Lock Token: opaquelocktoken:chosen']);
  });
}
