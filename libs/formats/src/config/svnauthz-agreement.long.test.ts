import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ErrorCode, hasCode, pathAccessOf, rulesFor } from '@trunkline/domain';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { parseAuthz } from './parse-authz';

const folder = mkdtempSync(join(tmpdir(), 'authz-'));
const file = join(folder, 'authz');
afterAll(() => rmSync(folder, { recursive: true }));

function svnauthz(...args: string[]) {
  const result = spawnSync('svnauthz', [...args, file], { encoding: 'utf8' });
  if (result.error) throw result.error;
  return result;
}

function isValid(text: string): boolean {
  try {
    parseAuthz(text);
    return true;
  } catch (error) {
    if (hasCode(error, ErrorCode.InvalidAccessRules)) return false;
    throw error;
  }
}

const oneOf = (words: string) => fc.constantFrom(...words.split(' '));
const pathOf = (names: string, maxLength: number) =>
  fc.array(oneOf(names), { maxLength }).map((segments) => `/${segments.join('/')}`);
const sectionOf = (header: fc.Arbitrary<string>, who: fc.Arbitrary<string>, mode: fc.Arbitrary<string>) =>
  fc
    .tuple(header, fc.array(fc.tuple(who, mode), { minLength: 1, maxLength: 3 }))
    .map(([name, entries]) => `[${name}]\n${entries.map((entry) => `${entry.join(' = ')}\n`).join('')}`);
const mostly = <T>(usual: fc.Arbitrary<T>, odd: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: odd, weight: 1 });

const NAMES =
  '[aliases]\nboss = sally\nteam = @dev\n[groups]\ndev = harry,\n  &boss\nall = @dev, joe\nnobody =\n';
const anyWho = oneOf(
  '* * harry sally @dev @all @nobody &boss &team ~harry ~@dev ~&boss $anonymous $authenticated ~$anonymous ~$authenticated',
);
const anyMode = fc.constantFrom('', 'r', 'rw');
const anyRepository = fc.constantFrom('', '', '', 'calc:', 'calc:', 'other:');
const anyHeader = fc.oneof(
  fc.tuple(anyRepository, pathOf('a b', 2)).map((parts) => parts.join('')),
  fc.tuple(anyRepository, pathOf('a b \\a * ** ** a* *a ?b?', 3)).map((parts) => `:glob:${parts.join('')}`),
);

it('grants what svnauthz accessof grants', () => {
  const anyFile = fc
    .array(sectionOf(anyHeader, anyWho, anyMode), { minLength: 3, maxLength: 10 })
    .map((sections) => NAMES + sections.join(''))
    .filter(isValid);
  const anyUser = fc.constantFrom(undefined, 'harry', 'sally', 'joe', 'stranger');
  // Palindromes, as Subversion reverses a name to try `*suffix` and leaves it reversed for the other rules.
  const anyPaths = fc.array(pathOf('a b aa aba', 3), { minLength: 3, maxLength: 3 });
  const modeOf = (read: boolean, write: boolean) => (write ? 'rw' : read ? 'r' : 'no');

  fc.assert(
    fc.property(anyFile, anyUser, anyPaths, (text, user, paths) => {
      writeFileSync(file, text);
      const who = ['--repository', 'calc', ...(user ? ['--username', user] : [])];
      const expected = (...args: string[]) => svnauthz('accessof', ...who, ...args).stdout.trim();
      const access = pathAccessOf(rulesFor(parseAuthz(text), { repositoryName: 'calc', user }));

      expect(modeOf(access.canReadSomething(), access.canWriteSomething())).toBe(expected());
      for (const path of paths) {
        expect(modeOf(access.canRead(path), access.canWrite(path))).toBe(expected('--path', path));
        // For the root's tree Subversion overlooks the rules below.
        if (path === '/') continue;
        expect(modeOf(access.canReadTree(path), access.canWriteTree(path))).toBe(
          expected('-R', '--path', path),
        );
      }
    }),
    { seed: 1, numRuns: 80 },
  );
});

it('refuses what svnauthz validate refuses', () => {
  const oddHeader = oneOf(
    '/a/ /a//b //a /. /a/.. a calc:a :/a :glob :glob::/a :x:/a groups Groups :glob:/\\a*',
  );
  const oddWho = oneOf('~* ~~harry *x $all @unknown &unknown ~@unknown ~@nobody ~ @');
  const oddMode = fc.constantFrom('w', 'wr', 'r w', 'R', 'x', 'r # note', 'r\n w');
  const oddNames = fc.constantFrom(
    'dev = joe',
    'x = @x',
    'x = @y\ny = @x',
    'x = @y',
    'x = &y',
    '$x = a',
    'x',
    'x = ,*,',
  );
  const anyFile = fc
    .tuple(
      mostly(fc.constant(''), oddNames),
      fc.array(sectionOf(mostly(anyHeader, oddHeader), mostly(anyWho, oddWho), mostly(anyMode, oddMode)), {
        maxLength: 5,
      }),
    )
    .map(([names, sections]) => `${NAMES}${names}\n${sections.join('')}`);

  fc.assert(
    fc.property(anyFile, (text) => {
      writeFileSync(file, text);
      expect(isValid(text)).toBe(svnauthz('validate').status === 0);
    }),
    { seed: 1, numRuns: 250 },
  );
});
