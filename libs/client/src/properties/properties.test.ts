import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ignoresOf, parseExternals, propsOfNewFile, resolveExternalUrl, translated, Translator } from '.';

const props = (values: Record<string, string>) =>
  new Map(Object.entries(values).map(([name, value]) => [name, Buffer.from(value)]));
const through = (translator: Translator | undefined, ...pieces: string[]) =>
  Buffer.concat([
    ...translated(
      pieces.map((piece) => Buffer.from(piece)),
      translator,
    ),
  ]).toString();

describe('translation', () => {
  const facts = {
    rootUrl: 'svn://h/r',
    url: 'svn://h/r/a.c',
    path: '/a.c',
    revision: 12,
    author: 'zoë',
    date: '2024-03-06T09:30:00.000000Z',
  };
  const acting = props({ 'svn:keywords': 'rev Id Author Mine=%P%_%r', 'svn:eol-style': 'CRLF' });

  it.each([
    ['$Rev$ $Revision$', '$Rev: 12 $ $Revision: 12 $'],
    ['$5 or $Id$', '$5 or $Id: a.c 12 2024-03-06 09:30:00Z zoë $'],
    ['$Rev::      $ $Author::   $', '$Rev:: 12   $ $Author:: z#$'],
    ['$Mine$ $Date$ $Rev\r\n$', '$Mine: a.c 12 $ $Date$ $Rev\r\n$'],
  ])('expands %j, and contracts it again', (stored, expanded) => {
    expect(through(Translator.toWorking(acting, facts), stored)).toBe(expanded);
    expect(through(Translator.toRepository(acting), expanded)).toBe(stored);
  });

  it('gives the same result wherever the text is cut', () => {
    const text = fc
      .array(fc.constantFrom('$', 'Rev', ': 1 ', '\r', '\n', 'x'.repeat(200)))
      .map((parts) => parts.join(''));
    const property = fc.property(text, fc.nat(), (whole, at) => {
      const cut = at % (whole.length + 1);
      expect(through(Translator.toWorking(acting, facts), whole.slice(0, cut), whole.slice(cut))).toBe(
        through(Translator.toWorking(acting, facts), whole),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('refuses mixed line ends in a native file, by name', () => {
    const strict = Translator.toRepository(props({ 'svn:eol-style': 'native' }), 'a.c');
    expect(() => through(strict, 'a\r\n', 'b\n')).toThrow("Inconsistent line ending style in 'a.c'");
  });
});

describe('a new file', () => {
  const above = [
    props({ 'svn:auto-props': '*.c = svn:eol-style=LF;note="a;;b"\n* = owner=outer' }),
    props({ 'svn:auto-props': '*.C = owner=inner' }),
  ];
  const file = { name: 'main.c', isLink: false, isExecutable: false, beginning: Buffer.from('int') };

  it('gets the automatic properties, the innermost winning', () => {
    expect(propsOfNewFile(file, above)).toEqual(
      props({ 'svn:eol-style': 'LF', note: 'a;b', owner: 'inner' }),
    );
  });

  it('in UTF-16 is binary, and keeps its line ends', () => {
    const wide = propsOfNewFile({ ...file, beginning: Buffer.from('int', 'utf16le') }, above);
    expect([String(wide.get('svn:mime-type')), wide.has('svn:eol-style')]).toEqual([
      'application/octet-stream',
      false,
    ]);
  });
});

it('inherits svn:global-ignores, but not svn:ignore', () => {
  const isIgnored = ignoresOf(props({ 'svn:ignore': 'my file\n' }), [
    props({ 'svn:ignore': 'a', 'svn:global-ignores': '*.x *.y' }),
  ]);
  expect(['my file', 'my', 'a', 'b.y', 'c.o'].filter(isIgnored)).toEqual(['my file', 'b.y', 'c.o']);
});

describe('svn:externals', () => {
  it.each([
    ['^/lib@7 "third party/lib"', { path: '/third party/lib', url: '^/lib', peg: 7 }],
    ['-r 3 ../lib lib', { path: '/lib', url: '../lib', revision: 3 }],
    ['lib -r3 svn://h/r/lib', { path: '/lib', url: 'svn://h/r/lib', revision: 3, peg: 3 }],
  ])('reads %s', (line, external) => {
    expect(parseExternals(`# A comment\r\n${line}\r\n`, '.')).toEqual([external]);
  });

  it.each(['^/a ../b', '^/a /b', '^/a a/../../b', '^/a .', '^/a', '^/a b\n^/c b', '-r x ^/a b'])(
    'refuses %j',
    (text) => {
      expect(() => parseExternals(text, '.')).toThrow('Invalid svn:externals property');
    },
  );

  it('resolves each kind of relative URL', () => {
    const resolved = ['^/lib', '^/../s/lib', '../lib', '/s', '//g/s'].map((url) =>
      resolveExternalUrl(url, 'svn://h/r/trunk/a', 'svn://h/r'),
    );
    expect(resolved).toEqual([
      'svn://h/r/lib',
      'svn://h/s/lib',
      'svn://h/r/trunk/lib',
      'svn://h/s',
      'svn://g/s',
    ]);
  });
});
