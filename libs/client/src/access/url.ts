import { ErrorCode, ROOT, SvnError, type Path } from '@trunkline/domain';
import { encodeUrlPath, splitUrl } from '@trunkline/formats';

const DEFAULT_PORTS: Record<string, string> = { http: ':80', https: ':443', svn: ':3690' };

export function isUrl(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text);
}

/** The one spelling of a URL: scheme and host in lower case, no default port or trailing slash, uniform escapes. */
export function canonicalUrl(url: string): string {
  const { origin, path } = partsOf(url);
  const [, rawScheme = '', user = '', rawHost = ''] = /^(.*?):\/\/(.*@)?(.*)$/s.exec(origin) ?? [];
  const scheme = rawScheme.toLowerCase();
  const port = DEFAULT_PORTS[scheme];
  const host = (port && rawHost.endsWith(port) ? rawHost.slice(0, -port.length) : rawHost).toLowerCase();
  if (scheme !== 'file') return urlAt(`${scheme}://${user}${host}`, path);
  const withDrive = path.replace(/^\/([a-z])[:|](?=\/|$)/i, (_, drive: string) => `/${drive.toUpperCase()}:`);
  return urlAt(`file://${user}${host}`, withDrive);
}

/** The URL of what lies at `path` below `base`. */
export function urlAt(base: string, path: Path): string {
  return path === ROOT ? base : base + encodeUrlPath(path);
}

/** The inverse of {@link urlAt}, for canonical URLs. `undefined` if `url` is not `base` or below it. */
export function pathInUrl(base: string, url: string): Path | undefined {
  if (url === base) return ROOT;
  return url.startsWith(`${base}/`) ? partsOf(`x://${url.slice(base.length)}`).path : undefined;
}

/** A URL's scheme and authority, and its decoded path. */
export function partsOf(url: string): { origin: string; path: Path } {
  const parts = splitUrl(url);
  if (!parts) throw new SvnError(ErrorCode.BadUrl, `'${url}' is not a URL`);
  return parts;
}
