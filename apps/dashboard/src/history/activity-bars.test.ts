import fc from 'fast-check';
import { expect, it } from 'vitest';
import { activityBars } from './activity-bars';

it('counts each day in the one bar that spans it, in few bars however long the history', () => {
  const date = fc
    .integer({ min: 0, max: 20_000 })
    .map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
  const property = fc.property(
    fc.array(fc.record({ date, count: fc.integer({ min: 1, max: 50 }) })),
    (days) => {
      const total = (items: { count: number }[]) => items.reduce((sum, { count }) => sum + count, 0);
      const bars = activityBars(days);
      expect(bars.length).toBeLessThanOrEqual(90);
      expect(total(bars)).toBe(total(days));
      for (const { first, last, count } of bars) {
        expect(count).toBe(total(days.filter(({ date }) => first <= date && date <= last)));
      }
    },
  );
  fc.assert(property, { seed: 5 });
});
