import { compileGlob } from '@trunkline/domain';

/** Whether a text matches one of the patterns of `--search`, whatever its case and accents. */
export function matcherOf(patterns: readonly string[]): (text: string) => boolean {
  const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const tests = patterns.map((pattern) => compileGlob(folded(pattern)));
  return (text) => tests.some((test) => test(folded(text)));
}
