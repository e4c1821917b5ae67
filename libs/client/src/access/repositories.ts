import { ErrorCode, SvnError, type Path } from '@trunkline/domain';
import { ClientErrorCode } from '../client-error-code';
import type { AccessOptions } from './access-options';
import { Credentials } from './credentials/credentials';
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
  private readonly credentials: Credentials;

  constructor(readonly options: AccessOptions) {
    this.credentials = new Credentials(options);
  }

  async open(anyUrl: string): Promise<Opened> {
    const url = canonicalUrl(anyUrl);
    for (const repository of this.opened) {
      const path = pathInUrl(repository.rootUrl, url);
      if (path !== undefined) return { repository, path };
    }
    if (this.opened.length === 0 && /^(https|svn):/.test(url)) this.credentials.keepOffPlainHttp();
    const repository = await this.connect(url).catch((cause: unknown) => {
      if (!(cause instanceof SvnError)) throw cause;
      throw new SvnError(ClientErrorCode.CannotConnect, `Unable to connect to a repository at URL '${url}'`, {
        cause,
      });
    });
    this.opened.push(repository);
    return { repository, path: pathInUrl(repository.rootUrl, url) as Path };
  }

  /** Makes a repository at a `file://` URL, or under a `name` in the data folder there, and gives its URL. */
  async create(anyUrl: string, name?: string): Promise<string> {
    const url = canonicalUrl(anyUrl);
    if (url.startsWith('file:'))
      return (await import('./file/over-file')).createOverFile(url, name, this.options);
    throw new SvnError(ErrorCode.IllegalUrl, `'${url}' is not on this machine`, {
      hint: "On a server, use 'trunkline repo create'.",
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.opened.splice(0).map((repository) => repository.close()));
  }

  private async connect(url: string): Promise<RepositoryAccess> {
    switch (url.slice(0, url.indexOf(':'))) {
      case 'svn':
        return (await import('./svn/over-tcp')).openOverTcp(url, this.credentials);
      case 'svn+ssh':
        return (await import('./svn/over-ssh')).openOverSsh(url, this.credentials, this.options.env);
      case 'http':
      case 'https':
        return (await import('./dav/dav-access')).DavAccess.open(url, this.credentials, this.options);
      case 'file':
        return (await import('./file/over-file')).openOverFile(url, this.credentials, this.options);
      default:
        throw new SvnError(ErrorCode.IllegalUrl, `Unrecognized URL scheme for '${url}'`);
    }
  }
}
