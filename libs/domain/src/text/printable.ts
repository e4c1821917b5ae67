/** Control characters, line separators, and the marks that reorder the text around them. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/**
 * Spells out whatever a terminal would act on, except the characters in `keep`.
 * The escapes are JSON's, so JSON text stays valid and keeps its meaning.
 */
export function printable(text: string, keep = ''): string {
  return text.replace(UNSAFE, (character) =>
    keep.includes(character) ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
