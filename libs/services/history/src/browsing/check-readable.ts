import { ErrorCode, SvnError, type Path } from '@trunkline/domain';
import type { Reading } from '../reading';

/** The refusal is the same whether or not anything is there. */
export function checkReadable({ access }: Reading, path: Path): void {
  if (!access.canRead(path)) throw new SvnError(ErrorCode.Unreadable, `You may not read '${path}'`);
}
