import { afterEach, expect, it, vi } from 'vitest';
import { createLogger } from './index';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it.each([
  ['', ['careful']],
  ['INFO', ['by the way', 'careful']],
])('with the level %j writes %j to standard error', (level, messages) => {
  vi.stubEnv('TRUNKLINE_LOG_LEVEL', level);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const logger = createLogger('trees');
  logger.info('by the way');
  logger.warn('careful');
  const lines = write.mock.calls.map(([line]) => JSON.parse(String(line)) as unknown);
  expect(lines).toMatchObject(messages.map((msg) => ({ service: 'trees', msg })));
});

it('names an unknown level', () => {
  vi.stubEnv('TRUNKLINE_LOG_LEVEL', 'loud');
  expect(() => createLogger('trees')).toThrow("TRUNKLINE_LOG_LEVEL is 'loud'");
});
