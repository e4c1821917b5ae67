import type { Commits } from '@trunkline/contracts';
import {
  DEFAULT_SETTINGS,
  ErrorCode,
  pathBelow,
  SvnError,
  type Path,
  type RepositoryId,
  type RepositorySettings,
} from '@trunkline/domain';
import { parseAuthz } from '@trunkline/formats';
import type { Database } from '@trunkline/platform';
import { checkNameIsFree, claimName } from './claim-name';
import type { Repository, TrashedRepository } from './repository';
import { isRepositoryName, namesAlong } from './repository-name';
import { RepositoryReader } from './repository-reader';

type Table = Database['prisma']['repository'];

/** Which repositories there are, with their settings and access rules. Every answer is current on all replicas. */
export class Catalog {
  private readonly reader: RepositoryReader;

  constructor(
    private readonly database: Database,
    private readonly commits: Pick<Commits, 'create'>,
  ) {
    this.reader = new RepositoryReader(database);
  }

  /**
   * The stream starts before the row is written, so a repository that can be seen always has one.
   * Losing a race for the name leaves only an empty stream that nothing refers to.
   */
  async create({ name, team }: { name: string; team?: string }): Promise<Repository> {
    await checkNameIsFree(this.database.prisma, name);
    const [{ id }] = await this.database.prisma.$queryRaw<[{ id: RepositoryId }]>`
      SELECT nextval('repositories_id_seq')::int AS id`;
    await this.commits.create({ repository: id });
    await claimName(this.database, name, ({ repository }) =>
      repository.create({ data: { id, name, team, ...DEFAULT_SETTINGS } }),
    );
    return { id, name, team, settings: DEFAULT_SETTINGS };
  }

  /** In order of name. */
  list({ after = '' }: { after?: string } = {}): Promise<Repository[]> {
    return this.reader.after(after);
  }

  /** Those in the trash too. */
  async allIds(): Promise<RepositoryId[]> {
    const rows = await this.table.findMany({ select: { id: true }, orderBy: { id: 'asc' } });
    return rows.map(({ id }) => id);
  }

  async find(name: string): Promise<Repository | undefined> {
    return isRepositoryName(name) ? this.reader.withOneOf([name]) : undefined;
  }

  async get(name: string): Promise<Repository> {
    const repository = await this.find(name);
    if (!repository) throw noSuchRepository(name);
    return repository;
  }

  /** `undefined` once it is in the trash. */
  findById(id: RepositoryId): Promise<Repository | undefined> {
    return this.reader.withId(id);
  }

  /** The repository in which a URL's decoded path lies, and the path inside it. */
  async locate(path: Path): Promise<{ repository: Repository; path: Path } | undefined> {
    const repository = await this.reader.withOneOf(namesAlong(path.slice(1)));
    return repository && { repository, path: pathBelow(`/${repository.name}`, path) };
  }

  async changeSettings(name: string, changes: Partial<RepositorySettings>): Promise<Repository> {
    await this.update(name, changes);
    return this.get(name);
  }

  /** The access rules as they were written, if there are any. */
  async authz(name: string): Promise<string | undefined> {
    const { id } = await this.get(name);
    const { authz } = await this.table.findUniqueOrThrow({ where: { id }, select: { authz: true } });
    return authz ?? undefined;
  }

  /** Sets the access rules, or removes them. Invalid rules are refused, and the old ones stay. */
  async setAuthz(name: string, text: string | undefined): Promise<void> {
    if (text !== undefined) parseAuthz(text);
    await this.update(name, { authz: text ?? null, authzVersion: { increment: 1 } });
  }

  trash(name: string): Promise<void> {
    return this.update(name, { trashedAt: new Date() });
  }

  /** In order of id. */
  async listTrash({ after, limit }: { after?: RepositoryId; limit?: number } = {}): Promise<
    TrashedRepository[]
  > {
    const rows = await this.table.findMany({
      select: { id: true, name: true, trashedAt: true },
      where: { trashedAt: { not: null }, id: { gt: after } },
      orderBy: { id: 'asc' },
      take: limit,
    });
    return rows as TrashedRepository[];
  }

  /** Takes a repository out of the trash, under its old name unless another is given. */
  async restore(id: RepositoryId, newName?: string): Promise<Repository> {
    const where = { id, trashedAt: { not: null } };
    const trashed = await this.table.findFirst({ where, select: { name: true } });
    if (!trashed) throw notInTrash(id);
    const name = newName ?? trashed.name;
    const { count } = await claimName(this.database, name, ({ repository }) =>
      repository.updateMany({ where, data: { name, trashedAt: null } }),
    );
    if (count === 0) throw notInTrash(id);
    return this.get(name);
  }

  private get table(): Table {
    return this.database.prisma.repository;
  }

  private async update(name: string, data: Parameters<Table['updateMany']>[0]['data']): Promise<void> {
    const { id } = await this.get(name);
    await this.table.updateMany({ where: { id }, data });
  }
}

export function noSuchRepository(name: string): SvnError {
  return new SvnError(ErrorCode.RepositoryNotFound, `There is no repository '${name}'`);
}

function notInTrash(id: RepositoryId): SvnError {
  return new SvnError(ErrorCode.RepositoryNotFound, `The trash holds no repository with id ${id}`);
}
