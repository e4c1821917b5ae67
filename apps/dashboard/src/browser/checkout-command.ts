/** The command that fetches a folder of the repository at `rootUrl`, safe to paste into a shell. */
export function checkoutCommand(rootUrl: string, folder: string, revision?: number): string {
  const below = folder.split('/').filter(Boolean).map(encodeSegment);
  return `svn checkout ${[rootUrl, ...below].join('/')}${revision === undefined ? '' : `@${revision}`}`;
}

/** A pasted command must not be split or expanded because of a name. */
function encodeSegment(name: string): string {
  return encodeURIComponent(name).replace(
    /[!'()*~]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
