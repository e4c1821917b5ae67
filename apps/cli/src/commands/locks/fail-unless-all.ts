import { SvnError, type Failure } from '@trunkline/domain';

/** After the results have been shown, makes the command fail if any path did. */
export function failUnlessAll(results: readonly { error?: Failure }[]): void {
  const errors = results.flatMap(({ error }) => error ?? []);
  if (errors[0]) throw new SvnError(errors[0].code, `Failed for ${errors.length} of ${results.length} paths`);
}
