export type LinkTarget =
  { kind: 'outside'; url: string } | { kind: 'stored'; path: string } | { kind: 'none' };

/** Where a link or an image in the document at `documentPath` points. Only web and mail addresses lead outside. */
export function linkTarget(reference: string, documentPath: string): LinkTarget {
  if (/^(https?:\/\/|mailto:)/i.test(reference)) return { kind: 'outside', url: reference };
  if (reference === '' || reference.startsWith('#')) return { kind: 'none' };
  try {
    const url = new URL(
      reference,
      `stored://repository${documentPath.split('/').map(encodeURIComponent).join('/')}`,
    );
    if (url.protocol !== 'stored:' || url.host !== 'repository') return { kind: 'none' };
    return { kind: 'stored', path: decodeURIComponent(url.pathname) };
  } catch {
    return { kind: 'none' };
  }
}
