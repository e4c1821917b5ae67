import { ErrorCode, ROOT, SvnError, type Path, type Revision } from '@trunkline/domain';
import {
  element,
  encodeUrlPath,
  Namespace,
  XML_DECLARATION,
  type Attributes,
  type XmlElement,
} from '@trunkline/formats';
import { canonicalUrl, partsOf, pathInUrl } from '../url';
import type { Answer } from './answer';
import type { HttpClient } from './http-client';

const OPTIONS_BODY = xmlBody('D:options', {}, '<D:activity-collection-set/>');

/** What a server said of a repository when asked with `OPTIONS`: above all, where its resources are. */
export class DavSession {
  readonly rootUrl: string;
  readonly uuid: string;
  private readonly root: string;

  private constructor(
    readonly http: HttpClient,
    /** The path of the URL that was opened. The root may be closed to this user. */
    private readonly opened: string,
    private readonly options: Answer,
    url: string,
  ) {
    this.root = this.stub('repository-root').replace(/\/$/, '');
    this.uuid = this.stub('repository-uuid');
    this.rootUrl = canonicalUrl(partsOf(url).origin + this.root);
    if (pathInUrl(this.rootUrl, url) === undefined) {
      throw new SvnError(
        ErrorCode.DavMalformedData,
        `The server's root '${this.rootUrl}' does not hold '${url}'`,
      );
    }
  }

  static async open(http: HttpClient, url: string): Promise<DavSession> {
    const path = encodeUrlPath(partsOf(url).path);
    return new DavSession(http, path, await askOptions(http, path), url);
  }

  async youngest(): Promise<Revision> {
    return Number((await askOptions(this.http, this.opened)).header('svn-youngest-rev'));
  }

  /** A header of the answer to `OPTIONS`. */
  said(name: string): string | undefined {
    return this.options.header(name);
  }

  can(capability: string): boolean {
    return this.said('dav')?.includes(`${Namespace.SvnDav}svn/${capability}`) ?? false;
  }

  /** The address of a node in the youngest revision. */
  publicPath(path: Path): string {
    return below(this.root, path) || '/';
  }

  nodePath(path: Path, revision: Revision | undefined): string {
    return revision === undefined
      ? this.publicPath(path)
      : below(`${this.stub('rev-root-stub')}/${revision}`, path);
  }

  stub(
    name: 'repository-root' | 'repository-uuid' | 'me-resource' | `${'rev' | 'txn'}-${'stub' | 'root-stub'}`,
  ): string {
    const value = this.said(`svn-${name}`);
    if (value !== undefined) return value;
    throw new SvnError(
      ErrorCode.DavOptionsFailed,
      `The server at '${this.opened}' does not support the HTTP/DAV protocol`,
      {
        hint: 'tl needs Trunkline, or Subversion 1.8 or later.',
      },
    );
  }

  report(
    path: string,
    name: string,
    content: readonly string[],
    attributes: Attributes = {},
  ): Promise<Answer> {
    return this.http.ask({
      method: 'REPORT',
      path,
      body: xmlBody(`S:${name}`, attributes, content.join('')),
    });
  }

  async *reportEntries(...request: Parameters<DavSession['report']>): AsyncGenerator<XmlElement> {
    yield* (await this.report(...request)).entries();
  }
}

export function below(base: string, path: Path): string {
  return path === ROOT ? base : base + encodeUrlPath(path);
}

export function xmlBody(root: string, attributes: Attributes, content: string): Buffer {
  const prefixes = { 'xmlns:S': Namespace.Svn, 'xmlns:D': Namespace.Dav };
  return Buffer.from(XML_DECLARATION + element(root, { ...prefixes, ...attributes }, content));
}

/** An element's text, which may be in base64. */
export function bytesOf({ text, attributes }: XmlElement): Buffer {
  return Buffer.from(text, attributes.get('encoding') === 'base64' ? 'base64' : 'utf8');
}

async function askOptions(http: HttpClient, path: string): Promise<Answer> {
  const answer = await http.ask({ method: 'OPTIONS', path, body: OPTIONS_BODY });
  answer.discard();
  return answer;
}
