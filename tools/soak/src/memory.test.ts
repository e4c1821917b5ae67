import { expect, it } from 'vitest';
import { trendOf } from './memory';

const run = (megabytesAt: (second: number) => number) =>
  Array.from({ length: 600 }, (_, at) => megabytesAt(at));

it.each([
  ['warms up and then stays', run((at) => 100 + Math.min(at, 280)), true],
  ['swings with the collector', run((at) => 200 + (at % 20) * 10), true],
  ['leaks', run((at) => 200 + at / 4), false],
  ['is seen too briefly', [100, 200, 300], undefined],
])('judges memory that %s', (_, samples, isLevel) => {
  expect(trendOf(samples).isLevel).toBe(isLevel);
});
