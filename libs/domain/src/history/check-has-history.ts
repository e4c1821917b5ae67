import { ErrorCode, SvnError } from '../errors';
import type { Location } from '../paths';
import type { TreeReader } from '../trees';

/** Here a path that leads through a file is simply not found. A client's merge carries on after that error only. */
export async function checkHasHistory(trees: TreeReader, { path, revision }: Location): Promise<void> {
  if (await trees.find({ path, revision })) return;
  throw new SvnError(ErrorCode.NotFound, `File not found: revision ${revision}, path '${path}'`);
}
