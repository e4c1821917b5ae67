import { matchesGlob, type Props } from '@trunkline/domain';
import { canonicalProp } from './canonical-prop';
import { BINARY_TYPE, PRESENT, SvnProp } from './svn-prop';

/** How much of a file's beginning decides whether it is binary. */
export const SNIFFED_BYTES = 1024;

export interface NewFile {
  readonly name: string;
  readonly isLink: boolean;
  readonly isExecutable: boolean;
  /** Its first {@link SNIFFED_BYTES}, or more. */
  readonly beginning: Buffer;
}

/** The properties that a file starts with. `above` has those of the folders over it, outermost first. */
export function propsOfNewFile(file: NewFile, above: readonly Props[]): Props {
  if (file.isLink) return new Map([[SvnProp.Special, PRESENT]]);
  const props = new Map<string, Buffer>();
  for (const line of above.flatMap((folder) => folder.get(SvnProp.AutoProps)?.toString().split('\n') ?? [])) {
    const [pattern, settings] = splitAtEquals(line);
    if (!matchesGlob(pattern.toLowerCase(), file.name.toLowerCase())) continue;
    for (const setting of settings.match(/(;;|[^;])+/g) ?? []) {
      const [name, value] = splitAtEquals(setting.replaceAll(';;', ';'));
      const unquoted = Buffer.from(value.replace(/^(["'])(.*)\1$/, '$2'));
      if (name) props.set(name, canonicalProp(name, unquoted, { kind: 'file', name: file.name }));
    }
  }
  if (!props.has(SvnProp.MimeType) && looksBinary(file.beginning)) {
    props.set(SvnProp.MimeType, Buffer.from(BINARY_TYPE));
    // Changing line ends would damage it, as it would a text in UTF-16.
    props.delete(SvnProp.EolStyle);
  }
  if (file.isExecutable) props.set(SvnProp.Executable, PRESENT);
  return props;
}

/** Subversion's test: a NUL, or hardly any printable ASCII. */
export function looksBinary(beginning: Buffer): boolean {
  const bytes = beginning.subarray(0, SNIFFED_BYTES);
  if (bytes.length === 0 || bytes.toString() === '\ufeff') return false;
  const odd = bytes.filter((byte) => byte < 7 || (byte > 13 && byte < 32) || byte > 127).length;
  return bytes.includes(0) || Math.floor((odd * 1000) / bytes.length) > 850;
}

function splitAtEquals(text: string): [string, string] {
  const [before = '', ...after] = text.split('=');
  return [before.trim(), after.join('=').trim()];
}
