const PREFIX = Buffer.from('link ');

/** No system takes a longer target, so a longer text is not a link. */
export const MAX_LINK_TEXT = 4096;

/** How the repository holds a symbolic link, beside `svn:special`. */
export function textOfLink(target: Buffer): Buffer {
  return Buffer.concat([PREFIX, target]);
}

/** `undefined` for a special file of another kind, which is written as an ordinary one. */
export function targetOfLink(text: Buffer): Buffer | undefined {
  if (text.length > MAX_LINK_TEXT || !text.subarray(0, PREFIX.length).equals(PREFIX)) return undefined;
  const lineEnd = text.indexOf('\n');
  const target = text.subarray(PREFIX.length, lineEnd < 0 ? undefined : lineEnd);
  return target.length === 0 || target.includes(0) ? undefined : target;
}
