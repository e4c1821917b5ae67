/** No script beyond this code point has upper and lower case. */
const LAST_CASED = 0x1e943;

let spellings: Map<string, string[]> | undefined;

/** The same for two names exactly if they differ only in case, letter for letter. */
export function foldCase(name: string): string {
  return /^[ -~]*$/.test(name) ? name.toLowerCase() : Array.from(name, foldLetter).join('');
}

/** Every character that differs from this one only in case, and itself. */
export function spellingsOf(character: string): readonly string[] {
  spellings ??= listSpellings();
  return spellings.get(foldLetter(character)) ?? [character];
}

/** File systems map one letter to one, so ß is not ss. Nor is the Turkish ı an i, though its capital is I. */
function foldLetter(character: string): string {
  if (character === 'ı') return character;
  const ifOneLetter = (text: string, otherwise: string): string =>
    text.length === otherwise.length ? text : otherwise;
  const upper = ifOneLetter(character.toUpperCase(), character);
  return ifOneLetter(upper.toLowerCase(), upper);
}

function listSpellings(): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (let point = 0; point <= LAST_CASED; point++) {
    const character = String.fromCodePoint(point);
    const folded = foldLetter(character);
    if (folded !== character) found.set(folded, [...(found.get(folded) ?? [folded]), character]);
  }
  return found;
}
