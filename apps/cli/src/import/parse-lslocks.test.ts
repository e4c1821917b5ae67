import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseLslocks } from './parse-lslocks';

function listed(path: string, comment: string | undefined, expires = '') {
  const lines = comment === undefined ? 0 : comment.split(/\r\n|\n\r|\r|\n/).length;
  const created = '2024-03-06 09:30:00 +0100 (Wed, 06 Mar 2024)';
  const header = `Path: ${path}\nUUID Token: opaquelocktoken:1\nOwner: harry\nCreated: ${created}\nExpires: ${expires}`;
  return `${header}\nComment (${lines} line${lines === 1 ? '' : 's'}):\n${comment ?? ''}\n\n`;
}

it('reads dates in any zone', () => {
  expect(parseLslocks(listed('/a b', undefined, '2024-03-07 00:00:00 -0530 (Thu, 07 Mar 2024)'))).toEqual([
    {
      path: '/a b',
      token: 'opaquelocktoken:1',
      owner: 'harry',
      createdAt: '2024-03-06T08:30:00.000Z',
      expiresAt: '2024-03-07T05:30:00.000Z',
    },
  ]);
});

it('gives back every comment, even one that looks like a further lock', () => {
  const piece = fc.constantFrom('\n', '\r', '\r\n', 'é', ' ', listed('/forged', 'x'));
  const comment = fc.option(fc.string({ unit: piece, maxLength: 6 }), { nil: undefined });
  fc.assert(
    fc.property(fc.array(comment, { maxLength: 4 }), (comments) => {
      const locks = parseLslocks(comments.map((one, index) => listed(`/${index}`, one)).join(''));
      expect(locks.map((lock) => [lock.path, lock.comment])).toEqual(
        comments.map((one, index) => [`/${index}`, one]),
      );
    }),
    { seed: 3, numRuns: 500 },
  );
});

it('refuses output that it does not know, rather than lose locks', () => {
  expect(() => parseLslocks('Pfad: /a\n')).toThrow(/Cannot read .* at 'Pfad/);
});
