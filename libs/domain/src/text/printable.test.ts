import fc from 'fast-check';
import { expect, it } from 'vitest';
import { printable } from './printable';

it('spells out escape sequences and direction overrides, and leaves other text alone', () => {
  expect(printable('\x1b[2J\x9b\u202e é 山\n')).toBe('\\u001b[2J\\u009b\\u202e é 山\\u000a');
});

it('lets no control character through, and keeps the meaning of JSON', () => {
  const property = fc.property(fc.array(fc.integer({ min: 0, max: 0xff })), (codes) => {
    const text = String.fromCharCode(...codes);
    const json = printable(JSON.stringify(text));
    expect(printable(text) + json).not.toMatch(/\p{Cc}/u);
    expect(JSON.parse(json)).toBe(text);
  });
  fc.assert(property, { seed: 1 });
});
