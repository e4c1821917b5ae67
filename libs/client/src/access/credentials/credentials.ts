import type { AccessOptions, Login } from '../access-options';
import { SavedLogins } from './saved-logins';

const MAX_PROMPTS = 3;

/** Finds who to be at a server: from the options, then from what was saved, then by asking. */
export class Credentials {
  private readonly saved: SavedLogins | undefined;
  private readonly accepted = new Map<string, Login>();
  private isKeptOffHttp = false;

  constructor(private readonly options: AccessOptions) {
    this.saved = SavedLogins.of(options);
  }

  /** From now on the password in the options is not sent in clear, whatever URL an external names. */
  keepOffPlainHttp(): void {
    this.isKeptOffHttp = true;
  }

  /**
   * Offers logins to `attempt` until it takes one, and remembers that one. `undefined` if it takes none.
   * What was saved for one origin is never offered to another, whatever realm that one claims.
   */
  async signIn(
    origin: string,
    realmName: string,
    attempt: (login: Login) => Promise<boolean>,
  ): Promise<Login | undefined> {
    const realm = `<${origin}> ${realmName}`;
    const saved = await this.saved?.find(realm);
    const refused: Login[] = [];
    for await (const login of this.candidates(origin, realm, saved)) {
      if (refused.some((other) => isSame(other, login))) continue;
      if (!(await attempt(login))) {
        refused.push(login);
        continue;
      }
      this.accepted.set(realm, login);
      if (this.options.saveCredentials && !isSame(saved, login)) {
        // A home that cannot be written to only means being asked again.
        await this.saved?.save(realm, login).catch(() => undefined);
      }
      return login;
    }
    return undefined;
  }

  private async *candidates(origin: string, realm: string, saved: Login | undefined): AsyncGenerator<Login> {
    const { username, password, prompt, env } = this.options;
    const known = this.accepted.get(realm);
    if (known) yield known;
    if (password !== undefined && !(this.isKeptOffHttp && origin.startsWith('http:'))) {
      yield { username: username ?? saved?.username ?? env.USER ?? env.USERNAME ?? '', password };
    } else if (saved && (username ?? saved.username) === saved.username) {
      yield saved;
    }
    for (let asked = 0; prompt && asked < MAX_PROMPTS; asked++) {
      yield await prompt(realm, asked === 0 ? username : undefined);
    }
  }
}

function isSame(a: Login | undefined, b: Login): boolean {
  return a?.username === b.username && a.password === b.password;
}
