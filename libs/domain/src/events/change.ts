import type { Location, NodeKind, Path } from '../paths';
import type { Props } from '../properties';

/** Names a file's bytes in the content store. Digests are hexadecimal. */
export interface ContentRef {
  /** SHA-256 of the bytes, or for a large file of its list of chunks. */
  readonly hash: string;
  readonly size: number;
  readonly md5: string;
  readonly sha1: string;
}

export const EMPTY_CONTENT: ContentRef = {
  hash: 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855',
  size: 0,
  md5: 'd41d8cd98f00b204e9800998ecf8427e',
  sha1: 'da39a3ee5e6b4b0d3255bfef95601890afd80709',
};

/** What one revision did to one path. */
export interface Change {
  readonly path: Path;
  readonly action: 'add' | 'delete' | 'replace' | 'modify';
  readonly kind: NodeKind;
  readonly copyFrom?: Location;
  /** The whole new list, if properties were changed. */
  readonly props?: Props;
  /** The new text, if the text was changed. */
  readonly content?: ContentRef;
}

export function isSameContent(a: ContentRef | undefined, b: ContentRef): boolean {
  return a?.hash === b.hash && a.size === b.size;
}
