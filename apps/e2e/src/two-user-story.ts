import { expect } from 'vitest';
import { isOverHttp, type User } from './harness';

const lines = (...texts: string[]) => `${texts.join('\n')}\n`;
const BUTTON = ['draw();', '', 'a', 'b', 'c', '', 'press();'];

async function revisionsOf(user: User) {
  const files = ['calc/Makefile', 'calc/integer.c', 'calc/button.c'];
  return Promise.all(
    files.map(async (file) => Number(await user.svn('info', '--show-item', 'revision', file))),
  );
}

function edit(user: User, from: string, to: string) {
  user.write('calc/button.c', user.read('calc/button.c').replace(from, to));
}

/** Two users share the folder `calc` of an empty repository: out of date, merge, conflict and lock. */
export async function tellTwoUserStory(url: string, a: User, b: User) {
  const refusals = isOverHttp(url)
    ? { outOfDate: 'E170004', locked: 'E160038' }
    : { outOfDate: 'E160028', locked: 'E160039' };
  const calc = `${url}/calc`;
  await a.svn('mkdir', '-m', 'Start', calc);
  await a.put(`${calc}/Makefile`, lines('all: calc'));
  await a.put(`${calc}/integer.c`, lines('int one;'));
  await a.put(`${calc}/button.c`, lines(...BUTTON));
  for (const user of [a, b]) expect(await user.svn('checkout', calc)).toContain('Checked out revision 4.');

  edit(a, 'draw();', 'draw(bold);');
  expect(await a.svn('commit', '-m', 'Draw in bold', 'calc/button.c')).toContain('Committed revision 5.');
  expect(await revisionsOf(a)).toEqual([4, 4, 5]);

  b.write('calc/integer.c', lines('int one, two;'));
  expect(await b.svn('commit', '-m', 'Count to two', 'calc')).toContain('Committed revision 6.');
  await a.svn('update', 'calc');
  expect(await revisionsOf(a)).toEqual([6, 6, 6]);
  expect(a.read('calc/integer.c')).toBe(lines('int one, two;'));

  edit(b, 'press();', 'press(twice);');
  const refused = await b.trySvn('commit', '-m', 'Press twice', 'calc');
  expect(refused.codes).toContain(refusals.outOfDate);
  expect(refused.stderr).toMatch(/File '\/?calc\/button.c' is out of date/);
  expect(await b.svn('update', 'calc')).toMatch(/^G +calc\/button.c$/m);
  expect(await b.svn('commit', '-m', 'Press twice', 'calc')).toContain('Committed revision 7.');
  expect(await a.svn('cat', `${calc}/button.c`)).toBe(
    lines('draw(bold);', ...BUTTON.slice(1, -1), 'press(twice);'),
  );

  edit(a, 'press();', 'press(softly);');
  expect(await a.svn('update', 'calc')).toMatch(/^C +calc\/button.c$/m);
  expect(a.read('calc/button.c')).toMatch(
    /<<<<<<< \.mine\npress\(softly\);[^]*press\(twice\);\n>>>>>>> \.r7/,
  );
  expect((await a.trySvn('commit', '-m', 'Too soon', 'calc')).codes).toContain('E155015');
  a.write('calc/button.c', lines('draw(bold);', 'press(softly, twice);'));
  await a.svn('resolve', '--accept', 'working', 'calc/button.c');
  expect(await a.svn('commit', '-m', 'Press softly, twice', 'calc')).toContain('Committed revision 8.');

  await a.svn('lock', '-m', 'Mine for now', 'calc/button.c');
  await b.svn('update', 'calc');
  edit(b, 'bold', 'italic');
  expect((await b.trySvn('lock', 'calc/button.c')).codes).toContain('W160035');
  expect((await b.trySvn('commit', '-m', 'Slant', 'calc')).codes).toContain(refusals.locked);
  await a.svn('unlock', 'calc/button.c');
  expect(await b.svn('commit', '-m', 'Slant', 'calc')).toContain('Committed revision 9.');
  expect(await a.svn('cat', `${calc}/button.c`)).toBe(lines('draw(italic);', 'press(softly, twice);'));
}
