import { ErrorCode, explainAccess, hasCode, pathAccessOf, rulesFor } from '@trunkline/domain';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAuthz } from './parse-authz';

const explain = (text: string, user: string | undefined, path: string) =>
  explainAccess(parseAuthz(text), { repositoryName: 'games/engine', user }, path);

describe('invalid rules', () => {
  it.each([
    ['[/]\n@dev = r', 2, "group '@dev' is not defined"],
    ['[groups]\na = &b', 2, "alias '&b' is not defined"],
    ['[groups]\na = @b\nb = @c\nc = @b', 4, "'@c' is recursive"],
    ['[groups]\na = x\na = y', 3, 'already defined on line 2'],
    ['[groups]\n@a = x', 2, "may not begin with '@'"],
    ['[groups]\n[groups]', 2, 'already appears on line 1'],
    ['[/]\n* = rx', 2, "mode 'rx'"],
    ['[/]\n* = r # all', 2, 'a comment needs a line of its own'],
    ['[/]\n* = w', 2, 'write-only'],
    ['[/]\n~* = r', 2, 'never match'],
    ['[/]\n~~a = r', 2, "more than one '~'"],
    ['[/]\n$all = r', 2, 'none of the tokens'],
    ['[/trunk/]', 1, "trailing '/'"],
    ['[/a/../b]', 1, "'..' segment"],
    ['[calc:trunk]', 1, "does not begin with '/'"],
    ['[:regex:/a]', 1, ':glob:'],
    ['[/a]\n[/a]', 2, 'already appears on line 1'],
    ['[:glob:/**/*]\n[:glob:/*/**]', 2, 'describes the same rule'],
  ])('refuses %j', (text, line, cause) => {
    expect(() => parseAuthz(text)).toThrow(`Line ${line} of the access rules: `);
    expect(() => parseAuthz(text)).toThrow(cause);
  });

  it('fails on arbitrary text only with InvalidAccessRules', () => {
    const unit = fc.constantFrom('\n[groups]\n', '\n[/', '\n[:glob:/', ']\n', ' = r\n', ...'\n a=,@&~*$#\\/');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 20 }), (text) => {
        try {
          return Array.isArray(parseAuthz(text).sections);
        } catch (error) {
          return hasCode(error, ErrorCode.InvalidAccessRules);
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

it('keeps a trailing comment in a member name, as Subversion does, and warns of it', () => {
  const { groups, warnings } = parseAuthz('[groups]\ndev = joe # new');
  expect(groups.get('dev')).toEqual([{ kind: 'user', name: 'joe # new' }]);
  expect(warnings).toEqual([expect.stringMatching(/^Line 2 .* a comment needs a line of its own/)]);
});

describe('precedence', () => {
  it("prefers the repository's full name, then its last segment, wherever they stand", () => {
    const text = '[games/engine:/]\na = rw\n[engine:/]\na =\nb = rw\n[games:/]\n* = rw\n[/]\n* = r';
    expect(['a', 'b', 'c'].map((user) => explain(text, user, '/x').section?.header)).toEqual([
      'games/engine:/',
      'engine:/',
      '/',
    ]);
  });

  it('counts the rules below the root in a check of its tree', () => {
    const rules = rulesFor(parseAuthz('[/]\n* = rw\n[/secret]\n* ='), { repositoryName: 'calc', user: 'a' });
    expect(pathAccessOf(rules).canReadTree('/')).toBe(false);
    expect(pathAccessOf(rules).canWriteTree('/trunk')).toBe(true);
  });

  it('lets no suffix pattern hide another rule', () => {
    const text = '[/]\n* = rw\n[:glob:/d/*.c]\n* = r\n[:glob:/**/secret]\n* =';
    expect(explain(text, 'a', '/d/secret').rights).toBe('none');
  });

  it('reads an entry with a stray space in front as an entry', () => {
    expect(explain('[ /a ]\na = r\n b = rw', 'b', '/a').rights).toBe('write');
  });

  it('follows groups nested to any depth', () => {
    const groups = Array.from({ length: 20_000 }, (_, i) => `g${i} = @g${i + 1}, @g${i + 1}`).join('\n');
    expect(explain(`[groups]\n${groups}\ng20000 = a\n[/]\n@g0 = r`, 'a', '/').rights).toBe('read');
  });
});

describe('explanations', () => {
  const text = `[aliases]
boss = sally
[groups]
staff = harry, @leads
leads = &boss
[/trunk]
$authenticated = r
@staff = rw
~sally = r
[/trunk/keys]
* =`;

  it('names the section, the entries and the way through groups', () => {
    expect(explain(text, 'sally', '/trunk')).toEqual({
      rights: 'write',
      treeRights: 'none',
      section: { header: '/trunk', line: 6 },
      entries: [
        { text: '$authenticated = r', line: 7, rights: 'read', through: ['$authenticated'] },
        { text: '@staff = rw', line: 8, rights: 'write', through: ['@staff', '@leads', '&boss'] },
      ],
      sentence:
        "sally may read and write /trunk: section [/trunk] on line 6 decides, with '$authenticated = r' on line 7" +
        " and '@staff = rw' on line 8 (through @staff, then @leads, then &boss).",
    });
  });

  it('says when no rule applies', () => {
    const { section, sentence } = explain(text, undefined, '/trunk/a');
    expect(section).toBeUndefined();
    expect(sentence).toMatch(/not signed in has no access to \/trunk\/a: no rule/);
  });
});
