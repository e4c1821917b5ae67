import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ancestorsOf, isWithin, pathBelow } from '../paths';
import { PathQuery } from './path-query';

it('matches as the same pattern does when written as a regular expression', () => {
  const names = fc.array(fc.constantFrom('a', 'b', 'ab', 'a.c'), { minLength: 1, maxLength: 5 });
  const steps = fc.array(fc.constantFrom('a', 'b', '*', '**', 'a*', '?b', '[ab]', '*.c'), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(fc.boolean(), steps, names, (anchored, pattern, segments) => {
    const [query, path] = [
      new PathQuery((anchored ? '/' : '') + pattern.join('/')),
      `/${segments.join('/')}`,
    ];
    const source = [...(anchored ? [] : ['**']), ...pattern].map((step) =>
      step === '**' ? '(/[^/]+)*' : `/${step.replace('.', '\\.').replace('?', '[^/]').replace('*', '[^/]*')}`,
    );
    const matches = (candidate: string) =>
      new RegExp(`^${source.join('')}$`).test(candidate.replace(/^\/$/, ''));
    const below = isWithin(path, query.base) ? pathBelow(query.base, path) : undefined;
    expect(below !== undefined && query.matches(below)).toBe(matches(path));
    expect(below !== undefined && query.covers(below)).toBe([...ancestorsOf(path), path].some(matches));
    if (matches(path)) expect(path).toContain(query.fragment);
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});
