import { common, createLowlight } from 'lowlight';
import { extensionOf } from '../text/paths';

export interface Token {
  readonly text: string;
  readonly className?: string;
}

type Tree = ReturnType<typeof lowlight.highlight>;

/** Past these, highlighting would hold up the page, so text is shown plain. */
const MAX_CHARACTERS = 200_000;
const MAX_LINE_LENGTH = 2000;

const lowlight = createLowlight(common);

/** The tokens of each line, in the language that the file's name suggests. Joined, they give the line back. */
export function highlightLines(lines: readonly string[], path: string): Token[][] {
  const [language, text] = [extensionOf(path), lines.join('\n')];
  const affordable = text.length <= MAX_CHARACTERS && lines.every(({ length }) => length <= MAX_LINE_LENGTH);
  if (!affordable || !/^[a-z0-9+]+$/.test(language) || !lowlight.registered(language)) {
    return lines.map((text) => [{ text }]);
  }
  const result = lines.map((): Token[] => []);
  let line = 0;
  for (const { text: run, className } of tokensOf(lowlight.highlight(language, text).children)) {
    run.split('\n').forEach((text, index) => result[index === 0 ? line : ++line]?.push({ text, className }));
  }
  return result;
}

function* tokensOf(nodes: Tree['children'], className?: string): Generator<Token> {
  for (const node of nodes) {
    if (node.type === 'text') yield { text: node.value, className };
    if (node.type === 'element') yield* tokensOf(node.children, (node.properties.className as string[])[0]);
  }
}
