export interface AdaptedScript {
  readonly bytes: Buffer;
  /** What was changed, and what the operator has to look at. Each begins with its line. */
  readonly changes: string[];
  readonly doubts: string[];
}

/** From the root, and not the tail of a path that a variable begins. */
const FULL_PATH = /(?<![\w/.})~]|[$]\w+"|[})]"|\+ ?["'])(?:\/[\w.+@-]+)+\/svnlook(?![\w./-])/g;

const DOUBTS: readonly (readonly [RegExp, string])[] = [
  [/\/svnlook(?![\w./-])/, "builds a path to svnlook; write just 'svnlook'"],
  [
    /(?:^|[\s;])PATH ?=(?!.*[$%][{(]?PATH)|(?:ENV\{|environ\[)\W?PATH\W{1,2} *=(?!.*PATH)/,
    "sets PATH, which hides Trunkline's svnlook; keep $PATH at its front, or call $TRUNKLINE_SVNLOOK",
  ],
  [/-[xef] +"?\$\{?svnlook/i, 'looks for svnlook as a file; its full path is in $TRUNKLINE_SVNLOOK'],
  [
    /\bsvnadmin\b|file:\/\/|^\s*(?:import|from) svn\b|\bSVN::(?:Repos|Fs)\b|require ['"]svn\//,
    "opens the repository's own files, which only Subversion has; use svnlook, or a URL of this server",
  ],
];

/** Points a script, or a file that goes with one, at the `svnlook` on the hook's PATH. No other byte changes. */
export function adaptScript(original: Buffer): AdaptedScript {
  if (original.includes(0)) {
    const doubts = original.includes('svnlook')
      ? ['names svnlook, but is not text and was left as it is']
      : [];
    return { bytes: original, changes: [], doubts };
  }
  const [changes, doubts]: [string[], string[]] = [[], []];
  const lines = original.toString('latin1').split('\n');
  if (/^(\xef\xbb\xbf#!|#!.*\r$)/.test(lines[0] ?? '')) {
    doubts.push('line 1 has a byte-order mark or a Windows line end, with which no script starts');
  }
  const adapted = lines.map((line, index) => {
    if (/^\s*#/.test(line)) return line;
    const repointed = line.replace(FULL_PATH, (path) => {
      changes.push(`line ${index + 1} now has 'svnlook' for '${path}'`);
      return 'svnlook';
    });
    for (const [sign, doubt] of DOUBTS) if (sign.test(repointed)) doubts.push(`line ${index + 1} ${doubt}`);
    return repointed;
  });
  return { bytes: Buffer.from(adapted.join('\n'), 'latin1'), changes, doubts };
}
