import { InvalidArgumentError } from 'commander';

/** A flag's limit in bytes. */
export function parseSize(text: string): number | 'none' {
  if (text === 'none') return text;
  const [, count, unit] = /^(\d+(?:\.\d+)?) *(?:([KMGT])i?)?B?$/i.exec(text) ?? [];
  if (count === undefined) throw new InvalidArgumentError("Give a size such as 500M or 2T, or 'none'.");
  return Math.round(Number(count) * 1024 ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0));
}
