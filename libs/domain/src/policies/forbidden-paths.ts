import { compileFilePattern, parentOf, ROOT, type Path } from '../paths';
import { refusedBy } from './commit-policies';

/** A check for the paths that one commit adds or changes. What lies in a forbidden folder is forbidden too. */
export function forbiddenPathCheck(patterns: readonly string[]): (path: Path) => void {
  const rules = patterns.map((pattern) => ({ pattern, matches: compileFilePattern(pattern) }));
  const cleared = new Set([ROOT]);
  return (path) => {
    for (let at = path; rules.length > 0 && !cleared.has(at); at = parentOf(at)) {
      const rule = rules.find(({ matches }) => matches(at));
      if (rule) {
        const reason = `'${path}' ${at === path ? '' : `lies in '${at}', which `}matches '${rule.pattern}'`;
        throw refusedBy('forbiddenPaths', reason, 'Leave it out of the commit. Deleting it is allowed.');
      }
      cleared.add(at);
    }
  };
}
