const DAY_MS = 86_400_000;
const MOST_BARS = 90;
const FEWEST_BARS = 14;

export interface Bar {
  readonly first: string;
  readonly last: string;
  count: number;
}

/** Bars of equal length that end on the last day with a revision: a day each, or as many as keep the bars few. */
export function activityBars(days: readonly { date: string; count: number }[]): Bar[] {
  if (days.length === 0) return [];
  const numbers = days.map(({ date }) => Date.parse(date) / DAY_MS);
  const end = numbers.reduce((a, b) => Math.max(a, b));
  const span = end - numbers.reduce((a, b) => Math.min(a, b)) + 1;
  const width = Math.ceil(span / MOST_BARS);
  const bars = Array.from({ length: Math.max(FEWEST_BARS, Math.ceil(span / width)) }, (_, back) => ({
    first: dateOf(end - (back + 1) * width + 1),
    last: dateOf(end - back * width),
    count: 0,
  }));
  days.forEach(({ count }, index) => (bars[Math.floor((end - numbers[index]!) / width)]!.count += count));
  return bars.reverse();
}

function dateOf(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}
