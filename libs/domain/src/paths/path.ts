/**
 * A canonical path from some root: `/`, or `/a/b` with no empty or `.` segment and no trailing slash.
 * Paths are case-sensitive and never Unicode-normalised.
 */
export type Path = string;

export const ROOT: Path = '/';

/** The canonical form of a path as a client wrote it, with or without a leading slash. */
export function toPath(text: string): Path {
  return `/${text
    .split('/')
    .filter((segment) => segment !== '' && segment !== '.')
    .join('/')}`;
}

export function segmentsOf(path: Path): string[] {
  return path === ROOT ? [] : path.slice(1).split('/');
}

export function childOf(parent: Path, name: string): Path {
  return parent === ROOT ? `/${name}` : `${parent}/${name}`;
}

/** The root is its own parent. */
export function parentOf(path: Path): Path {
  return path.slice(0, path.lastIndexOf('/')) || ROOT;
}

export function nameOf(path: Path): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The folders that hold `path`, from the root down. */
export function ancestorsOf(path: Path): Path[] {
  const ancestors: Path[] = [];
  for (let current = path; current !== ROOT;) ancestors.push((current = parentOf(current)));
  return ancestors.reverse();
}

/** `joinPaths('/a', '/b/c')` is `/a/b/c`. */
export function joinPaths(base: Path, below: Path): Path {
  if (below === ROOT) return base;
  return base === ROOT ? below : base + below;
}

/** Whether `path` is `ancestor` or lies below it. */
export function isWithin(path: Path, ancestor: Path): boolean {
  if (ancestor === ROOT || path === ancestor) return true;
  return path.startsWith(ancestor) && path[ancestor.length] === '/';
}

/** The inverse of {@link joinPaths}: `pathBelow('/a', '/a/b/c')` is `/b/c`. `path` must be within `ancestor`. */
export function pathBelow(ancestor: Path, path: Path): Path {
  return ancestor === ROOT ? path : path.slice(ancestor.length) || ROOT;
}

/** Depth-first order: a folder, all that it holds, then its next sibling. Names sort as their UTF-8 bytes do. */
export function comparePaths(a: Path, b: Path): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const [x, y] = [a.charCodeAt(i), b.charCodeAt(i)];
    if (x !== y) return rankOf(x) - rankOf(y);
  }
  return a.length - b.length;
}

function rankOf(unit: number): number {
  if (unit === 0x2f) return -1;
  const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
  return isSurrogate ? unit + 0x10000 : unit;
}
