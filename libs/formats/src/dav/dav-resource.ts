import { ErrorCode, segmentsOf, SvnError, type Path, type Revision } from '@trunkline/domain';
import { parseRevision } from './xml-element';

/** The folder of a repository's URL under which the protocol's own resources lie. */
export const SPECIAL = '!svn';

/** What a URL inside a repository names. The forms in brackets are those of the protocol's first version. */
export type DavResource =
  /** `PATH` in the youngest revision, or `!svn/rvr/REV/PATH` (`bc`, `ver`). */
  | { readonly type: 'node'; readonly path: Path; readonly revision?: Revision }
  /** `!svn/me` (`vcc/default`): the repository as a whole. */
  | { readonly type: 'repository' }
  /** `!svn/rev/REV` (`bln`) */
  | { readonly type: 'revision'; readonly revision: Revision }
  /** `!svn/txn/ID` (`act`, `wbl`) */
  | { readonly type: 'transaction'; readonly id: string }
  /** `!svn/txr/ID/PATH` (`wrk/ID@BASE/PATH`, which also says what revision was checked out). */
  | { readonly type: 'working'; readonly id: string; readonly path: Path; readonly base?: Revision };

/** `path` is decoded, and starts at the repository's root. */
export function parseResource(path: Path): DavResource {
  const [first, kind, key, ...rest] = segmentsOf(path);
  if (first !== SPECIAL) return { type: 'node', path };
  if (kind === 'me' || kind === 'vcc') return { type: 'repository' };
  const below = `/${rest.join('/')}`;
  const revision = /^\d{1,15}$/.test(key ?? '') ? Number(key) : undefined;
  const [, id, base] = /^([\w-]{1,100})(?:@(\d+))?$/.exec(key ?? '') ?? [];
  const isOneOf = (...kinds: string[]): boolean => kinds.includes(kind ?? '');

  if (revision !== undefined && isOneOf('rvr', 'bc', 'ver')) return { type: 'node', path: below, revision };
  if (revision !== undefined && isOneOf('rev', 'bln')) return { type: 'revision', revision };
  if (id !== undefined && isOneOf('txn', 'act', 'wbl')) return { type: 'transaction', id };
  if (id !== undefined && isOneOf('txr', 'wrk'))
    return { type: 'working', id, path: below, base: parseRevision(base) };
  throw new SvnError(ErrorCode.NotFound, `'${path}' is not one of the protocol's resources`);
}

/** Escapes exactly what Subversion escapes, because clients compare URLs as text. */
export function encodeUrlPath(path: string): string {
  return path.replace(/[^\w!$&'()*+,./:=@~-]+/g, encodeURIComponent);
}
