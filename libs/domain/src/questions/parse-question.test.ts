import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseQuestion } from './parse-question';

it.each([
  ['who changed /calc/button.c last Wednesday', { path: '/calc/button.c', when: 'last Wednesday' }],
  ['  WHO  Touched Button.c?', { path: 'Button.c' }],
  ['who changed the file "my  notes.txt", and when?', { path: 'my  notes.txt' }],
  ['who deleted *.psd in March 2024', { path: '*.psd', kind: 'delete', when: 'in March 2024' }],
  ['who changed anything today mentioning "null check" leak', { when: 'today', text: '"null check" leak' }],
  ['who changed /a mentioning last week', { path: '/a', text: 'last week' }],
  ['what changed in /trunk since Monday', { path: '/trunk', when: 'since Monday' }],
  ['what changed in March', { when: 'in March' }],
  [
    "what did 'Ann Lee' rename in src/ yesterday.",
    { author: 'Ann Lee', kind: 'rename', path: 'src/', when: 'yesterday' },
  ],
])('takes %j for a search', (question, parts) => {
  expect(parseQuestion(question)).toEqual({ asks: 'changes', ...parts });
});

it.each([
  ['who last changed /a.c, and what did they change?', { asks: 'last-change', path: '/a.c' }],
  ['who changed a.c last', { asks: 'last-change', path: 'a.c' }],
  ['who last edited a.c before March', { asks: 'last-change', path: 'a.c', when: 'before March' }],
  ['What did /calc contain last Wednesday?', { asks: 'contents', path: '/calc', at: 'last Wednesday' }],
  ['what did a.c look like in revision 12', { asks: 'contents', path: 'a.c', at: 'r12' }],
  ["what's in / as of yesterday", { asks: 'contents', path: '/', at: 'yesterday' }],
])('tells the other questions apart: %j', (question, meaning) => {
  expect(parseQuestion(question)).toEqual(meaning);
});

it('keeps a quoted path as it is, whatever words it holds', () => {
  const word = fc.constantFrom('last', 'and when', 'mentioning', ' ', '?', '.', "it's", 'Été', '/', '*');
  const property = fc.property(fc.array(word, { minLength: 1 }), (words) => {
    const path = words.join(' ');
    expect(parseQuestion(`who changed "${path}" today?`)).toEqual({ asks: 'changes', path, when: 'today' });
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

it.each(['why is the build red', 'who changed', '', `who changed ${'a'.repeat(2000)}`])(
  'refuses nonsense (%#)',
  (question) => {
    expect(() => parseQuestion(question)).toThrow(/Cannot understand the question|at most 2000/);
  },
);
