import { expect } from 'vitest';

/** As `expect`, but asks again until the assertion holds. The limit is only there to end a failing test. */
export function eventually<Value>(ask: () => Value) {
  return expect.poll(ask, { timeout: 45_000, interval: 100 });
}
