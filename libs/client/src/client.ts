import { SvnError } from '@trunkline/domain';
import type { Opened, RepositoryAccess } from './access';
import { ClientErrorCode } from './client-error-code';
import type { Notice } from './notice';
import type { WorkingCopies } from './working-copy/working-copies';
import type { WorkingCopy } from './working-copy/working-copy';

/** What an operation works with. */
export interface Client {
  readonly workingCopies: WorkingCopies;
  readonly open: (url: string) => Promise<Opened>;
  readonly notify: (notice: Notice) => void;
}

/** Refuses another repository that has come to be at the working copy's URL. */
export async function repositoryOf(client: Pick<Client, 'open'>, wc: WorkingCopy): Promise<RepositoryAccess> {
  const { repository } = await client.open(wc.urlOf(wc.root.repositoryPath));
  if (repository.uuid === wc.facts.uuid) return repository;
  throw new SvnError(
    ClientErrorCode.UuidMismatch,
    `Repository UUID '${repository.uuid}' doesn't match expected UUID '${wc.facts.uuid}'`,
  );
}
