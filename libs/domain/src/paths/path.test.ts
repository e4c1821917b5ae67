import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkLoadedPath, checkNewPath } from './check-new-path';
import { ancestorsOf, comparePaths, isWithin, joinPaths, pathBelow, segmentsOf, toPath } from './path';

const name = fc.string({
  unit: fc.constantFrom('a', 'A', '-', '.', ' ', 'é', '\uffee', '😀'),
  minLength: 1,
  maxLength: 3,
});
const path = fc.array(name, { maxLength: 3 }).map((names) => toPath(names.join('/')));
const seeded = { seed: 1, numRuns: 500 };

it('makes a path canonical without touching its names', () => {
  expect(['', '/', 'a//b/', './a/./b', 'e\u0301/../%20'].map(toPath)).toEqual([
    '/',
    '/',
    '/a/b',
    '/a/b',
    '/e\u0301/../%20',
  ]);
});

it('lists the folders above a path', () => {
  expect([ancestorsOf('/'), ancestorsOf('/a/b/c')]).toEqual([[], ['/', '/a', '/a/b']]);
});

it('does not take a longer name for a child', () => {
  expect([isWithin('/ab', '/a'), isWithin('/a/b', '/a'), isWithin('/a', '/a')]).toEqual([false, true, true]);
});

it('undoes a join', () => {
  fc.assert(
    fc.property(path, path, (a, b) => pathBelow(a, joinPaths(a, b)) === b),
    seeded,
  );
});

it('orders paths depth first, and names as their UTF-8 bytes', () => {
  const bytes = (of: string) => Buffer.from(segmentsOf(of).join('\0'));
  fc.assert(
    fc.property(path, path, (a, b) => Math.sign(comparePaths(a, b)) === Buffer.compare(bytes(a), bytes(b))),
    seeded,
  );
});

it.each([
  ['/a/../b', "contains a '..' element"],
  ['/a\nb', "Invalid control character '0x0a' in path '/a\\012b'"],
  ['/a'.repeat(501), 'at most 16384 characters and 500 levels'],
])('refuses to create %j, by commit or by load', (bad, message) => {
  expect(() => checkNewPath(bad)).toThrow(message);
  expect(() => checkLoadedPath(bad)).toThrow(message);
});

it('lets only a load bring a name with a tab', () => {
  expect(() => checkNewPath('/a\tb')).toThrow('0x09');
  expect(() => checkLoadedPath('/a\tb')).not.toThrow();
});
