import { compileGlob, type Props } from '@trunkline/domain';
import { SvnProp } from './svn-prop';

const USUAL =
  '*.o *.lo *.la *.al .libs *.so *.so.[0-9]* *.a *.pyc *.pyo __pycache__ *.rej *~ #*# .#* .*.swp .DS_Store [Tt]humbs.db';

let usual: ((name: string) => boolean)[] | undefined;

/**
 * Tells which unversioned names in a folder are ignored: by Subversion's usual patterns, the folder's `svn:ignore`,
 * and `svn:global-ignores` on it or on any folder above.
 */
export function ignoresOf(folder: Props, above: readonly Props[]): (name: string) => boolean {
  const patterns = [
    ...patternsIn(folder.get(SvnProp.Ignore), /[\r\n]+/),
    ...[...above, folder].flatMap((props) => patternsIn(props.get(SvnProp.GlobalIgnores), /\s+/)),
  ];
  const tests = [...(usual ??= USUAL.split(' ').map(compileGlob)), ...patterns.map(compileGlob)];
  return (name) => tests.some((test) => test(name));
}

function patternsIn(value: Buffer | undefined, separator: RegExp): string[] {
  return (value?.toString().split(separator) ?? []).map((pattern) => pattern.trim()).filter(Boolean);
}
