import { expect, it } from 'vitest';
import { linkTarget } from './link-target';

it.each([
  ['logo.png', '/a #1/logo.png'],
  ['../src/my%20file.c#L3', '/src/my file.c'],
  ['../../../api/v1/users', '/api/v1/users'],
  ['/trunk', '/trunk'],
])('finds %s in the repository', (reference, path) => {
  expect(linkTarget(reference, '/a #1/README.md')).toEqual({ kind: 'stored', path });
});

it.each([
  'javascript:alert(1)',
  ' java\nscript:alert(1)',
  'data:text/html,x',
  '//example.invalid/a',
  '%E0%A4%A',
  '#top',
  '',
])('leads nowhere from %j', (reference) => {
  expect(linkTarget(reference, '/README.md')).toEqual({ kind: 'none' });
});

it('lets web addresses lead outside', () => {
  expect(linkTarget('https://example.invalid/', '/README.md').kind).toBe('outside');
});
