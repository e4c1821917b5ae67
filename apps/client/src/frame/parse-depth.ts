import { DEPTHS, type Depth } from '@trunkline/domain';
import type { Options } from './options';
import { usageError } from './usage-error';

/** What `--depth`, `-R` or `-N` asks for. What `-N` means differs between commands. */
export function depthOf(options: Options, nonRecursive: Depth = 'files'): Depth | undefined {
  if (options.depth !== undefined) return parseDepth(options.depth);
  if (options.recursive) return 'infinity';
  return options['non-recursive'] && nonRecursive;
}

export function parseDepth(text: string): Depth {
  const depth = DEPTHS.find((known) => known === text);
  if (depth) return depth;
  throw usageError(`'${text}' is not a valid depth; try 'empty', 'files', 'immediates', or 'infinity'`);
}
