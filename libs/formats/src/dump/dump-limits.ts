/** What a dump may hold, in bytes. Texts are streamed, and have no limit. */
export const DumpLimit = {
  Line: 128 * 1024,
  /** All the header lines of one record. */
  Headers: 1024 * 1024,
  /** All the properties of one revision or node. */
  Props: 64 * 1024 * 1024,
} as const;
