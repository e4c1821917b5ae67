import { expect, it } from 'vitest';
import type { Svnserve, Trunkline } from '../harness';
import { noise } from '../harness/noise';
import { onBoth, type Hooked } from './hooked';

/** Asks the questions in the file `questions`, of the transaction before the commit and of the revision after it. */
const asking = (root: string) => `
repos=$1 root="${root}"
look() { echo "--- $*"; what=$1; shift; svnlook "$what" "$repos" $root "$@"; echo "--- status $?"; }
ask() { echo "--- $*"; what=$1; shift; svnlook "$what" "$repos" "$@"; echo "--- status $?"; }
code() { "$@" 2>&1 | grep -o 'svnlook: E[0-9]*\\|^--- .*' | uniq; }
. "$1/questions" >>"$1/seen" 2>&1
exit 0`;

const OF_EVERY_COMMIT = `look changed; look changed --copy-info; look dirs-changed; look diff; look diff --diff-copy-from`;

// Subversion lists properties and XML attributes in no fixed order, so those answers are sorted.
const OF_THE_LAST = `
look author; look date; look log; look info
look diff --no-diff-added --no-diff-deleted; look diff --ignore-properties --no-diff-added --diff-copy-from
look diff --properties-only; look diff -x '-w --ignore-eol-style'; look diff -x -bpU1
look tree; look tree --full-paths; look tree /branch/ --full-paths; look tree -N branch; look tree branch/main.c
look tree --full-paths trunk/sub; look tree nowhere; look tree -N /
look cat branch/main.c; look cat /branch/latin.txt; look cat branch/empty; look cat trunk; look cat branch/sub/deep
look cat branch/large | md5sum; svnlook cat "$repos" $root branch/large 2>/dev/null | head -c 9 | md5sum
look filesize branch/large; look filesize branch/latin.txt; look filesize branch/sub; look filesize trunk/gone
look propget colour branch/main.c; look pg -v colour branch/main.c; look pg nothing /branch; look pg colour nowhere
look pg --show-inherited-props colour branch/main.c; look pg -v --show-inherited-props colour branch/empty
look pg --revprop svn:log; look pg --revprop nothing
look proplist branch/main.c; look pl -v branch/main.c; look pl -v trunk/logo | sort; look pl branch/empty
look pl -v --xml branch/main.c; look pl --xml branch; look pl -v --xml trunk/sub | tr '>' '\\n' | sort; look pl --revprop -v | sort
look pl -v --show-inherited-props branch/main.c; look pl -v --xml --show-inherited-props branch/empty`;

const OF_THE_REPOSITORY = `
ask youngest; ask youngest --no-newline; ask uuid; ask lock trunk/logo; ask lock /trunk/main.c; ask log
ask info -r0; ask changed -r0; ask diff -r0; ask tree -r0; ask date -r1; (unset TZ; ask date --revision=1)
ask history; ask history branch/main.c; ask history -r2 -l1 trunk; ask pl --revprop --xml -r0
ask author -r99; ask author -t 1-zz; ask author -r1 -t 1-zz; code ask author -rHEAD
code ask cat; code ask log too many; (cd "$repos" && svnlook youngest .)`;

const numbered = (change: (line: string, n: number) => string = (line) => line) =>
  Array.from({ length: 40 }, (_, n) =>
    change(n % 10 === 0 ? `int f${n}(void)\n` : `  call (${n});\n`, n),
  ).join('');

async function story(repository: Hooked) {
  const { url, harry } = repository;
  const commit = (message: string, questions: string, actions: string[][]) => {
    repository.write('questions', questions);
    return harry.svnmucc('-U', url, '-m', message, ...actions.flat());
  };
  const put = (path: string, text: string | Buffer) => {
    harry.write(`texts/${path}`, text);
    return ['put', `texts/${path}`, path];
  };
  repository.install({
    'pre-commit': asking('-t $2'),
    'post-commit': asking('-r $2'),
    'pre-revprop-change': '',
  });

  await commit('Begin', OF_EVERY_COMMIT, [
    ...['trunk', 'trunk/sub', 'trunk/sub.d', 'trunk/turns'].map((path) => ['mkdir', path]),
    put('trunk/main.c', numbered()),
    put('trunk/latin.txt', Buffer.from('caf\xe9\r\nmac\rno end', 'latin1')),
    ...['trunk/sub/deep', 'trunk/gone', 'trunk/Zürich b', 'trunk/sub.d/x'].map((path) =>
      put(path, `${path}\n`),
    ),
    put('trunk/empty', ''),
    put('trunk/logo', Buffer.from([0, 1, 2])),
    ['propset', 'svn:mime-type', 'image/png', 'trunk/logo'],
    ['propset', 'colour', 'red\ngreen\n', 'trunk'],
  ]);
  await harry.svn('propset', '--revprop', '-r1', 'svn:date', '2001-02-03T22:05:06.789000Z', url);
  harry.write('binary', Buffer.alloc(70, 1));
  await commit('', OF_EVERY_COMMIT, [
    ['propset', 'root', '', ''],
    ['propsetf', 'bytes', 'binary', 'trunk/sub'],
    ['propset', 'colour', 'red\ngreen\n', 'trunk'],
    ['propset', 'note', 'x', 'trunk/logo'],
    put('trunk/logo', Buffer.from([3])),
    ['rm', 'trunk/gone'],
    ['rm', 'trunk/turns'],
    put('trunk/turns', 'now a file\n'),
    ['mv', 'trunk/Zürich b', 'trunk/sub/moved'],
    ['cp', '1', 'trunk/gone', 'trunk/copy'],
    put('trunk/copy', 'trunk/gone\nand more\n'),
    ['rm', 'trunk/sub.d'],
    ['cp', '1', 'trunk/sub', 'trunk/sub.d'],
  ]);
  await harry.svn('lock', '-m', 'Two\nlines', `${url}/trunk/logo`);
  await commit('Zwölf\n\nlines\n', OF_EVERY_COMMIT + OF_THE_LAST, [
    ['cp', '2', 'trunk', 'branch'],
    ['rm', 'branch/sub/deep'],
    ['rm', 'branch/logo'],
    put(
      'branch/main.c',
      numbered(
        (line, n) => ({ 4: '  first;\n', 11: '', 17: '\tcall   (17);\n', 33: '  call(33);\r\n' })[n] ?? line,
      ),
    ),
    put('branch/latin.txt', Buffer.from('caf\xe8\r\nmac\rno end\n', 'latin1')),
    put('branch/large', Buffer.concat([noise('large')(300_000), Buffer.alloc(5_000_000, 'large')])),
    ['propset', 'svn:mime-type', 'application/octet-stream', 'branch/large'],
    ['propset', 'colour', 'blue <&>\n\n"ü"', 'branch/main.c'],
    ['propset', 'colour', 'red\nyellow', 'branch'],
    ['propdel', 'root', ''],
    ['rm', 'trunk/empty'],
  ]);
  repository.install({ 'pre-commit': '' });
  await commit('Ask', OF_THE_REPOSITORY, [['mkdir', 'tags']]);
  return repository.general(repository.note('seen'));
}

export function svnlookAnswers(servers: { trunkline: Trunkline; svnserve: Svnserve }) {
  it("answers as Subversion's svnlook does, of transactions and of revisions", async () => {
    const { ours, theirs } = await onBoth(servers, 'svn', story);
    expect(ours).toEqual(theirs);
    expect(ours).toContain('A + branch/\n    (from trunk/:r2)\n');
    expect(ours).toContain('2001-02-04 03:35:06 +0530 (Sun, 04 Feb 2001)\n');
  });
}
