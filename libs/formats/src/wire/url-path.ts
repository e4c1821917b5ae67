import { toPath, type Path } from '@trunkline/domain';
import { textOf } from './tuple';

/** A URL's scheme and authority, as written, and its path, with each `%XX` decoded exactly once. */
export function splitUrl(url: string): { origin: string; path: Path } | undefined {
  const [, origin, path = ''] = /^([a-z][a-z\d+.-]*:\/\/[^/]*)(.*)$/is.exec(url) ?? [];
  return origin === undefined ? undefined : { origin, path: toPath(decodePercents(path)) };
}

/** The start of a URL that spells this path, or the whole URL if none does. */
export function urlUpTo(url: string, path: Path): string {
  for (let end = url.indexOf('/'); end >= 0; end = url.indexOf('/', end + 1)) {
    if (splitUrl(url.slice(0, end))?.path === path) return url.slice(0, end);
  }
  return url;
}

/** A `%` that starts no escape stands for itself. */
function decodePercents(encoded: string): string {
  const bytes = Buffer.from(encoded)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return textOf(Buffer.from(bytes, 'latin1'));
}
