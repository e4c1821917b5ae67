import { parseArgs } from 'node:util';
import { OPTIONS, specOf, type OptionName, type Options } from './options';
import { usageError } from './usage-error';

/** Separates options, wherever they stand, from the other words. */
export function parseArguments(args: readonly string[]): { words: string[]; options: Options } {
  const names = new Map<string, OptionName>([['?', 'help']]);
  const grammar: Record<string, { type: 'string' | 'boolean'; short?: string }> = {};
  for (const name of Object.keys(OPTIONS) as OptionName[]) {
    const { value, short, aliases = [] } = specOf(name);
    const type = value ? 'string' : 'boolean';
    for (const spelling of [name, ...aliases]) {
      names.set(spelling, name);
      grammar[spelling] = short && spelling === name ? { type, short } : { type };
    }
  }

  // Strict parsing would refuse a value that starts with a dash, as in `-c -5`.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: grammar,
    strict: false,
    tokens: true,
  });
  const options: Record<string, true | string | string[]> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = names.get(token.name);
    if (!name) throw usageError(`invalid option: ${token.rawName}`);
    const { value, many } = specOf(name);
    if (value && token.value === undefined) throw usageError(`missing argument: ${token.rawName}`);
    if (!value && token.value !== undefined) throw usageError(`erroneous argument: ${token.rawName}`);
    options[name] = many ? [...((options[name] as string[]) ?? []), token.value!] : (token.value ?? true);
  }
  return { words: positionals, options };
}
