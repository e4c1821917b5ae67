import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkoutCommand } from './checkout-command';

it('pins the revision as a peg, since the folder may be gone today', () => {
  expect(checkoutCommand('svn://host/calc', '/my docs', 7)).toBe('svn checkout svn://host/calc/my%20docs@7');
});

it('leaves nothing in a name for a shell to act on', () => {
  const property = fc.property(fc.string({ unit: 'grapheme-ascii' }), (name) => {
    expect(checkoutCommand('svn://host/calc', `/${name}`)).toMatch(/^svn checkout svn:[\w/%.-]+$/);
  });
  fc.assert(property, { seed: 5 });
});
