import type { BackServices } from '@trunkline/contracts';
import type { Principal } from '../../accounts';
import type { Catalog, Repository } from '../../catalog';
import { RepositorySession } from '../../session/repository-session';

/** The API's way into repositories. To a user who can read nothing in a repository, it does not exist. */
export class Sessions {
  constructor(
    private readonly catalog: Catalog,
    private readonly services: BackServices,
  ) {}

  async find(name: string, user: Principal): Promise<RepositorySession | undefined> {
    const repository = await this.catalog.find(name);
    return repository && this.open(repository, user);
  }

  /** In order of name. */
  async list(user: Principal, after?: string): Promise<RepositorySession[]> {
    const repositories = await this.catalog.list({ after });
    return repositories.flatMap((repository) => this.open(repository, user) ?? []);
  }

  private open(repository: Repository, user: Principal): RepositorySession | undefined {
    const session = new RepositorySession(this.services, repository, { user, via: 'api' });
    return session.access.canReadSomething() ? session : undefined;
  }
}
