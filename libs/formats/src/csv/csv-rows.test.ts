import { expect, it } from 'vitest';
import { csvRows } from './csv-rows';

it('quotes text, and leaves numbers and missing cells bare', () => {
  expect(csvRows([[7, 'a,"b"\nc', null, 'x=1'], [8]])).toBe('7,"a,""b""\nc",,"x=1"\r\n8\r\n');
});

it.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r1', '  =1', '\0=1', '\u200b=1', '＝1'])(
  'keeps %j from being a formula',
  (cell) => {
    expect(csvRows([[cell]])).toBe(`"'${cell}"\r\n`);
  },
);
