import { ErrorCode, SvnError } from '@trunkline/domain';
import type { TrashedView } from '@trunkline/gateway';

/** The one with that id, or else the last one deleted under that name. */
export function chooseTrashed(
  trash: readonly TrashedView[],
  name: string,
  id: string | undefined,
): TrashedView {
  const chosen = trash
    .filter((trashed) => trashed.name === name && (id === undefined || String(trashed.id) === id))
    .sort((a, b) => Date.parse(a.trashedAt) - Date.parse(b.trashedAt))
    .at(-1);
  if (chosen) return chosen;
  const wanted = id === undefined ? `'${name}'` : `'${name}' with id ${id}`;
  throw new SvnError(ErrorCode.RepositoryNotFound, `The trash holds no repository ${wanted}`, {
    hint: "'trunkline repo list --trash' shows what it holds.",
  });
}
