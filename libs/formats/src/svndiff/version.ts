/** How a window's sections are compressed: not at all (0), with zlib (1) or with LZ4 (2). */
export type SvndiffVersion = 0 | 1 | 2;

/** The four bytes that open an svndiff stream. */
export function svndiffHeader(version: SvndiffVersion): Buffer {
  return Buffer.from([0x53, 0x56, 0x4e, version]);
}
