import type { RepositoryId } from '@trunkline/domain';
import type { Quota, Sql } from '@trunkline/platform';
import type { Principal } from '../accounts/principal';
import { AuditTrail } from '../audit';
import type { HookHost, HookScripts } from '../hooks';
import type { Repository } from './repository';
import type { RepositoryReader, Visit } from './repository-reader';

/** What a session asks and tells the gateway while it works. It comes with the repository, so no protocol can omit it. */
export class Oversight {
  readonly audit: AuditTrail;

  constructor(
    private readonly sql: Sql,
    private readonly reader: RepositoryReader,
    private readonly hooks?: HookHost,
  ) {
    this.audit = new AuditTrail(sql);
  }

  revisit(id: RepositoryId, user: Principal | undefined): Promise<Visit | undefined> {
    return this.reader.revisit(id, user);
  }

  scriptsOf(repository: Repository): HookScripts | undefined {
    return this.hooks?.scriptsOf(repository);
  }

  /** The trash frees no space, so it counts. */
  async quotaOf({ team }: Repository): Promise<Quota | undefined> {
    if (team === undefined) return undefined;
    const [quota] = await this.sql.query<Quota>(
      `SELECT name AS team, quota_bytes AS bytes, ARRAY(SELECT id FROM repositories WHERE team = $1) AS repositories
       FROM teams WHERE name = $1 AND quota_bytes IS NOT NULL`,
      [team],
      { recall: true },
    );
    return quota;
  }
}
