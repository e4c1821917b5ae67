import { ErrorCode, SvnError } from '../errors';
import type { ChangeKind } from './change-kinds';

export const MAX_QUESTION_LENGTH = 2000;

/** A question taken apart. Its path and its time are still as they were typed. */
export type Question =
  | {
      readonly asks: 'changes' | 'last-change';
      readonly path?: string;
      readonly author?: string;
      readonly kind?: ChangeKind;
      readonly when?: string;
      readonly text?: string;
    }
  | { readonly asks: 'contents'; readonly path: string; readonly at?: string };

/** Each verb, in the past and as it follows `did`, and the kind of change that it asks for. */
const VERBS: readonly (readonly [string, ChangeKind?])[] = [
  ['changed? touch(?:ed)? modif(?:y|ied) edit(?:ed)? updated? commit(?:ted)?'],
  ['add(?:ed)? created?', 'add'],
  ['deleted? removed?', 'delete'],
  ['replaced?', 'replace'],
  ['cop(?:y|ied) branch(?:ed)?', 'copy'],
  ['renamed? moved?', 'rename'],
];

const QUOTED = `"[^"]+"|'[^']+'|“[^”]+”`;
const VERB = `(?<verb>${VERBS.map(([forms]) => forms.replaceAll(' ', '|')).join('|')})`;
const PATH = `(?:the (?:file |folder )?)?(?<path>${QUOTED}|\\S+)`;
const AUTHOR = `(?<author>${QUOTED}|\\S+)`;
const TIME = '(?: (?<time>.+?))??';
const WORDS = '(?: mentioning (?<text>.+))?';
/** `in` also leads a time, so after it a path must look like one. */
const IN_PATH = `(?: (?:in|under) (?=["'“]|\\S*[/.*])${PATH})?`;
const AFTERTHOUGHT = ',? and (?:when|how|what did (?:they|he|she) change)(?= |$)';

const FORMS = (
  [
    ['last-change', `who (?:has )?last ${VERB} ${PATH}${TIME}${WORDS}`],
    ['last-change', `who (?:has )?${VERB} ${PATH} last`],
    ['changes', `who (?:has )?${VERB} ${PATH}${TIME}${WORDS}`],
    ['contents', `what (?:did|does) ${PATH} (?:contain|hold|look like)${TIME}`],
    ['contents', `what(?: was| is|['’]s) in ${PATH}${TIME}`],
    ['changes', `what (?:was |has )?${VERB}${IN_PATH}${TIME}${WORDS}`],
    ['changes', `what (?:did|has) ${AUTHOR} ${VERB}${IN_PATH}${TIME}${WORDS}`],
  ] as const
).map(([asks, form]) => ({ asks, form: new RegExp(`^${form}$`, 'i') }));

/** docs/history.md gives the grammar. Its words may be in any letter case; paths and names keep theirs. */
export function parseQuestion(question: string): Question {
  if (question.length > MAX_QUESTION_LENGTH) {
    throw notUnderstood(`A question may have at most ${MAX_QUESTION_LENGTH} characters`);
  }
  const sentence = tidy(question);
  for (const { asks, form } of FORMS) {
    const parts = form.exec(sentence)?.groups;
    if (!parts) continue;
    const path = /^(anything|something)$/i.test(parts.path ?? '') ? undefined : unquote(parts.path);
    if (asks === 'contents') return { asks, path: path ?? '/', at: momentOf(parts.time) };
    const kind = VERBS.find(([forms]) =>
      new RegExp(`^(${forms.replaceAll(' ', '|')})$`, 'i').test(parts.verb!),
    );
    return { asks, path, author: unquote(parts.author), kind: kind?.[1], when: parts.time, text: parts.text };
  }
  throw notUnderstood(`Cannot understand the question '${sentence}'`);
}

/** With single spaces, and no closing mark or afterthought. What is quoted stays as it is. */
function tidy(question: string): string {
  const replaceUnquoted = (text: string, pattern: string, by: string): string =>
    text.replace(new RegExp(`(${QUOTED})|${pattern}`, 'gi'), (_, quoted?: string) => quoted ?? by);
  const sentence = replaceUnquoted(question, '\\s+', ' ')
    .trim()
    .replace(/ ?\?$|(?<=\w)\.$/, '');
  return replaceUnquoted(sentence, AFTERTHOUGHT, '');
}

function unquote(word: string | undefined): string | undefined {
  return word && new RegExp(`^(?:${QUOTED})$`).test(word) ? word.slice(1, -1) : word;
}

/** `in revision 5` and `at r5` become `r5`. */
function momentOf(words: string | undefined): string | undefined {
  return words?.replace(/^as of /i, '').replace(/^(?:(?:at|in) )?(?:revision |r)(\d+)$/i, 'r$1');
}

function notUnderstood(message: string): SvnError {
  return new SvnError(ErrorCode.IncorrectParameters, message, {
    hint: "Ask 'who changed PATH [TIME]', 'what did PATH contain [TIME]' or 'who last changed PATH'.",
  });
}
