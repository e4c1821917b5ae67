export const MONTHS = [
  ...['January', 'February', 'March', 'April', 'May', 'June'],
  ...['July', 'August', 'September', 'October', 'November', 'December'],
];
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');

/** 1 for January. */
export function monthOf(word: string): number | undefined {
  return placeOf(word, MONTHS);
}

/** 1 for Monday. */
export function weekdayOf(word: string): number | undefined {
  return placeOf(word, WEEKDAYS);
}

export function countOf(word: string): number | undefined {
  if (/^\d+$/.test(word)) return Number(word);
  return word === 'a' || word === 'an' ? 1 : NUMBERS.indexOf(word) + 1 || undefined;
}

/** A name may be cut short, down to three letters. */
function placeOf(word: string, names: readonly string[]): number | undefined {
  if (word.length < 3) return undefined;
  return names.findIndex((name) => name.toLowerCase().startsWith(word)) + 1 || undefined;
}
