import { ANY_DEPTH, type PathPattern, type SegmentPattern } from '@trunkline/domain';
import { authzError } from './authz-dialect';

const GLOB_PREFIX = ':glob:';

/** Reads `/path` or `repository:/path`, either of them with `:glob:` in front. */
export function parseRuleHeader(header: string, line: number): { repository?: string; pattern: PathPattern } {
  const isGlob = header.startsWith(GLOB_PREFIX);
  const target = isGlob ? header.slice(GLOB_PREFIX.length) : header;
  const colon = target.startsWith('/') ? -1 : target.indexOf(':');
  if (colon === 0) {
    throw authzError(line, `[${header}] must begin with a path, a repository's name or '${GLOB_PREFIX}'`);
  }
  const path = target.slice(colon + 1);
  if (!path.startsWith('/')) {
    throw authzError(line, `[${header}] is not [groups] or [aliases], and its path does not begin with '/'`);
  }

  // Subversion takes any path that begins with two slashes for the root.
  const names = path === '/' || path.startsWith('//') ? [] : path.slice(1).split('/');
  const stray = names.find((name) => name === '' || name === '.' || name === '..');
  if (stray !== undefined) {
    const fault = stray === '' ? "a doubled or trailing '/'" : `a '${stray}' segment`;
    throw authzError(line, `the path in [${header}] is not canonical: it has ${fault}`);
  }
  const pattern = isGlob ? withStarsInOrder(names.map(segmentPatternOf)) : names;
  return colon < 0 ? { pattern } : { repository: target.slice(0, colon), pattern };
}

/** A header ends at its first `]`, so it cannot hold a class: `*` and `?` are the only wildcards. */
function segmentPatternOf(text: string): SegmentPattern {
  const parts = text.match(/\\?./gsu) ?? [];
  const wildcards = parts.filter((part) => part === '*' || part === '?').length;
  if (wildcards === 0) return text.replace(/\\(.)/gsu, '$1');
  // Subversion sees through needless escapes in a plain prefix or suffix, when it compares rules.
  const isAffix = wildcards === 1 && (parts[0] === '*' || parts.at(-1) === '*');
  return { glob: isAffix ? parts.map((part) => part.replace(/^\\(?=[^*?\\])/, '')).join('') : text };
}

/** In a run of `*` and `**` segments, one `**` at the end says the same as any number anywhere. */
function withStarsInOrder(segments: readonly SegmentPattern[]): PathPattern {
  const ordered: SegmentPattern[] = [];
  for (const segment of segments) {
    const followsAnyDepth = globOf(ordered.at(-1)) === ANY_DEPTH;
    if (followsAnyDepth && globOf(segment) === '*') ordered.splice(-1, 0, segment);
    else if (!followsAnyDepth || globOf(segment) !== ANY_DEPTH) ordered.push(segment);
  }
  return ordered;
}

function globOf(segment: SegmentPattern | undefined): string | undefined {
  return typeof segment === 'object' ? segment.glob : undefined;
}
