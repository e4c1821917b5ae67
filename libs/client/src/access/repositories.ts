import { ErrorCode, SvnError, type Path } from '@trunkline/domain';
import type { AccessOptions } from './access-options';
import type { RepositoryAccess } from './repository-access';
import { canonicalUrl, pathInUrl } from './url';

export interface Opened {
  readonly repository: RepositoryAccess;
  /** What the URL names in it. There need not be a node. */
  readonly path: Path;
}

/** The repositories that one command works with. Each is opened once, and a scheme's code loads on first use. */
export class Repositories {
  private readonly opened: RepositoryAccess[] = [];

  constructor(readonly options: AccessOptions) {}

  async open(anyUrl: string): Promise<Opened> {
    const url = canonicalUrl(anyUrl);
    for (const repository of this.opened) {
      const path = pathInUrl(repository.rootUrl, url);
      if (path !== undefined) return { repository, path };
    }
    throw new SvnError(ErrorCode.IllegalUrl, `Unrecognized URL scheme for '${url}'`);
  }

  async close(): Promise<void> {
    await Promise.all(this.opened.splice(0).map((repository) => repository.close()));
  }
}
