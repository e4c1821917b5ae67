import { expect, it } from 'vitest';
import { adaptScript } from './adapt-script';

const adapt = (text: string) => adaptScript(Buffer.from(text, 'latin1'));

it.each([
  ['SVNLOOK=/usr/bin/svnlook', 'SVNLOOK=svnlook'],
  [': "${SVNLOOK:-/opt/svn-1.14/bin/svnlook}"', ': "${SVNLOOK:-svnlook}"'],
  ["run(['/usr/local/bin/svnlook', 'log']) # \xe4\r", "run(['svnlook', 'log']) # \xe4\r"],
  ['my $look = "/usr/bin/svnlook";', 'my $look = "svnlook";'],
  ['who=`/usr/bin/svnlook author "$1"`', 'who=`svnlook author "$1"`'],
])('repoints %s', (line, expected) => {
  const { bytes, changes, doubts } = adapt(`#!/bin/sh\n${line}\n`);
  expect(bytes.toString('latin1')).toBe(`#!/bin/sh\n${expected}\n`);
  expect([changes, doubts]).toEqual([[expect.stringMatching(/^line 2 now has 'svnlook' for '\//)], []]);
});

it.each([
  ['$BIN/svnlook log', 'builds a path'],
  ['"$PREFIX"/bin/svnlook log', 'builds a path'],
  ['look = prefix + "/bin/svnlook"', 'builds a path'],
  ['export PATH=/usr/bin:/bin', 'sets PATH'],
  ["$ENV{'PATH'} = '/usr/bin';", 'sets PATH'],
  ['[ -x "$SVNLOOK" ] || exit 1', 'as a file'],
  ['svn log "file://$1"', 'own files'],
  ['import svn.fs', 'own files'],
  ['#!/bin/sh\r', 'Windows line end'],
  ['\0/usr/bin/svnlook', 'is not text'],
])('leaves %j, and says so', (line, doubt) => {
  const { bytes, doubts } = adapt(line);
  expect([bytes.toString('latin1'), doubts]).toEqual([line, [expect.stringContaining(doubt)]]);
});

it.each(['# /usr/bin/svnlook', '/usr/bin/svnlook-wrapper', 'PATH=$PATH:/opt', 'REPOS_PATH=$1'])(
  'has nothing to say of %s',
  (line) => expect(adapt(line)).toEqual({ bytes: Buffer.from(line), changes: [], doubts: [] }),
);
