import { lesserRights, pathAccessOf, rulesFor, type Rights } from '@trunkline/domain';
import { parseAuthz } from '@trunkline/formats';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { adaptRules, type Naming } from './adapt-rules';
import { ImportReport } from './import-report';
import type { Setup } from './read-setup';

function adapted(setup: Partial<Setup>, naming: Partial<Naming> = {}) {
  const report = new ImportReport('team/new', 'uuid', 1);
  return adaptRules(
    { authAccess: 'write', users: [], ...setup },
    { sourcePath: '/srv/games/old', ...naming },
    report,
  );
}

function rightsOf(rules: string, repositoryName: string, user: string | undefined, path: string): Rights {
  const access = pathAccessOf(rulesFor(parseAuthz(rules), { repositoryName, user }));
  return access.canWrite(path) ? 'write' : access.canRead(path) ? 'read' : 'none';
}

it('gives everyone the rights that svnserve gave them', () => {
  const who = [
    '*',
    '$anonymous',
    '$authenticated',
    '~$anonymous',
    '~$authenticated',
    'ann',
    'Ann',
    '~ann',
    'BOB',
    '@g',
    '~@g',
    '&a',
  ];
  const entry = fc
    .tuple(fc.constantFrom(...who), fc.constantFrom('', 'r', 'rw'))
    .map((pair) => pair.join(' = '));
  const headers = ['/', '/a', 'old:/', 'old:/a', ':glob:old:/*/b', 'new:/a', 'team/new:/', 'other:/a'];
  const sections = fc.dictionary(fc.constantFrom(...headers), fc.array(entry, { maxLength: 3 }));
  const users = ['Ann', 'bob'].map((name) => ({ name, password: 'x', line: 1 }));
  const [cap, forced] = [
    fc.constantFrom('none', 'read', 'write'),
    fc.constantFrom(undefined, 'upper', 'lower'),
  ];
  fc.assert(
    fc.property(sections, cap, forced, (chosen, authAccess, forceUsernameCase) => {
      const lines = Object.entries(chosen).flatMap(([header, entries]) => [`[${header}]`, ...entries]);
      const rules = ['[aliases]', 'a = ANN', '[groups]', 'g = ann,', '  bob, &a', '[old:/z]', ...lines].join(
        '\n',
      );
      const result = adapted({ rules, users, authAccess, forceUsernameCase })!;
      for (const user of [undefined, 'Ann', 'bob']) {
        const seen = { upper: user?.toUpperCase(), lower: user?.toLowerCase(), same: user }[
          forceUsernameCase ?? 'same'
        ];
        for (const path of ['/', '/a', '/a/b']) {
          const before = lesserRights(rightsOf(rules, 'old', seen, path), user ? authAccess : 'write');
          expect(rightsOf(result, 'team/new', user, path)).toBe(before);
        }
      }
    }),
    { seed: 3, numRuns: 300 },
  );
});

it('leaves comments and spelling alone', () => {
  expect(adapted({ rules: '# Ours\n[games/old:/a]\nann:rw\n\n[new:/]\n* = r\n' })).toBe(
    '# Ours\n[team/new:/a]\nann:rw\n\n# [new:/]\n# * = r\n',
  );
});

it('keeps the sections for the new name where the folder is a copy under another', () => {
  expect(adapted({ rules: '[new:/secret]\n* =\n' }, { sourcePath: '/tmp/copy' })).toBe(
    '[team/new:/secret]\n* =\n',
  );
});

it('asks which name is meant where two could be', () => {
  const rules = '[old:/]\n* = r\n[games/old:/]\n* = rw\n';
  expect(() => adapted({ rules })).toThrow("'old', 'games/old' could each mean this repository");
  expect(adapted({ rules }, { authzName: 'old' })).toBe('[team/new:/]\n* = r\n[games/old:/]\n* = rw\n');
});

it('needs rules without an authz file only for auth-access', () => {
  expect(adapted({})).toBeUndefined();
  expect(rightsOf(adapted({ authAccess: 'read' })!, 'team/new', 'ann', '/')).toBe('read');
});
