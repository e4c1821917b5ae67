export const Namespace = {
  Dav: 'DAV:',
  /** Subversion's reports. */
  Svn: 'svn:',
  /** Properties whose names start with `svn:`, without that prefix. */
  SvnProps: 'http://subversion.tigris.org/xmlns/svn/',
  /** All other properties that users set. */
  CustomProps: 'http://subversion.tigris.org/xmlns/custom/',
  /** Properties that the server computes, and the protocol's own attributes. */
  SvnDav: 'http://subversion.tigris.org/xmlns/dav/',
  Errors: 'http://apache.org/dav/xmlns',
} as const;

/** The prefixes of a report's answer. */
export const REPORT_PREFIXES = {
  'xmlns:S': Namespace.Svn,
  'xmlns:V': Namespace.SvnDav,
  'xmlns:D': Namespace.Dav,
} as const;

/** The prefixes of an answer that holds properties as elements. */
export const PROP_PREFIXES = {
  'xmlns:D': Namespace.Dav,
  'xmlns:S': Namespace.SvnProps,
  'xmlns:C': Namespace.CustomProps,
  'xmlns:V': Namespace.SvnDav,
} as const;
