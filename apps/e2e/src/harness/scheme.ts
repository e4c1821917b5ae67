import { ErrorCode, SvnError } from '@trunkline/domain';

export const SCHEMES = ['svn', 'http', 'https', 'svn+ssh'] as const;
export type Scheme = (typeof SCHEMES)[number];

/** How the stock client reaches Trunkline in this run, unless a test names a scheme. */
export const SCHEME = schemeNamed(process.env['TRUNKLINE_TEST_SCHEME'] || 'svn');

const svnRoots = new Map<string, string>();

export function isOverHttp(schemeOrUrl: string = SCHEME) {
  return schemeOrUrl.startsWith('http');
}

/** Tells {@link overSvn} that two URLs lead to the same repositories. */
export function noteSvnRoot(root: string, svnRoot: string) {
  svnRoots.set(root, svnRoot);
}

/** The svn:// form of a URL of Trunkline's, for a test that is about that protocol or its ways of signing in. */
export function overSvn(url: string) {
  for (const [root, svnRoot] of svnRoots) if (url.startsWith(root)) return svnRoot + url.slice(root.length);
  return url;
}

function schemeNamed(name: string): Scheme {
  const scheme = SCHEMES.find((each) => each === name);
  if (scheme) return scheme;
  throw new SvnError(ErrorCode.BadConfigValue, `TRUNKLINE_TEST_SCHEME must be one of ${SCHEMES.join(', ')}`);
}
