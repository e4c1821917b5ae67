import { expect, it } from 'vitest';
import { compileFilePattern } from './file-pattern';

const PATHS = ['/a.psd', '/art/A.PSD', '/art/old/b.psd', '/art/psd', '/src/art/c.psd'];

it.each([
  ['*.psd', ['/a.psd', '/art/A.PSD', '/art/old/b.psd', '/src/art/c.psd']],
  ['/*.psd', ['/a.psd']],
  ['art/*.psd', ['/art/A.PSD']],
  ['/art/**/*.psd', ['/art/A.PSD', '/art/old/b.psd']],
  ['**/art/?.psd', ['/art/A.PSD', '/src/art/c.psd']],
  ['art/', ['/art/A.PSD', '/art/old/b.psd', '/art/psd']],
])('finds what %s names', (pattern, expected) => {
  expect(PATHS.filter(compileFilePattern(pattern))).toEqual(expected);
});
