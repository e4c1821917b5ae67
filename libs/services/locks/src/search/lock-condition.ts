import type { InRepository, LockCriteria } from '@trunkline/contracts';
import { pathAccessOf, ROOT, type Lock, type RepositoryId } from '@trunkline/domain';
import { pathFilter } from '../tables/path-filter';

/** A search's criteria in two steps: what SQL can test, and then patterns, waiters and access rules. */
export class LockCondition {
  /** It takes `$1` to `$8`. */
  static readonly SQL = `repository = ANY($1::int[]) AND path_start BETWEEN $2 AND $3
    AND ($4::bool IS NULL OR stale = $4) AND ($5::text IS NULL OR owner = $5) AND (awaited OR NOT $6)
    AND ($7::int8 IS NULL OR created_at >= $7) AND ($8::int8 IS NULL OR created_at < $8)`;

  readonly repositories: RepositoryId[];
  private readonly access;
  private readonly paths;

  constructor(private readonly criteria: LockCriteria) {
    this.access = new Map(criteria.scopes.map(({ repository, rules }) => [repository, pathAccessOf(rules)]));
    this.repositories = [...this.access.keys()];
    this.paths = pathFilter(criteria.path);
  }

  values(repositories = this.repositories): unknown[] {
    const { state, owner = null, waiter, since = null, before = null } = this.criteria;
    const stale = state === undefined ? null : state === 'stale';
    return [repositories, ...this.paths.bounds, stale, owner, waiter !== undefined, since, before];
  }

  /** Whether every lock of the repository that SQL finds also {@link passes}. */
  isExactIn(repository: RepositoryId): boolean {
    const seesAll = this.access.get(repository)?.canReadTree(ROOT) ?? false;
    return seesAll && this.paths.matchesAll && this.criteria.waiter === undefined;
  }

  passes({ repository, path, waiters = [] }: InRepository & Pick<Lock, 'path' | 'waiters'>): boolean {
    const { waiter } = this.criteria;
    const isReadable = this.access.get(repository)?.canRead(path) ?? false;
    return isReadable && this.paths.matches(path) && (waiter === undefined || waiters.includes(waiter));
  }
}
