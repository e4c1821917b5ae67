import { expect, it } from 'vitest';
import { foldForSearch, searchWords } from './search-words';

it('splits at spaces, keeps quoted phrases, and takes a lone quote as text', () => {
  expect(searchWords('Fix  "Null\n check" fix 5" 100%')).toEqual(['fix', 'null check', '5"', '100%']);
});

it.each([
  ['STRASSE', 'Straße'],
  ['cafe', 'CAFÉ'],
  ['ΟΔΟΣ', 'οδοστρωτήρας'],
  ['ошибка', 'ОШИБКА'],
])('finds %s in %s', (word, message) => {
  expect(foldForSearch(message)).toContain(searchWords(word)[0]);
});
