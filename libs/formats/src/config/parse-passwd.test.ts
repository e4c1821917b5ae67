import { expect, it } from 'vitest';
import { parsePasswd } from './parse-passwd';

it('lists users with their lines, keeping what looks like syntax inside a password', () => {
  expect(parsePasswd('[users]\n# old = x\nHarry = a=b:c #1 \nsally: 100%(sure)s\n')).toEqual([
    { name: 'Harry', password: 'a=b:c #1', line: 3 },
    { name: 'sally', password: '100%(sure)s', line: 4 },
  ]);
});

it('lets the last of two names that differ in case win, across sections', () => {
  expect(parsePasswd('[users]\nharry = old\n[Users]\nHarry = new')).toEqual([
    { name: 'Harry', password: 'new', line: 4 },
  ]);
});

it('expands references', () => {
  expect(parsePasswd('[DEFAULT]\nyear = 2004\n[users]\nharry = x%(YEAR)s')[0]?.password).toBe('x2004');
});

it('finds nobody in a file of comments', () => {
  expect(parsePasswd('[users]\n# harry = secret\n')).toEqual([]);
});

const doubling = Array.from({ length: 40 }, (_, i) => `u${i + 1} = %(u${i})s%(u${i})s`).join('\n');

it.each([
  ['[user]\nharry = secret', /Line 2 .* under \[users\]/],
  ['[users]\nharry = secret\n sally = secret', /Line 3 .* indented/],
  ['[users]\nharry secret', /Line 2 .* expected/],
  ['[users]\n= secret', /Line 2 .* name is missing/],
  ['[users]\nharry = secret%(harry)s', /Line 2 .* refers to itself/],
  [`[users]\nu0 = secret\n${doubling}`, /expands to over 4096/],
])('refuses a faulty file without quoting a password (%#)', (text, message) => {
  expect(() => parsePasswd(text)).toThrow(message);
  expect(() => parsePasswd(text)).not.toThrow('secret');
});
