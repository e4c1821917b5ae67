import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatSvnDate, parseSvnDate } from './svn-date';

it('keeps every microsecond', () => {
  expect(formatSvnDate(1_709_717_400_000_001)).toBe('2024-03-06T09:30:00.000001Z');
  const times = fc.integer({ min: -1e15, max: 8e15 });
  fc.assert(
    fc.property(times, (time) => parseSvnDate(formatSvnDate(time)) === time),
    { seed: 1, numRuns: 500 },
  );
});

it.each([undefined, '', 'yesterday', '2024-13-06T09:30:00.000000Z', '2024-03-06T09:30:00Z'])(
  'finds no date in %j',
  (text) => {
    expect(parseSvnDate(text)).toBeUndefined();
  },
);
