import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diskPathOf, localPathOf } from './file/find-data-folder';
import { sshCommand } from './svn/ssh-command';
import { canonicalUrl, pathInUrl, urlAt } from './url';

it.each([
  ['SVN://Example.ORG:3690/a//b/./', 'svn://example.org/a/b'],
  ['https://Ann@host:443/a b/%c3%a9%7e', 'https://Ann@host/a%20b/%C3%A9~'],
  ['http://host:443/100%', 'http://host:443/100%25'],
  ['file:///x|/data', 'file:///X:/data'],
  ['file://localhost/X%7C/data', 'file://localhost/X:/data'],
])('spells %s as %s', (url, canonical) => {
  expect(canonicalUrl(url)).toBe(canonical);
});

it('finds any name again in its URL', () => {
  const names = fc.string({ unit: 'grapheme', minLength: 1 }).filter((name) => !/^\.$|[/\0]/.test(name));
  const property = fc.property(names, (name) => {
    const url = urlAt('svn://host/repo', `/${name}`);
    expect([canonicalUrl(url), pathInUrl('svn://host/repo', url), pathInUrl('svn://host/rep', url)]).toEqual([
      url,
      `/${name}`,
      undefined,
    ]);
  });
  fc.assert(property, { seed: 1 });
});

it("takes a file:// URL with no host or localhost, and with either spelling of Windows' drives", () => {
  for (const url of ['file:///X:/my%20data', 'file:///x|/my data', 'file://LOCALHOST/X:/my%20data/']) {
    expect(diskPathOf(localPathOf(canonicalUrl(url)), 'win32')).toBe('X:\\my data');
  }
  expect(diskPathOf('/X:', 'win32')).toBe('X:\\');
  expect(() => localPathOf('file://elsewhere/data')).toThrow('unsupported hostname');
});

it.each([
  [undefined, 'ann@host:2222', 'ssh|-q|-p|2222|--|ann@host'],
  [undefined, 'ann%40example.org@[::1]', 'ssh|-q|--|ann@example.org@::1'],
  [`/usr/bin/ssh -i "my key" --`, 'host', '/usr/bin/ssh|-i|my key|--|host'],
  [`'C:\\Program Files\\plink.exe' -l a\\ b`, 'host:22', 'C:\\Program Files\\plink.exe|-l|a b|host:22'],
])('with SVN_SSH=%s reaches %s', (svnSsh, authority, command) => {
  expect(sshCommand(`svn+ssh://${authority}/calc`, svnSsh).join('|')).toBe(`${command}|svnserve|-t`);
});

it.each([
  '-V',
  '%2DV',
  '-V@host',
  'ann@-V',
  'host -V',
  'host%20-V',
  'a;b',
  '`a`',
  '$(a)',
  'host:-1',
  'host:99999',
  'host\n',
  '',
])('gives ssh no host %j', (authority) => {
  expect(() => sshCommand(`svn+ssh://${authority}/calc`, 'plink')).toThrow('Invalid host');
});
