import { ClientErrorCode } from '@trunkline/client';
import type { Invocation } from '../frame/invocation';
import { usageError } from '../frame/usage-error';
import { XML_HEADER } from '../terminal/xml';

/**
 * Frames what a command lists. With `--xml` that is the `root` element, unless `--incremental` is given. With
 * `--json` it is one array of what `work` has put into `items`.
 */
export async function listing<Result>(
  { options, output }: Invocation,
  root: string,
  work: (items: object[]) => Promise<Result>,
): Promise<Result> {
  if (options.xml && options.json) {
    throw usageError('--xml and --json are mutually exclusive', ClientErrorCode.MutuallyExclusiveArguments);
  }
  const isFramed = options.xml && !options.incremental;
  const items: object[] = [];
  if (isFramed) output.line(`${XML_HEADER}\n<${root}>`);
  const result = await work(items);
  if (isFramed) output.line(`</${root}>`);
  if (options.json) output.json(items);
  return result;
}
