import type { Dice } from './dice';

const SYLLABLES = 'al ba con de ex for get hand in ler mat node of pro que re set ta un val wri ze'.split(
  ' ',
);

/** `$` stands for a name and `#` for a number. */
const LINE_FORMS = [
  '',
  '}',
  '$ = $($, $);',
  'if ($ == NULL) {',
  'return $;',
  '$->$ = $;',
  '/* $ the $ of each $, so that $ can $ it. */',
  'const char *$ = $($->$, #);',
  'for (int i = 0; i < $->$; i++) {',
  'CHECK($($, &$, $, pool));',
  '} else {',
  'static int $(struct $ *$, size_t $)',
];

/** Lines that look like a program's, and compress about as well. */
export class SourceText {
  private readonly names: string[];

  constructor(private readonly dice: Dice) {
    const word = (): string => Array.from({ length: 1 + dice.below(3) }, () => dice.pick(SYLLABLES)).join('');
    this.names = Array.from({ length: 8000 }, () => (dice.below(2) ? word() : `${word()}_${word()}`));
  }

  name(): string {
    return this.dice.favour(this.names);
  }

  /** Each run of lines keeps to a few names, as a function does. */
  lines(count: number): string[] {
    const { dice } = this;
    let names: string[] = [];
    return Array.from({ length: count }, (_, line) => {
      if (line % 60 === 0) names = Array.from({ length: 24 }, () => this.name());
      const text = dice
        .pick(LINE_FORMS)
        .replace(/[$#]/g, (mark) => (mark === '$' ? dice.favour(names) : `${dice.below(256)}`));
      return `${text && '  '.repeat(1 + dice.below(3))}${text}\n`;
    });
  }

  /** Inserts, removes or rewrites a few lines in a few places. */
  edit(lines: string[]): void {
    const { dice } = this;
    for (let hunks = 1 + dice.below(4); hunks > 0; hunks--) {
      lines.splice(dice.below(lines.length + 1), dice.below(8), ...this.lines(1 + dice.below(8)));
    }
  }
}
