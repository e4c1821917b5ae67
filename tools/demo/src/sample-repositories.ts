import { landscape } from './landscape';
import { ARTIST, CODER, DESIGNER, LEAD, TESTER } from './sample-company';
import type { SampleCommit } from './sample-history';

const BUTTON = `#include "calc.h"

/* Draws one key of the calculator. */
void draw_button(const struct button *button)
{
    fill(button->frame, GREY);
    label(button->frame, button->text);
}

int press_button(struct button *button)
{
    button->pressed = 1;
    return button->action();
}
`;

const CALC_README = `# Calc

A pocket calculator. This repository is **sample data**.

| File | Holds |
| --- | --- |
| [button.c](button.c) | the keys |
| [integer.c](integer.c) | the arithmetic |

Build it with \`make\`.
`;

export function sampleRepositories(): { name: string; team: string; commits: SampleCommit[] }[] {
  return [
    { name: 'calc', team: 'tools', commits: calc() },
    { name: 'games/skyline', team: 'games', commits: skyline() },
  ];
}

function calc(): SampleCommit[] {
  const editButton = (
    daysAgo: number,
    author: string,
    message: string,
    from: string,
    to: string,
  ): SampleCommit => ({
    daysAgo,
    author,
    message,
    files: { 'trunk/button.c': (text) => text.replace(from, to) },
  });
  const operations = {
    add: '+',
    subtract: '-',
    multiply: '*',
    divide: '/',
    modulo: '%',
    bit_and: '&',
    bit_or: '|',
    bit_xor: '^',
  };
  return [
    {
      daysAgo: 34,
      author: CODER,
      message: 'Start the calculator',
      files: {
        'trunk/README.md': CALC_README,
        'trunk/Makefile': 'calc: button.o integer.o\n\t$(CC) -o $@ $^\n',
        'trunk/button.c': BUTTON,
        'trunk/integer.c': '#include "calc.h"\n',
        'trunk/notes.txt': 'Decide on the size of a key.\n',
      },
    },
    ...Object.entries(operations).map(([name, sign], index): SampleCommit => ({
      daysAgo: 32.2 - index * 3.9,
      author: index % 3 === 2 ? TESTER : CODER,
      message: `Teach it ${name}`,
      files: {
        'trunk/integer.c': (text) => `${text}\nlong ${name}(long a, long b)\n{\n    return a ${sign} b;\n}\n`,
      },
    })),
    editButton(19.1, LEAD, 'Show when a key is down', 'GREY', 'button->pressed ? BLUE : GREY'),
    { daysAgo: 14.3, author: LEAD, message: 'Tag release 1.0', copies: { 'tags/1.0': 'trunk' } },
    editButton(
      9.2,
      TESTER,
      'Ignore a key without an action',
      '    button->pressed = 1;',
      '    if (button->action == NULL)\n        return 0;\n    button->pressed = 1;',
    ),
    { daysAgo: 6.1, author: CODER, message: 'Drop the old notes', files: { 'trunk/notes.txt': null } },
    editButton(3.1, CODER, 'Centre the labels', 'button->text);', 'button->text, CENTRED);'),
  ];
}

function skyline(): SampleCommit[] {
  const level = (name: string, wind: number, balloons: number): string =>
    `${JSON.stringify({ name, backdrop: `art/${name}.png`, wind, balloons }, null, 2)}\n`;
  const paint = (
    daysAgo: number,
    author: string,
    message: string,
    name: string,
    image: Buffer,
  ): SampleCommit => ({
    daysAgo,
    author,
    message,
    files: { [`trunk/art/${name}.png`]: image },
  });
  return [
    {
      daysAgo: 30,
      author: LEAD,
      message: 'Start Skyline',
      files: {
        'trunk/README.md':
          '# Skyline\n\nA game about balloons. This repository is **sample data**.\n\n![The title screen](art/title-screen.png)\n\nImages cannot be merged, so lock one before you paint.\n',
        'trunk/art/title-screen.png': landscape('day', 1),
        'trunk/levels/valley.json': level('valley', 2, 3),
      },
    },
    paint(27.2, ARTIST, 'Paint the valley', 'valley', landscape('day', 2)),
    paint(22.1, DESIGNER, 'Paint the highlands', 'highlands', landscape('dusk', 4)),
    paint(17.2, ARTIST, 'Set the title screen at dusk', 'title-screen', landscape('dusk', 1)),
    paint(1.1, DESIGNER, 'Move the highlands to night', 'highlands', landscape('night', 4)),
    ...Array.from({ length: 18 }, (_, round): SampleCommit => {
      const name = round % 3 === 0 ? 'highlands' : 'valley';
      return {
        daysAgo: 1.5 + ((round * round * 1.7) % 19),
        author: [DESIGNER, LEAD, DESIGNER, CODER][round % 4]!,
        message: `Tune the wind in the ${name}`,
        files: { [`trunk/levels/${name}.json`]: level(name, round + 3, 3 + (round % 4)) },
      };
    }),
  ];
}
