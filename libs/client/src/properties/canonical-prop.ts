import { ErrorCode, SvnError, withLineFeeds, type NodeKind } from '@trunkline/domain';
import { formatMergeinfo, parseMergeinfo } from '@trunkline/formats';
import { ClientErrorCode } from '../client-error-code';
import { parseExternals } from './parse-externals';
import { PRESENT, SvnProp } from './svn-prop';
import { EOL_STYLES } from './translator';

const { AutoProps, EolStyle, Executable, Externals, GlobalIgnores, Ignore } = SvnProp;
const { Keywords, Mergeinfo, MimeType, NeedsLock, Special } = SvnProp;

const FOR_FOLDERS: readonly string[] = [AutoProps, Externals, GlobalIgnores, Ignore];
const FOR_FILES: readonly string[] = [EolStyle, Executable, Keywords, MimeType, NeedsLock];
const FLAGS: readonly string[] = [Executable, NeedsLock, Special];

export function suitsKind(prop: string, kind: NodeKind): boolean {
  return !(kind === 'file' ? FOR_FOLDERS : FOR_FILES).includes(prop);
}

/** The value as it is to be stored. Refuses one that the property cannot have, or a node that cannot have it. */
export function canonicalProp(prop: string, value: Buffer, node: { kind: NodeKind; name: string }): Buffer {
  if (!prop.startsWith('svn:')) return value;
  if (!suitsKind(prop, node.kind)) {
    const kind = node.kind === 'dir' ? 'directory' : 'file';
    throw new SvnError(ClientErrorCode.IllegalTarget, `Cannot set '${prop}' on a ${kind} ('${node.name}')`);
  }
  if (FLAGS.includes(prop)) return PRESENT;
  const text = withLineFeeds(value).toString();
  if (prop === Externals) parseExternals(text, node.name);
  if (FOR_FOLDERS.includes(prop)) return Buffer.from(text.endsWith('\n') ? text : `${text}\n`);
  if (prop === Mergeinfo) return Buffer.from(canonicalMergeinfo(text, node));
  if (prop === EolStyle && !EOL_STYLES.includes(text.trim())) {
    throw new SvnError(
      ClientErrorCode.UnknownEol,
      `Unrecognized line ending style '${text.trim()}' for '${node.name}'`,
    );
  }
  if (prop === MimeType && !/^[^\s;/]+\/[^\s;]+([ ;].*)?$/.test(text.trim())) {
    throw new SvnError(
      ClientErrorCode.BadMimeType,
      `MIME type '${text.trim()}' is not of the form type/subtype`,
    );
  }
  return Buffer.from(FOR_FILES.includes(prop) ? text.trim() : text);
}

function canonicalMergeinfo(text: string, node: { kind: NodeKind; name: string }): string {
  const canonical = formatMergeinfo(parseMergeinfo(text));
  if (node.kind === 'dir' || !/\*(,|$)/m.test(canonical)) return canonical;
  throw new SvnError(
    ErrorCode.MergeinfoParse,
    `Cannot set non-inheritable mergeinfo on a non-directory ('${node.name}')`,
  );
}
