import { SvnError, toPath, type Path, type Revision } from '@trunkline/domain';
import { ClientErrorCode } from '../client-error-code';

/** A line of `svn:externals`. Without revisions it follows the youngest. */
export interface External {
  /** From the folder that has the property, and always below it. */
  readonly path: Path;
  /** As written: it may be relative. */
  readonly url: string;
  readonly revision?: Revision | Date;
  readonly peg?: Revision | Date;
}

const ABSOLUTE_URL = /^[a-z][a-z\d+.-]*:\/\//i;

/** Reads both forms, `[-r N] URL[@PEG] FOLDER` and the older `FOLDER [-r N] URL`. `owner` is for messages. */
export function parseExternals(text: string, owner: string): External[] {
  const refusal = (cause: string): SvnError =>
    new SvnError(ClientErrorCode.InvalidExternals, `Invalid svn:externals property on '${owner}': ${cause}`);
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  const externals = lines.filter((line) => line && !line.startsWith('#')).map((line) => parse(line, refusal));
  const twice = externals.find(({ path }, at) => externals.findIndex((other) => other.path === path) < at);
  if (twice) throw refusal(`target '${twice.path.slice(1)}' appears more than once`);
  return externals;
}

function parse(line: string, refusal: (cause: string) => SvnError): External {
  const words = (line.match(/"(\\.|[^"\\])*"|'[^']*'|(\\.|[^\s\\])+/g) ?? []).map((word) =>
    word.replace(/^(["'])(.*)\1$/, '$2').replace(/\\(.)/g, '$1'),
  );
  const flag = words.findIndex((word) => word.startsWith('-r'));
  const written =
    flag < 0
      ? undefined
      : words
          .splice(flag, words[flag] === '-r' ? 2 : 1)
          .join('')
          .slice(2);
  const [first, second] = words;
  if (first === undefined || second === undefined || words.length > 2) throw refusal(`cannot read '${line}'`);

  const revisionOf = (word: string | undefined): Revision | Date | undefined => {
    if (word === undefined || /^(HEAD)?$/i.test(word)) return undefined;
    const revision = /^\{.*\}$/.test(word)
      ? new Date(word.slice(1, -1))
      : Number(/^r?(\d+)$/.exec(word)?.[1]);
    if (Number.isNaN(Number(revision))) throw refusal(`'${word}' is no revision`);
    return revision;
  };
  const isOldForm = flag === 1 || (flag < 0 && ABSOLUTE_URL.test(second) && !ABSOLUTE_URL.test(first));
  const [source, folder] = isOldForm ? [second, first] : [first, second];
  if (/^[/\\]|^[a-z]:|(^|[/\\])\.\.([/\\]|$)|:\/\//i.test(folder) || toPath(folder) === '/') {
    throw refusal(`target '${folder}' is an absolute path or involves '..'`);
  }
  const [, url = source, peg] = (!isOldForm && /^(.*)@([^/@]*)$/.exec(source)) || [];
  const revision = revisionOf(written);
  return { path: toPath(folder), url, revision, peg: isOldForm ? revision : revisionOf(peg) };
}

/** The URL that an external names, given those of the folder that defines it and of that folder's repository. */
export function resolveExternalUrl(url: string, folderUrl: string, rootUrl: string): string {
  if (ABSOLUTE_URL.test(url)) return url;
  const [, scheme = '', host = ''] = /^(.*?:)(\/\/[^/]*)/.exec(rootUrl) ?? [];
  if (/^(\^|\.\.)\//.test(url)) {
    const [base, rest] = url.startsWith('^') ? [rootUrl, url.slice(2)] : [folderUrl, url];
    const names = base
      .slice(scheme.length + host.length)
      .split('/')
      .filter(Boolean);
    for (const name of rest.split('/').filter(Boolean)) {
      if (name === '..') names.pop();
      else names.push(name);
    }
    return [scheme + host, ...names].join('/');
  }
  if (url.startsWith('/') && !url.split('/').includes('..'))
    return scheme + (url[1] === '/' ? '' : host) + url;
  throw new SvnError(
    ClientErrorCode.InvalidExternals,
    `Unrecognized format for the relative external URL '${url}'`,
  );
}
