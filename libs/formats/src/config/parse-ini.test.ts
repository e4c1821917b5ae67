import { ErrorCode } from '@trunkline/domain';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_CONFIG_BYTES, parseIni } from './parse-ini';

const parse = (text: string) =>
  parseIni(text, {
    title: 'the file',
    errorCode: ErrorCode.MalformedFile,
    indentedOption: () => 'continuation',
  });
const contentOf = (text: string) =>
  parse(text).map(({ name, options }) => [name, options.map((option) => [option.name, option.value])]);

it('numbers lines, splits at the first separator and joins continued lines', () => {
  expect(parse('# top\n[s] ignored\na: b=c # kept\n\nd = e,\n  # f,\n\tg=h\n')).toEqual([
    {
      name: 's',
      line: 2,
      options: [
        { name: 'a', value: 'b=c # kept', line: 3 },
        { name: 'd', value: 'e, g=h', line: 5 },
      ],
    },
  ]);
});

it('takes an indented header after an option for a header', () => {
  expect(contentOf('[s]\na = b\n  [t]\n  c = d')).toEqual([
    ['s', [['a', 'b']]],
    ['t', [['c', 'd']]],
  ]);
});

it('reads the same content whatever the spacing', () => {
  const word = fc.stringMatching(/^[a-zé0-9]{1,5}$/);
  const space = fc.string({ unit: fc.constantFrom(' ', '\t', '\u00a0'), maxLength: 3 });
  const content = fc.array(fc.tuple(word, fc.array(fc.tuple(word, word))));
  const separator = fc.constantFrom('=', ':');
  fc.assert(
    fc.property(content, space, space, separator, (sections, indent, pad, sign) => {
      const lines = sections.flatMap(([name, options]) => [
        `[${name}]`,
        ...options.flatMap((option) => [option.join(pad + sign + pad), '# note']),
      ]);
      expect(contentOf(lines.map((line) => indent + line + pad).join('\r\n'))).toEqual(sections);
    }),
    { seed: 1 },
  );
});

it.each([
  ['a = b', 'Line 1 of the file: a section header'],
  ['\n[s', "Line 2 of the file: the section header lacks its closing ']'"],
  ['[s]\na = b\n\n  c', "Line 4 of the file: expected 'name = value'"],
])('refuses %j', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

it('refuses a file over the size limit', () => {
  expect(() => parse('#'.repeat(MAX_CONFIG_BYTES + 1))).toThrow('limit of 4 MiB');
});
