import { randomBytes } from 'node:crypto';
import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Database } from '@trunkline/platform';
import { answersChallenge } from './answers-challenge';
import { checkPassword, checkUserName, isUserName } from './credential-rules';
import { PasswordHasher } from './password-hasher';
import { PasswordSeal } from './password-seal';
import type { Principal } from './principal';

export interface AccountsOptions {
  /** 32 bytes, the same on every replica, and kept outside the database. */
  readonly secretKey: Buffer;
  /** Whether to keep the recoverable copy of each password that CRAM-MD5 needs. */
  readonly cramMd5: boolean;
}

export interface NewAccount {
  readonly name: string;
  readonly password: string;
  readonly admin?: boolean;
}

interface Secrets {
  readonly passwordHash: string;
  readonly sealedCopy: Uint8Array<ArrayBuffer> | null;
}

/** Who may sign in. Every answer comes from the database, so a change holds at once on all replicas. */
export class Accounts {
  readonly cramMd5: boolean;
  private readonly hasher = new PasswordHasher();
  private readonly seal: PasswordSeal;

  constructor(
    private readonly database: Database,
    { secretKey, cramMd5 }: AccountsOptions,
  ) {
    this.cramMd5 = cramMd5;
    this.seal = new PasswordSeal(secretKey);
  }

  /**
   * Call this at every start. It creates `admin` if there are no accounts yet, and erases the recoverable copies
   * if CRAM-MD5 is off. Returns the password only to the one replica that made it up.
   */
  async ensureAdmin(password?: string): Promise<string | undefined> {
    if (!this.cramMd5) {
      await this.table.updateMany({ where: { sealedCopy: { not: null } }, data: { sealedCopy: null } });
    }
    if (await this.table.findFirst({ select: { name: true } })) return undefined;
    const chosen = password || randomBytes(12).toString('hex');
    const created = await this.insert({ name: 'admin', password: chosen, admin: true });
    return created && !password ? chosen : undefined;
  }

  async create(account: NewAccount): Promise<Principal> {
    const { name, admin = false } = account;
    if (await this.insert(account)) return { name, admin };
    throw new SvnError(ErrorCode.AlreadyExists, `User '${name}' already exists`);
  }

  /** In order of name. */
  list({ after, limit }: { after?: string; limit?: number } = {}): Promise<Principal[]> {
    return this.table.findMany({
      select: { name: true, admin: true },
      where: { name: { gt: after } },
      orderBy: { name: 'asc' },
      take: limit,
    });
  }

  async find(name: string): Promise<Principal | undefined> {
    const account = await this.read(name);
    return account && principalOf(account);
  }

  async setPassword(name: string, password: string): Promise<void> {
    checkUserName(name);
    const { count } = await this.table.updateMany({
      where: { name },
      data: await this.secretsOf(name, password),
    });
    if (count === 0) throw new SvnError(ErrorCode.NotFound, `There is no user '${name}'`);
  }

  async signIn(name: string, password: string): Promise<Principal | undefined> {
    const account = await this.read(name);
    const matches = await this.hasher.matches(password, account?.passwordHash);
    if (!account || !matches) return undefined;
    await this.restoreCopy(account, password);
    return principalOf(account);
  }

  async signInCramMd5(name: string, challenge: string, digestHex: string): Promise<Principal | undefined> {
    if (!this.cramMd5) return undefined;
    const account = await this.read(name);
    const password = this.seal.open(name, account?.sealedCopy);
    const answers = answersChallenge(password ?? randomBytes(16), challenge, digestHex);
    return account && password && answers ? principalOf(account) : undefined;
  }

  private get table(): Database['prisma']['account'] {
    return this.database.prisma.account;
  }

  private async read(name: string): Promise<(Principal & Secrets) | undefined> {
    if (!isUserName(name)) return undefined;
    return (await this.table.findUnique({ where: { name } })) ?? undefined;
  }

  /** False if the name is taken. */
  private async insert({ name, password, admin = false }: NewAccount): Promise<boolean> {
    checkUserName(name);
    const data = { name, admin, ...(await this.secretsOf(name, password)) };
    const { count } = await this.table.createMany({ data, skipDuplicates: true });
    return count > 0;
  }

  private async secretsOf(name: string, password: string): Promise<Secrets> {
    checkPassword(password);
    return {
      passwordHash: await this.hasher.hash(password),
      sealedCopy: this.cramMd5 ? this.seal.seal(name, password) : null,
    };
  }

  /** After CRAM-MD5 was off or the key was replaced, signing in with the password makes CRAM-MD5 work again. */
  private async restoreCopy(account: Principal & Secrets, password: string): Promise<void> {
    const { name, passwordHash, sealedCopy } = account;
    if (!this.cramMd5 || this.seal.open(name, sealedCopy)) return;
    await this.table.updateMany({
      where: { name, passwordHash },
      data: { sealedCopy: this.seal.seal(name, password) },
    });
  }
}

function principalOf({ name, admin }: Principal): Principal {
  return { name, admin };
}
