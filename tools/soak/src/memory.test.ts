import { expect, it } from 'vitest';
import { passes, trendOf } from './memory';

const run = (bytesAt: (second: number) => number, seconds = 600) =>
  Array.from({ length: seconds / 5 }, (_, at) => ({ second: at * 5, bytes: bytesAt(at * 5) }));
const steady = run(() => 200);

it.each([
  ['warms up and then stays', run((at) => 100 + Math.min(at, 280)), 600, 'level', true],
  ['swings with the collector', run((at) => 200 + (at % 20) * 10), 600, 'level', true],
  ['leaks', run((at) => 200 + at / 4), 600, 'growing', false],
  ['is not seen towards the end', steady.filter(({ second }) => second < 400), 600, 'too few samples', false],
  ['is seen too briefly', run((at) => at, 60), 60, 'too short to tell', true],
])('judges memory that %s', (_, samples, seconds, verdict, isPassed) => {
  const trend = trendOf(samples, seconds);
  expect([trend.verdict, passes(trend)]).toEqual([verdict, isPassed]);
});
