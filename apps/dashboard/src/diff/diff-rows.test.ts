import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diffRows, type DiffLine } from './diff-rows';

const hunkOf = (lines: string[]) => ({ beforeStart: 3, beforeCount: 0, afterStart: 7, afterCount: 0, lines });
const textOf = (line?: DiffLine) => line?.tokens.map(({ text }) => text).join('');

it('puts an added line beside the one that it replaces', () => {
  const [, ...rows] = diffRows([hunkOf([' a\n', '-b\n', '-c\n', '+d\n', ' e\n'])], '/x', true);
  expect(rows.map(({ before, after }) => [textOf(before), textOf(after)])).toEqual([
    ['a', 'a'],
    ['b', 'd'],
    ['c', undefined],
    ['e', 'e'],
  ]);
});

it('shows a change that is only in the line end', () => {
  const [, row] = diffRows([hunkOf(['-a\r\n', '+a'])], '/x', true);
  expect([row?.before?.note, row?.after?.note]).toEqual(['CRLF', 'no line end']);
});

it('keeps the text and the number of every line, in any layout and language', () => {
  const text = fc.array(fc.constantFrom('/*', '*/', '"', 'int ', '<b>', '&amp;', '#', ' '), { maxLength: 5 });
  const line = fc.tuple(fc.constantFrom(' ', '-', '+'), text).map(([sign, words]) => sign + words.join(''));
  const path = fc.constantFrom('/a.c', '/a.html', '/Makefile', '/constructor', '/a.__proto__');
  const property = fc.property(fc.array(line), path, fc.boolean(), (lines, path, paired) => {
    const rows = diffRows([hunkOf(lines.map((line) => `${line}\n`))], path, paired);
    for (const [side, other, start] of [
      ['before', '+', 3],
      ['after', '-', 7],
    ] as const) {
      expect(rows.flatMap((row) => (row[side] ? [[row[side].number, textOf(row[side])]] : []))).toEqual(
        lines.filter((line) => line[0] !== other).map((line, index) => [start + index, line.slice(1)]),
      );
    }
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
});
