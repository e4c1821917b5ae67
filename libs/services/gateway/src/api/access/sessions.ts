import type { BackServices } from '@trunkline/contracts';
import type { Principal } from '../../accounts';
import { noSuchRepository, type Catalog, type Repository } from '../../catalog';
import { RepositorySession } from '../../session/repository-session';

/** The API's way into repositories. To a user who can read nothing in one and does not administer it, it does not exist. */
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

  /** With the one repository that a query names, or else with all. */
  async select(user: Principal, name: string | undefined): Promise<RepositorySession[]> {
    if (name === undefined) return this.list(user);
    const session = await this.find(name, user);
    if (!session) throw noSuchRepository(name);
    return [session];
  }

  of(repository: Repository, user: Principal): RepositorySession {
    return new RepositorySession(this.services, repository, { user, via: 'api' });
  }

  private open(repository: Repository, user: Principal): RepositorySession | undefined {
    const session = this.of(repository, user);
    return session.administers || session.access.canReadSomething() ? session : undefined;
  }
}
