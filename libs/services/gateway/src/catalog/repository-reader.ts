import type { AccessRules, RepositoryId, RepositorySettings } from '@trunkline/domain';
import { parseAuthz } from '@trunkline/formats';
import type { Database } from '@trunkline/platform';
import { LRUCache } from 'lru-cache';
import type { Repository } from './repository';

interface Row extends RepositorySettings {
  readonly id: RepositoryId;
  readonly name: string;
  readonly team: string | null;
  /** Null where there are no access rules. */
  readonly rulesVersion: number | null;
}

const SELECT = `
  SELECT id, name, team, anonymous, revprop_changes AS "revpropChanges", lock_breaking AS "lockBreaking",
    lease_seconds AS "leaseSeconds", on_lapse AS "onLapse", lock_required AS "lockRequired",
    CASE WHEN authz IS NOT NULL THEN authz_version END AS "rulesVersion"
  FROM repositories WHERE trashed_at IS NULL`;

/** How many characters of authz text to keep in parsed form. */
const CACHED_RULES_SIZE = 32 * 1024 * 1024;

/**
 * Reads repositories that are not in the trash. Every svn command comes this way, so it is one prepared statement
 * without Prisma's overhead, and access rules are fetched and parsed only when their version has changed.
 */
export class RepositoryReader {
  private readonly parsed = new LRUCache<RepositoryId, { version: number; rules: AccessRules }>({
    maxSize: CACHED_RULES_SIZE,
  });

  constructor(private readonly database: Database) {}

  async withId(id: RepositoryId): Promise<Repository | undefined> {
    return (await this.where('id = $1', id))[0];
  }

  async withOneOf(names: readonly string[]): Promise<Repository | undefined> {
    return (await this.where('name = ANY($1)', names))[0];
  }

  after(name: string): Promise<Repository[]> {
    return this.where('name > $1 ORDER BY name', name);
  }

  private async where(condition: string, value: unknown): Promise<Repository[]> {
    const rows = await this.database.query<Row>(`${SELECT} AND ${condition}`, [value]);
    const repositories: Repository[] = [];
    for (const { id, name, team, rulesVersion, ...settings } of rows) {
      const accessRules = rulesVersion === null ? undefined : await this.rulesOf(id, rulesVersion);
      repositories.push({ id, name, team: team ?? undefined, settings, accessRules });
    }
    return repositories;
  }

  private async rulesOf(id: RepositoryId, version: number): Promise<AccessRules | undefined> {
    const cached = this.parsed.get(id);
    if (cached?.version === version) return cached.rules;
    const { authz, authzVersion } = await this.database.prisma.repository.findUniqueOrThrow({
      where: { id },
      select: { authz: true, authzVersion: true },
    });
    if (authz === null) return undefined;
    const rules = parseAuthz(authz);
    this.parsed.set(id, { version: authzVersion, rules }, { size: authz.length + 1 });
    return rules;
  }
}
