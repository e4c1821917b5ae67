/** Stands for the repository's URL, which is not the same on the two sides. */
export const REPO = '$REPO';

/** What a user does in their folder, where the working copy is `wc`. */
export type Action = { write: string; text: string } | { remove: string } | Command;

interface Command {
  run: string[];
  input?: string;
  /** The parts of its output that are left out of the comparison. */
  ignoring?: RegExp;
}

export type Step = Action & { user: string };

export const svn = (...args: string[]): Command => ({ run: ['svn', ...args] });

export function describeStep(step: Step) {
  if ('write' in step) return `${step.user}: write ${step.write} ${JSON.stringify(step.text)}`;
  if ('remove' in step) return `${step.user}: rm -r ${step.remove}`;
  const words = step.run.map((word) => (/^[\w$/.:@=-]+$/.test(word) ? word : JSON.stringify(word)));
  return `${step.user}: ${words.join(' ')}`;
}
