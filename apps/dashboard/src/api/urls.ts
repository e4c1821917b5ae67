/** Empty, unless a proxy serves Trunkline below a path. */
export const BASE_PATH = new URL(document.baseURI).pathname.replace(/\/$/, '');

export type UrlParameters = Readonly<Record<string, string | number | undefined>>;

/** Parameters that are absent or empty are left out. */
export function withQuery(path: string, parameters: UrlParameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query === '' ? path : `${path}?${query.replaceAll('%2F', '/')}`;
}

/** A route of the API, within a repository if one is named. For links and images, which the client does not fetch. */
export function apiUrl(repo: string | undefined, route: string, parameters: UrlParameters): string {
  const within = repo === undefined ? '' : `/repos/${encodeURIComponent(repo)}`;
  return withQuery(`${BASE_PATH}/api/v1${within}/${route}`, parameters);
}
