import type { DiffStyle } from '@trunkline/client';
import type { Options } from '../frame/options';
import { usageError } from '../frame/usage-error';

const FLAG =
  /^\s*(?:-u|--unified|(-b|--ignore-space-change)|(-w|--ignore-all-space)|(--ignore-eol-style)|(?:-U\s*|--context[= ])(\d+))(?=\s|$)/;

export function diffStyleOf(options: Options): DiffStyle {
  let [context, space, ignoresEol]: [number | undefined, string | undefined, boolean] = [
    undefined,
    undefined,
    false,
  ];
  for (
    let rest = options.extensions?.replace(/(?<=(^|\s)-[ubw]+)(?=[ubw])/g, ' -') ?? '';
    rest.trim() !== '';
  ) {
    const [all, someSpace, allSpace, eol, lines] = FLAG.exec(rest) ?? [];
    if (all === undefined) throw usageError(`Invalid argument '${rest.trim()}' in diff options`);
    if (someSpace ?? allSpace) space = allSpace || space === '' ? '' : ' ';
    if (eol) ignoresEol = true;
    if (lines) context = Number(lines);
    rest = rest.slice(all.length);
  }
  const essence = (line: string): string => {
    const spaced = space === undefined ? line : line.replace(/[ \t\f\v]+/g, space);
    return ignoresEol ? spaced.replace(/\r\n?$/, '\n') : spaced;
  };
  return {
    context,
    essence,
    force: options.force,
    omitsTexts: options['properties-only'],
    omitsProps: options['ignore-properties'] ?? options['patch-compatible'],
    omitsAdded: options['no-diff-added'],
    omitsDeleted: options['no-diff-deleted'],
  };
}
