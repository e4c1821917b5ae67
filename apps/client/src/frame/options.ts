interface OptionSpec {
  readonly help: string;
  readonly short?: string;
  /** Other long names. */
  readonly aliases?: readonly string[];
  /** What its argument is called, if it takes one. */
  readonly value?: string;
  /** It may be given many times. */
  readonly many?: true;
}

/** Every option of every command. As in `svn`, a name means the same everywhere, so options may come first. */
export const OPTIONS = {
  accept: {
    value: 'ACTION',
    help: 'postpone, working, base, mine-conflict, theirs-conflict, mine-full or theirs-full',
  },
  'allow-mixed-revisions': { help: 'allow a working copy of mixed revisions' },
  'auto-props': { help: 'set automatic properties' },
  'ca-file': { value: 'FILE', help: 'also trust the certificate authorities in this PEM file' },
  change: { short: 'c', value: 'REV', many: true, help: 'the change made in REV; -REV is its reverse' },
  color: { value: 'WHEN', aliases: ['colour'], help: 'auto, always or never' },
  'config-dir': { value: 'DIR', help: 'keep saved passwords in DIR' },
  depth: { value: 'DEPTH', help: 'empty, files, immediates or infinity' },
  diff: { help: "also show each revision's differences" },
  'dry-run': { help: 'say what would happen, and change nothing' },
  'editor-cmd': { value: 'COMMAND', help: 'the editor to use' },
  explain: { help: 'say each state in words, with the next step' },
  extensions: { short: 'x', value: 'FLAGS', help: 'how to compare lines: -b, -w, --ignore-eol-style, -U N' },
  file: { short: 'F', value: 'FILE', help: 'read the message or value from FILE' },
  force: { help: 'do it even so' },
  'force-interactive': { help: 'ask questions even without a terminal' },
  'force-log': { help: 'accept a message that looks like a mistake' },
  help: { short: 'h', help: 'show help' },
  'ignore-ancestry': { help: 'disregard whether nodes are related' },
  'ignore-externals': { help: 'leave externals alone' },
  'ignore-keywords': { help: 'do not expand keywords' },
  'ignore-properties': { help: 'leave out changes to properties' },
  'include-externals': { help: 'also work on externals' },
  incremental: { help: 'give output that can be concatenated' },
  json: { help: 'print results as JSON' },
  'keep-local': { help: 'keep the files on disk' },
  limit: { short: 'l', value: 'N', help: 'at most N entries' },
  message: { short: 'm', value: 'TEXT', help: 'the message' },
  'native-eol': { value: 'EOL', help: 'LF, CR or CRLF, for files whose svn:eol-style is native' },
  new: { value: 'TARGET', help: 'the newer side of the comparison' },
  'no-auth-cache': { help: 'do not save the password' },
  'no-auto-props': { help: 'set no automatic properties' },
  'no-diff-added': { help: 'do not show the text of added files' },
  'no-diff-deleted': { help: 'do not show the text of deleted files' },
  'no-ignore': { help: 'disregard the ignore patterns' },
  'no-newline': { aliases: ['strict'], help: 'print no line end after the value' },
  'no-unlock': { aliases: ['keep-locks'], help: 'keep the locks' },
  'non-interactive': { help: 'ask no questions' },
  'non-recursive': { short: 'N', help: 'obsolete: use --depth' },
  'notice-ancestry': { help: 'show an unrelated node of the same name as deleted and added' },
  old: { value: 'TARGET', help: 'the older side of the comparison' },
  parents: { help: 'make the folders in between' },
  password: { value: 'PASSWORD', help: 'the password, which other users of this machine may see' },
  'password-from-stdin': { help: 'read the password from standard input' },
  'patch-compatible': { help: 'the same as --show-copies-as-adds --ignore-properties' },
  'properties-only': { help: 'show only changes to properties' },
  quiet: { short: 'q', help: 'print little or nothing' },
  'record-only': { help: 'mark the revisions as merged, and change no file' },
  recursive: { short: 'R', help: 'the same as --depth infinity' },
  reintegrate: { help: 'obsolete: a merge finds its direction by itself' },
  'remove-added': { help: 'also delete added files from the disk' },
  'remove-ignored': { help: 'delete ignored files' },
  'remove-unversioned': { help: 'delete unversioned files' },
  renew: { help: 'renew the leases of locks that you hold' },
  revision: {
    short: 'r',
    value: 'REV',
    many: true,
    help: 'a number, {DATE}, HEAD, BASE, COMMITTED or PREV; or REV:REV',
  },
  revprop: { help: "work on a revision's property (with -r)" },
  search: { value: 'PATTERN', many: true, help: 'only what matches one of these patterns' },
  'set-depth': { value: 'DEPTH', help: 'the new depth: exclude, empty, files, immediates or infinity' },
  'show-copies-as-adds': { help: 'show a copy in full, and not against its source' },
  'show-inherited-props': { help: 'also show the properties of the folders above' },
  'show-item': { value: 'ITEM', help: 'print only this item' },
  'show-updates': { short: 'u', help: 'ask the server what is out of date' },
  'stop-on-copy': { help: 'do not follow history through copies' },
  summarize: { help: 'list what changed, but not how' },
  targets: { value: 'FILE', help: 'take more arguments from the lines of FILE' },
  'trust-server-cert': { help: 'the same as --trust-server-cert-failures unknown-ca' },
  'trust-server-cert-failures': {
    value: 'LIST',
    help: 'accept these faults of a certificate: unknown-ca, cn-mismatch, expired, not-yet-valid, other',
  },
  'use-merge-history': { short: 'g', help: 'also look at merged revisions' },
  username: { value: 'NAME', help: 'who to sign in as' },
  'vacuum-pristines': { help: 'free the space of unused pristine texts, as cleanup always does' },
  verbose: { short: 'v', help: 'print more' },
  version: { help: 'show the version' },
  wait: { help: 'if someone else holds the lock, wait for it' },
  when: { value: 'PHRASE', help: 'only revisions of that time, such as "last Wednesday"' },
  'with-all-revprops': { help: 'get all revision properties' },
  'with-no-revprops': { help: 'get no revision properties' },
  'with-revprop': { value: 'NAME[=VALUE]', many: true, help: 'get or set this revision property' },
  xml: { help: 'print results as XML' },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;

type ValueOf<Spec> = Spec extends { many: true } ? string[] : Spec extends { value: string } ? string : true;

/** The options that were given. */
export type Options = { readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

/** Those that every command accepts. */
export const GLOBAL_OPTIONS: readonly OptionName[] = [
  'username',
  'password',
  'password-from-stdin',
  'no-auth-cache',
  'non-interactive',
  'force-interactive',
  'ca-file',
  'trust-server-cert',
  'trust-server-cert-failures',
  'config-dir',
  'color',
];

export function specOf(name: OptionName): OptionSpec {
  return OPTIONS[name];
}
