import type { Trunkline } from '../harness';
import { dumpOf, type DumpedRevision } from './dump-of';

export const PAGE = '<script>alert(1)</script>';
export const LONG_PATH = `/trunk/${'é'.repeat(3000)}`;

const CALC: DumpedRevision[] = [
  {
    author: 'harry',
    date: '2024-03-04T09:00',
    message: 'Start the calculator',
    nodes: [
      { path: 'trunk' },
      { path: 'trunk/knob.c', text: 'one\ntwo\nthree\n' },
      { path: 'trunk/old.c', text: 'old\n' },
    ],
  },
  {
    author: 'sally',
    date: '2024-03-05T23:30',
    message: 'Fix the overflow\n\nIt was 100% broken.',
    nodes: [{ path: 'trunk/knob.c', action: 'change', text: 'one\n2\nthree\n' }],
  },
  {
    author: 'harry',
    date: '2024-03-07T10:00',
    message: '=HYPERLINK("x")\u001b[2J',
    nodes: [
      { path: 'trunk/button.c', from: ['trunk/knob.c', 2], text: 'one\n2\nthree\nfour' },
      { path: 'trunk/knob.c', action: 'delete' },
      { path: 'trunk/old.c', action: 'delete' },
    ],
  },
  {
    author: 'sally',
    date: '2024-03-08T10:00',
    message: 'Plan the takeover',
    nodes: [{ path: 'private' }, { path: 'private/plan.txt', text: 'buy\n' }],
  },
  {
    author: 'sally',
    date: '2024-03-11T10:00',
    message: 'Publish the takeover',
    nodes: [
      { path: 'private/plan.txt', action: 'change', text: 'buy\nsell\n' },
      { path: 'trunk/news.txt', from: ['private/plan.txt', 4], text: 'buy\nnow\n' },
    ],
  },
  {
    message: Buffer.from('Assets \xff\0', 'latin1'),
    nodes: [
      { path: 'trunk/huge.txt', text: 'line\n'.repeat(500_000) },
      { path: 'trunk/logo.png', text: Buffer.from([0x89, 0, 1]), props: { key: Buffer.from([0xff]) } },
      { path: 'trunk/page "1".html', text: PAGE, props: { 'svn:mime-type': 'text/html' } },
      { path: LONG_PATH.slice(1), text: '' },
    ],
  },
];

/** A second project was loaded after the first, with older dates. */
const ENGINE: DumpedRevision[] = [
  {
    author: 'harry',
    date: '2024-03-06T12:00',
    nodes: [{ path: 'calc' }, { path: 'calc/main.c', text: 'a\n' }],
  },
  { author: 'harry', date: '2024-03-20T12:00', nodes: [{ path: 'calc/late.c', text: 'b\n' }] },
  {
    author: 'ira',
    date: '2010-01-01T12:00',
    nodes: [{ path: 'legacy' }, { path: 'legacy/main.c', text: 'c\n' }],
  },
];

/** `calc`, in which harry may not read /private, and `games/engine`, in which he may read nothing. */
export async function loadSampleHistory(trunkline: Trunkline) {
  const samples = [
    ['calc', CALC, '[/]\n* = rw\n[/private]\nharry =\n'],
    ['games/engine', ENGINE, '[/]\nsally = rw\n'],
  ] as const;
  for (const [name, revisions, authz] of samples) {
    const { route } = await trunkline.createRepository({ revpropChanges: 'all' }, name);
    await trunkline.admin('POST', `${route}/load?props=verbatim`, dumpOf(revisions));
    await trunkline.admin('PUT', `${route}/authz`, authz);
  }
}
