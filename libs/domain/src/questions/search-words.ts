const ACCENTS = /[\u0300-\u036f]/g;

/** Text as a search compares it: in lower case, without accents, and with one space for any run of them. */
export function foldForSearch(text: string): string {
  const lower = text.normalize('NFD').toLowerCase().toUpperCase().toLowerCase();
  return lower.replace(ACCENTS, '').replaceAll('ς', 'σ').replace(/\s+/g, ' ');
}

/** What a message must all contain, folded: each word, and each phrase in double quotes. */
export function searchWords(text: string): string[] {
  const words = [...foldForSearch(text).matchAll(/"([^"]+)"|\S+/g)];
  return [...new Set(words.map(([word, phrase]) => phrase ?? word))];
}
